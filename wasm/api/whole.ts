import { type AirApi, airApi } from "./air.js";
import { type ConservationApi, conservationApi } from "./conservation.js";
import type { Core } from "./core.js";
import { type LabApi, labApi } from "./lab.js";
import { type MeasureApi, measureApi } from "./measure.js";
import { type RecordsApi, recordsApi } from "./records.js";
import { type RoomsApi, roomsApi } from "./rooms.js";
import { type RoundApi, roundApi } from "./round.js";

/** Results are plain objects, with nothing to free. Bad input throws a `WetbulbError`. */
export interface Wetbulb
  extends MeasureApi,
    AirApi,
    ConservationApi,
    LabApi,
    RecordsApi,
    RoomsApi,
    RoundApi {
  /** The size of the WebAssembly memory in bytes. */
  memoryBytes(): number;
  /** How much of it has ever been in use at once. A leak shows here first. */
  heapBytes(): number;
}

export function wholeApi(core: Core, measure: MeasureApi = measureApi(core)): Wetbulb {
  return {
    ...measure,
    ...airApi(core, measure.catalog),
    ...conservationApi(core),
    ...labApi(core),
    ...recordsApi(core),
    ...roomsApi(core),
    ...roundApi(core),
    memoryBytes: core.memoryBytes,
    heapBytes: core.heapBytes,
  };
}
