// What the store holds. People's records depend on these names, so a change needs a new version
// and a migration. docs/formats.md describes them.

import * as v from "valibot";

/** JSON writes a blank field's NaN as null. */
export const numberOrBlank = v.pipe(
  v.union([v.number(), v.nan(), v.null()]),
  v.transform((value) => value ?? Number.NaN),
);
const finite = v.pipe(v.number(), v.finite());

/** The clock of the place where it was taken, wherever the records are now, in ms as if UTC. */
export const wallClock = (time: string): number => Date.parse(`${time.slice(0, 19)}Z`);

/** Local time with its offset: "2026-03-02T14:05:00+01:00". */
export const localTime = v.pipe(
  v.string(),
  v.check((time) => Number.isFinite(Date.parse(time)) && Number.isFinite(wallClock(time))),
);

export const limitSet = v.object({
  limits: v.string(),
  limitsName: v.optional(v.string(), ""),
  minTemperature: numberOrBlank,
  maxTemperature: numberOrBlank,
  minHumidity: numberOrBlank,
  maxHumidity: numberOrBlank,
  temperatureSwing: v.optional(numberOrBlank, 0),
  humiditySwing: v.optional(numberOrBlank, 0),
});

/** What was typed and set, in API units, from which every result can be worked out again. */
export const inputs = v.object({
  first: v.string(),
  firstValue: finite,
  second: v.string(),
  secondValue: finite,
  pressureFrom: v.string(),
  altitude: finite,
  pressure: finite,
  seaLevelPressure: finite,
  method: v.string(),
  /** Empty for the method's own, as are `bulb` and `saturationOver`. */
  instrument: v.string(),
  coefficient: finite,
  airSpeed: finite,
  bulbRadius: finite,
  bulb: v.string(),
  saturationOver: v.string(),
  thermometerUncertainty: finite,
  hygrometerUncertainty: finite,
  /** Added to the digits of a dry and a wet bulb. Notebook 1 had none. */
  dryCorrection: v.optional(finite, 0),
  wetCorrection: v.optional(finite, 0),
});

/** What the user says of a logger. Numbers are in API units, and null where they are left open. */
export const adjustments = {
  baseline: v.object({ dryBulb: v.nullable(finite), relativeHumidity: v.nullable(finite) }),
  offsets: v.object({ dryBulb: finite, relativeHumidity: finite }),
  offsetReason: v.string(),
  exclusions: v.array(v.object({ from: finite, to: finite, reason: v.string() })),
  sampling: v.picklist(["interval", "on-change"]),
  sensitivity: v.picklist(["verySensitive", "sensitive", "mediumResistant", "resistant"]),
};

export const checkFields = {
  name: v.string(),
  /** "2026-03-02" */
  date: v.pipe(v.string(), v.isoDate()),
  /** As a link's key `checks`. */
  points: v.string(),
  tolerance: finite,
  /** What was found that day, at that day's pressure: RH points to add to each reading. */
  offset: finite,
  verdict: v.picklist(["inside", "too-close", "outside"]),
};

/** The core checks a recipe when it is used. */
export const recipe = v.custom<object>((value) => typeof value === "object" && value !== null);

export const roomKinds = ["room", "case", "outdoors"] as const;
export const holdings = ["paper", "photographs", "plastics", "metals"] as const;

export const changeKinds = [
  "thermostat",
  "humidistat",
  "dehumidifier",
  "humidifier",
  "widerLimits",
] as const;

/** `setting` is in °C for a thermostat, and else in % RH. Only a humidistat has use for the rest. */
const whatIf = v.object({
  kind: v.picklist(changeKinds),
  setting: finite,
  lowest: finite,
  highest: finite,
});
export type WhatIfChoice = v.InferOutput<typeof whatIf>;

const item = {
  version: v.literal(1),
  id: v.string(),
  /** Counts the edits. */
  revision: finite,
  /** Only in memory: it lasts as long as the page. */
  isUnkept: v.optional(v.boolean()),
};

export const schemas = {
  rooms: v.object({
    ...item,
    name: v.string(),
    kind: v.picklist(roomKinds),
    /** Without its own, it is judged by those in the settings. */
    limits: v.nullable(limitSet),
    isExample: v.boolean(),
    holds: v.optional(v.array(v.picklist(holdings)), () => []),
    /** Their times are those of the wall clock, in ms. */
    events: v.optional(v.array(v.object({ time: finite, label: v.string() })), () => []),
    /** The author's, in its report for a lender, and in the annual review of each year. */
    lenderComment: v.optional(v.string(), ""),
    reviewComments: v.optional(v.record(v.string(), v.string()), () => ({})),
    /** The id of the room that its air is held against. Empty for outdoors. */
    surroundings: v.optional(v.string(), ""),
    /** Its m³, its air changes an hour, and its fabric's heat loss in W/K. */
    fabric: v.optional(
      v.object({
        volume: v.nullable(finite),
        airChanges: v.nullable(finite),
        heatLoss: v.nullable(finite),
      }),
      () => ({ volume: null, airChanges: null, heatLoss: null }),
    ),
    /** The one that is chosen for the annual review. */
    whatIf: v.optional(v.nullable(whatIf), null),
  }),
  /** One walk of a round. The round itself is the latest walk of that name. */
  walks: v.object({ ...item, name: v.string(), time: localTime, rooms: v.array(v.string()) }),
  readings: v.object({
    ...item,
    /** Empty where it has none, as is `walk`. */
    room: v.string(),
    walk: v.string(),
    time: localTime,
    note: v.string(),
    /** What the room's own hygrometer read, in %. */
    hygrometer: v.nullable(finite),
    inputs,
  }),
  loggers: v.object({
    ...item,
    ...adjustments,
    room: v.string(),
    /** Its make and number, for the report. */
    model: v.string(),
    /** In place of its room's. Only a sensor of an earlier release has them. */
    limits: v.nullable(limitSet),
    /** Added to its times. Its exclusions are by its own clock, and so stay with their rows. */
    clockShiftHours: v.optional(finite, 0),
  }),
  /** Its rows are stored beside it, under the same id, and are never rewritten. */
  downloads: v.object({
    ...item,
    logger: v.string(),
    fileName: v.string(),
    /** What the file calls the sensor, and its serial number. Either may be empty. */
    sensorName: v.string(),
    serial: v.string(),
    recipe,
    /** What the reader assumed, in the language of that day. */
    notes: v.array(v.string()),
    /** In ms. Where two downloads disagree, the one that was added first holds. */
    added: finite,
    from: finite,
    to: finite,
    rows: finite,
    digest: v.string(),
  }),
  checks: v.object({ ...item, ...checkFields }),
  /** Under their name. */
  limits: v.object({ ...item, set: limitSet }),
  /** Under the layout that they are for. */
  recipes: v.object({ ...item, recipe }),
  /** The author's comment on the building in the annual review, under its year. */
  reviews: v.object({ ...item, comment: v.string() }),
  /** What an earlier store or a backup held, and this release cannot read. */
  unreadable: v.object({ ...item, text: v.string() }),

  /** How far this device has come on a walk. The only id is "now". */
  walking: v.object({
    ...item,
    walk: v.string(),
    /** The room that is next, or empty at the end; and whether a new one is being named before it. */
    room: v.string(),
    isAdding: v.boolean(),
    /** The quantities and the settings with which the walk is read. */
    inputs,
    /** When it last moved on, in ms. */
    active: finite,
  }),
  /** What was deleted here, under "table/id". A room that was merged names the one that it joined. */
  gone: v.object({ ...item, mergedInto: v.string() }),
  /** Each item of an earlier store as it was when it was taken in, under "table/id". */
  takenIn: v.object({ ...item, copy: v.string() }),
  /** When the records were last "changed" and last "backedUp", in ms. */
  marks: v.object({ ...item, time: finite }),
};

export type Table = keyof typeof schemas;
export type Item<T extends Table = Table> = v.InferOutput<(typeof schemas)[T]>;
/** An item without what the store fills in. */
export type Fields<T extends Table> = Omit<Item<T>, "version" | "revision">;
export type Records = { readonly [T in Table]: ReadonlyMap<string, Item<T>> };

export type Room = Item<"rooms">;
export type Walk = Item<"walks">;
export type Reading = Item<"readings">;
export type Logger = Item<"loggers">;
export type Exclusion = Logger["exclusions"][number];
export type Download = Item<"downloads">;
export type Check = Item<"checks">;
export type Walking = Item<"walking">;
export type Inputs = v.InferOutput<typeof inputs>;

export type RoomDetails = Omit<Fields<"rooms">, "id" | "name" | "isExample" | "isUnkept">;

/** A room of which only the name is known. */
export const plainRoom: RoomDetails = {
  kind: "room",
  limits: null,
  holds: [],
  events: [],
  lenderComment: "",
  reviewComments: {},
  surroundings: "",
  fabric: { volume: null, airChanges: null, heatLoss: null },
  whatIf: null,
};

export const tables = Object.keys(schemas) as Table[];

/** What a backup holds. Each comes after those that it refers to. */
export const userTables = [
  "rooms",
  "walks",
  "readings",
  "loggers",
  "downloads",
  "checks",
  "limits",
  "recipes",
  "reviews",
  "unreadable",
] as const satisfies Table[];
export type UserTable = (typeof userTables)[number];

export const noRecords = Object.fromEntries(
  tables.map((table) => [table, new Map()]),
) as unknown as Records;

/** Nothing if `stored` is damaged, or from a later release. */
export function readAs<Schema extends v.GenericSchema>(
  schema: Schema,
  stored: unknown,
): v.InferOutput<Schema> | undefined {
  const { success, output } = v.safeParse(schema, stored);
  return success ? output : undefined;
}
