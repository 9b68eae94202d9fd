import type { Calls } from "../generated/boundary.js";

import { libraryError, WetbulbError } from "./error.js";
import { catalogueOf, languages, watchLanguages } from "./languages.js";
import type { DirectExports, Functions } from "./module.js";
import { type Create, instantiate } from "./start.js";

/** A build of the core, which has these calls. */
export interface Edition<Exposed extends keyof Calls> {
  create: Create<Exposed>;
  compile(): Promise<WebAssembly.Module>;
}

export interface Core<Exposed extends keyof Calls = keyof Calls>
  extends Omit<DirectExports, "addLanguage" | "_quick_solve"> {
  quickSolve: DirectExports["_quick_solve"];
  /** Calls the core with its arguments by name. Throws its errors. */
  call: <Name extends Exposed>(
    name: Name,
    named: Calls[Name]["arguments"],
  ) => Calls[Name]["result"];
  /** The size of the module's memory in bytes. */
  memoryBytes(): number;
}

export async function startCore<Exposed extends keyof Calls>(
  edition: Edition<Exposed>,
): Promise<Core<Exposed>> {
  if (typeof WebAssembly !== "object")
    throw libraryError({ code: "wasm-unavailable" }, "start.unavailable");
  const exports = await instantiate(edition.create, await edition.compile(), {
    catalogueOf,
    languageList: () => languages().join(", "),
  });
  watchLanguages(exports.addLanguage);

  return {
    quickConfigure: exports.quickConfigure,
    quickNumbers: exports.quickNumbers,
    // Some loaders replace an export when it is first called.
    quickSolve: (givenBits) => exports._quick_solve(givenBits),
    heapBytes: exports.heapBytes,
    memoryBytes: () => exports.quickNumbers().buffer.byteLength,
    call(name, named) {
      const functions: Pick<Functions, Exposed> = exports;
      const outcome = (functions as Functions)[name](named);
      if (!("error" in outcome)) return outcome.value;
      const { error } = outcome;
      throw new WetbulbError(error.code, error.message, error.field, error);
    },
  };
}
