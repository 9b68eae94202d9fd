import { type AirApi, airApi } from "./air.js";
import { type ChartApi, chartApi } from "./chart.js";
import { startCore } from "./core.js";

export type * from "./air-types.js";
export type * from "./chart.js";
export { type ErrorCode, WetbulbError } from "./error.js";

/** Results are plain objects, with nothing to free. Bad input throws a `WetbulbError`. */
export interface Wetbulb extends AirApi, ChartApi {
  /** The size of the WebAssembly memory in bytes. */
  memoryBytes(): number;
}

let loading: Promise<Wetbulb> | undefined;

/** Starts the library. Every call shares one WebAssembly instance. */
export function load(): Promise<Wetbulb> {
  loading ??= startCore().then((core) => ({
    ...airApi(core),
    ...chartApi(core),
    memoryBytes: core.memoryBytes,
  }));
  return loading;
}
