// A sensor's record as it is stored. People's records depend on these names, so a change needs a
// new version and a migration in `openSensor`.

import type { Recipe, Sampling, Sensitivity, Series, Wetbulb } from "../../../../wasm/api/index.js";
import { isLimitSet, type LimitSet } from "../../../state/limit-set.js";
import { attempt } from "../../../state/reading.js";
import { areTexts } from "../../../storage/collection.js";

export interface Exclusion {
  from: number;
  to: number;
  reason: string;
}

/** What the user says of a sensor. Numbers are in API units, and null where they are left open. */
export interface Adjustments {
  name: string;
  /** Its make and number, for the report. */
  logger: string;
  /** Without its own, it is judged by the limits chosen for all. */
  ownLimits: LimitSet | null;
  baseline: { dryBulb: number | null; relativeHumidity: number | null };
  offsets: { dryBulb: number; relativeHumidity: number };
  offsetReason: string;
  exclusions: Exclusion[];
  sampling: Sampling;
  sensitivity: Sensitivity;
}

export interface Sensor extends Adjustments {
  version: 1;
  id: string;
  /** As read, before any adjustment. */
  series: Series;
  /** The files that it came from, their layout, what they call it, and how the first was read. */
  files: string[];
  layout: string;
  nameInFile: string;
  recipe: Recipe;
  /** What the reader assumed, in the language of that day. */
  notes: string[];
  /** The limits chosen for all, when it was last stored. */
  commonLimits: LimitSet | null;
}

export const unadjusted: Omit<Adjustments, "name"> = {
  logger: "",
  ownLimits: null,
  baseline: { dryBulb: null, relativeHumidity: null },
  offsets: { dryBulb: 0, relativeHumidity: 0 },
  offsetReason: "",
  exclusions: [],
  sampling: "interval",
  sensitivity: "verySensitive",
};

const column = (values: ArrayLike<number | null>): Float64Array =>
  Float64Array.from(values, (value) => value ?? Number.NaN);

/** What was stored or backed up, or nothing if it is not a sensor that this release knows. */
export function openSensor(stored: unknown, wb: Wetbulb): Sensor | undefined {
  const sensor = stored as Sensor | undefined;
  if (
    sensor?.version !== 1 ||
    !sensor.series?.time ||
    ![sensor.files, sensor.notes, sensor.exclusions].every(Array.isArray)
  )
    return undefined;
  const {
    id,
    name,
    logger,
    offsetReason,
    layout,
    nameInFile,
    files,
    notes,
    exclusions,
    offsets,
    baseline,
  } = sensor;
  const isSound =
    areTexts(
      id,
      name,
      logger,
      offsetReason,
      layout,
      nameInFile,
      ...files,
      ...notes,
      ...exclusions.map((exclusion) => exclusion?.reason),
    ) &&
    [
      offsets?.dryBulb,
      offsets?.relativeHumidity,
      ...exclusions.flatMap(({ from, to }) => [from, to]),
    ].every(Number.isFinite) &&
    [baseline?.dryBulb, baseline?.relativeHumidity].every(
      (value) => value === null || Number.isFinite(value),
    ) &&
    [sensor.ownLimits, sensor.commonLimits].every(
      (limits) => limits === null || isLimitSet(wb, limits),
    ) &&
    ["interval", "on-change"].includes(sensor.sampling) &&
    wb.sensitivities.includes(sensor.sensitivity);
  if (!isSound) return undefined;
  const { time, dryBulb, relativeHumidity, pressure } = sensor.series;
  const series = {
    name,
    time: column(time),
    dryBulb: column(dryBulb ?? []),
    relativeHumidity: column(relativeHumidity ?? []),
    ...(pressure && { pressure: column(pressure) }),
  };
  const empty = { name, time: column([]), dryBulb: column([]), relativeHumidity: column([]) };
  return attempt(() => wb.appendSeries(series, empty)).error ? undefined : { ...sensor, series };
}

/** With plain arrays, which JSON writes with null for NaN. */
export const asJson = (sensor: Sensor): unknown => ({
  ...sensor,
  series: Object.fromEntries(
    Object.entries(sensor.series).map(([key, value]) => [
      key,
      typeof value === "string" ? value : Array.from(value ?? []),
    ]),
  ),
});

const extents = new WeakMap<Series, [number, number]>();

/** The times of its first and its last reading. */
export function extentOf(series: Series): [number, number] {
  const extent = extents.get(series) ?? [Infinity, -Infinity];
  if (!extents.has(series)) {
    for (const time of series.time)
      [extent[0], extent[1]] = [Math.min(extent[0], time), Math.max(extent[1], time)];
    extents.set(series, extent);
  }
  return extent;
}
