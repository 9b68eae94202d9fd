import type { Names } from "../generated/names.js";

/** The core's codes, and the two reasons why it may not start. */
export type ErrorCode = Names["errorCodes"] | "wasm-unavailable" | "wasm-blocked";

/** What bad input throws. The library stays usable afterwards. */
export class WetbulbError extends Error {
  override readonly name = "WetbulbError";
  readonly code: ErrorCode;
  /** The input at fault, where there is one. */
  readonly field: string | undefined;

  constructor(code: ErrorCode, message: string, field?: string) {
    super(message);
    this.code = code;
    this.field = field || undefined;
  }
}
