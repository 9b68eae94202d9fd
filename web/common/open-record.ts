import type { ReportSpec, Series } from "../../wasm/api/index.js";

/** For each calculator, the logger whose report it last showed in Rooms, for other views to work with. */
export const openRecords = new WeakMap<
  object,
  { name: string; series: Series; spec: ReportSpec }
>();
