// What releases 1.0 and 1.1 stored and backed up. These formats never change.

import * as v from "valibot";
import { adjustments, checkFields, inputs, limitSet, localTime, recipe } from "../records.js";

const item = { version: v.literal(1), id: v.string() };

/** IndexedDB held typed arrays, and a backup plain ones with null for NaN. */
const column = v.pipe(
  v.custom<ArrayLike<unknown>>((value) => Array.isArray(value) || value instanceof Float64Array),
  v.transform((values) =>
    values instanceof Float64Array
      ? values
      : Float64Array.from(values, (value) => (typeof value === "number" ? value : Number.NaN)),
  ),
);

const series = v.pipe(
  v.object({
    time: column,
    dryBulb: column,
    relativeHumidity: column,
    pressure: v.optional(column),
  }),
  v.check(
    ({ time, dryBulb, relativeHumidity, pressure }) =>
      time.every(Number.isFinite) &&
      [dryBulb, relativeHumidity, ...(pressure?.length ? [pressure] : [])].every(
        ({ length }) => length === time.length,
      ),
  ),
);

/** By their names in a backup. */
export const earlierSchemas = {
  entries: v.object({
    /** Notebook 1 had no hygrometer and no walk. */
    version: v.picklist([1, 2]),
    id: v.string(),
    revision: v.pipe(v.number(), v.integer()),
    time: localTime,
    place: v.string(),
    note: v.string(),
    hygrometer: v.optional(v.nullable(v.pipe(v.number(), v.finite())), null),
    walk: v.optional(v.string(), ""),
    inputs,
  }),
  walks: v.object({ ...item, name: v.string(), time: localTime, places: v.array(v.string()) }),
  /** Only a place with limits of its own was stored, under its name in small letters. */
  places: v.object({ ...item, limits: limitSet }),
  recipes: v.object({ ...item, recipe }),
  limits: v.object({ ...item, set: limitSet }),
  checks: v.object({ ...item, ...checkFields }),
  sensors: v.object({
    ...item,
    ...adjustments,
    name: v.string(),
    logger: v.string(),
    ownLimits: v.nullable(limitSet),
    series,
    files: v.array(v.string()),
    nameInFile: v.string(),
    recipe: v.optional(recipe, {}),
    notes: v.array(v.string()),
  }),
};

export type EarlierPart = keyof typeof earlierSchemas;
export type EarlierItem<Part extends EarlierPart> = v.InferOutput<(typeof earlierSchemas)[Part]>;

/** The start of each part's keys in localStorage. Sensors were in IndexedDB. */
export const keyPrefixes = {
  entries: "wetbulb.notebook.",
  walks: "wetbulb.walk.",
  places: "wetbulb.place.",
  recipes: "wetbulb.recipe.",
  limits: "wetbulb.limits.",
  checks: "wetbulb.check.",
} as const satisfies Partial<Record<EarlierPart, string>>;

export const progressKey = "wetbulb.walking.now";
export const progressSchema = v.object({
  walk: v.string(),
  at: v.number(),
  adding: v.boolean(),
  first: v.string(),
  second: v.string(),
});
