import { edition } from "../generated/whole.js";
import { startCore } from "./core.js";
import { type Wetbulb, wholeApi } from "./whole.js";
import "../generated/whole-languages.js";

export type * from "./air.js";
export type * from "./chart.js";
export type * from "./conservation.js";
export { type ErrorCode, WetbulbError } from "./error.js";
export type * from "./lab.js";
export { addLanguage, languages } from "./languages.js";
export type { MeasureApi, NamedTables } from "./measure.js";
export type * from "./records.js";
export type * from "./rooms.js";
export type * from "./round.js";
export type * from "./types.js";
export type { Wetbulb };

let loading: Promise<Wetbulb> | undefined;

/** Starts the library. Every call shares one WebAssembly instance. */
export function load(): Promise<Wetbulb> {
  loading ??= startCore(edition).then(wholeApi);
  return loading;
}
