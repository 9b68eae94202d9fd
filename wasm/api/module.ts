// What the WebAssembly module exports.
import type { Calls, CoreError } from "../generated/boundary.js";

/** Those registered with `expose`. */
export type Functions = {
  [Name in keyof Calls]: (
    named: Calls[Name]["arguments"],
  ) => { value: Calls[Name]["result"] } | { error: CoreError };
};

/** Those that pass the bridge by. */
export interface DirectExports {
  quickConfigure(options: unknown): boolean;
  quickNumbers(): Float64Array;
  _quick_solve(givenBits: number): number;
  heapBytes(): number;
  addLanguage(code: string, catalogue: string): void;
}

export type Exports<Exposed extends keyof Calls> = Pick<Functions, Exposed> & DirectExports;
