// A logger's record: its downloads, merged when it is needed.

import type { Series, Wetbulb } from "../../../wasm/api/index.js";
import { pause } from "../../base/pause.js";
import { clockShiftOf, downloadsOf, isOfExample } from "../../storage/queries.js";
import type { Download, Logger, Records } from "../../storage/records.js";
import { store } from "../../storage/store.js";

/** The same for as long as the logger has the same downloads. */
export const recordKey = (records: Records, logger: Logger): string =>
  downloadsOf(records, logger.id)
    .map(({ id }) => id)
    .join();

/** By halves, so that years of monthly downloads are not copied once for each month. */
export async function merged(wb: Wetbulb, downloads: Download[]): Promise<Series> {
  if (downloads.length <= 1) return store.seriesOf(downloads[0]?.id ?? "");
  const half = Math.ceil(downloads.length / 2);
  const first = await merged(wb, downloads.slice(0, half));
  const second = await merged(wb, downloads.slice(half));
  await pause();
  return wb.appendSeries(first, second).series;
}

/** The times of its first and its last row, by its corrected clock. */
export function extentOf(records: Records, logger: Logger): [number, number] {
  const downloads = downloadsOf(records, logger.id);
  return [
    Math.min(...downloads.map(({ from }) => from)) + clockShiftOf(logger),
    Math.max(...downloads.map(({ to }) => to)) + clockShiftOf(logger),
  ];
}

/** What tells a logger from others in its room. */
export function loggerName(records: Records, logger: Logger): string {
  const [first] = downloadsOf(records, logger.id);
  return logger.model || first?.serial || first?.sensorName || first?.fileName || "–";
}

/** A logger as its report knows it. */
export interface Sensor extends Logger {
  /** Its room's. */
  name: string;
  isExample: boolean;
  files: string[];
  notes: string[];
}

/** A note on a file of several sensors, or one from an earlier release, may name these. */
function namesInOtherRooms(records: Records, { room }: Logger): string[] {
  const shortestTelling = 4;
  const namesWhere = (isHere: boolean): string[] =>
    [...records.downloads.values()]
      .filter(({ logger }) => (records.loggers.get(logger)?.room === room) === isHere)
      .flatMap(({ fileName, sensorName }) => [fileName, sensorName]);
  const own = namesWhere(true).join("\n");
  return namesWhere(false).filter((name) => name.length >= shortestTelling && !own.includes(name));
}

export function sensorOf(records: Records, logger: Logger): Sensor {
  const downloads = downloadsOf(records, logger.id);
  const strangers = namesInOtherRooms(records, logger);
  const isOfItsOwnRoom = (note: string): boolean => !strangers.some((name) => note.includes(name));
  return {
    ...logger,
    name: records.rooms.get(logger.room)?.name ?? "",
    isExample: isOfExample(records, logger),
    files: [...new Set(downloads.map(({ fileName }) => fileName))],
    notes: [...new Set(downloads.flatMap(({ notes }) => notes))].filter(isOfItsOwnRoom),
  };
}
