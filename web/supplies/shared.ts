import { type Edition, startCore } from "../../wasm/api/core.js";
import { measureApi } from "../../wasm/api/measure.js";
import type { Calls } from "../../wasm/generated/boundary.js";
import { once } from "../base/once.js";
import type { Supply } from "../base/supply.js";

/** Both editions from the one core. Only the first result's part of the library starts at once. */
export function coresFrom(
  edition: Edition<keyof Calls>,
): Pick<Supply, "measureCore" | "wholeCore"> {
  const core = once(() => startCore(edition));
  const measureCore = once(async () => measureApi(await core()));
  const wholeCore = once(async () => {
    const { wholeApi } = await import("../../wasm/api/whole.js");
    return wholeApi(await core(), await measureCore());
  });
  return { measureCore, wholeCore };
}
