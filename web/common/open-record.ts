import type { ReportSpec, Series } from "../../wasm/api/index.js";

export interface OpenRecord {
  name: string;
  series: Series;
  spec: ReportSpec;
  /** Its m³ and its air changes an hour, where they are known. */
  volume: number | null;
  airChanges: number | null;
  /** The building's outdoor record as it counts, if it has one. */
  outdoors(): Promise<Series | undefined>;
}

/** For each calculator, the logger whose report it last showed in Rooms, for other views to work with. */
export const openRecords = new WeakMap<object, OpenRecord>();
