// The file that Rooms publishes for <wetbulb-board>. docs/formats.md describes it.

import * as v from "valibot";
import type { RecentReadings } from "../../wasm/api/index.js";
import { adjustments, limitSet, readAs, recipe, roomKinds } from "./records.js";

export const publishedFormat = "wetbulb-board";

const finite = v.pipe(v.number(), v.finite());
const column = v.array(v.nullable(finite));

const readings = v.object({
  /** The wall clock of the first, in ms as if UTC, and the minutes from there to each. */
  start: finite,
  minutes: v.array(finite),
  dryBulb: column,
  relativeHumidity: column,
  endsInDoubt: v.boolean(),
});

const logger = v.object({
  /** What a live file of it is known by. Any of them may be empty. */
  serial: v.string(),
  sensorName: v.string(),
  fileName: v.string(),
  /** For such a file. The readings here are corrected already. */
  offsets: adjustments.offsets,
  clockShiftHours: finite,
  sampling: adjustments.sampling,
  readings,
});

const schema = v.object({
  format: v.literal(publishedFormat),
  version: v.literal(1),
  rooms: v.array(
    v.object({
      name: v.string(),
      kind: v.picklist(roomKinds),
      limits: v.nullable(limitSet),
      loggers: v.array(logger),
      byHand: v.nullable(readings),
    }),
  ),
  recipes: v.array(v.object({ layout: v.string(), recipe })),
});

export type Published = v.InferOutput<typeof schema>;
export type PublishedRoom = Published["rooms"][number];
export type PublishedLogger = v.InferOutput<typeof logger>;
export type Columns = v.InferOutput<typeof readings>;

/** Nothing if it is damaged, or from a later release. */
export const publishedFrom = (json: unknown): Published | undefined => readAs(schema, json);

export function toColumns({ readings: rows, endsInDoubt = false }: RecentReadings): Columns {
  const start = rows[0]?.time ?? 0;
  const brief = (value: number | undefined): number | null =>
    value === undefined ? null : Number(value.toFixed(2));
  return {
    start,
    minutes: rows.map(({ time }) => Math.round((time - start) / 60e3)),
    dryBulb: rows.map(({ dryBulb }) => brief(dryBulb)),
    relativeHumidity: rows.map(({ relativeHumidity }) => brief(relativeHumidity)),
    endsInDoubt,
  };
}

export const fromColumns = (columns: Columns): RecentReadings => ({
  readings: columns.minutes.map((minutes, i) => ({
    time: columns.start + 60e3 * minutes,
    dryBulb: columns.dryBulb[i] ?? undefined,
    relativeHumidity: columns.relativeHumidity[i] ?? undefined,
  })),
  endsInDoubt: columns.endsInDoubt,
});
