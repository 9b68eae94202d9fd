// The one way in which a core is started: by the library, by the page and by the build.

import type { Calls } from "../generated/boundary.js";
import type { Exports } from "./module.js";

/** Emscripten's loader for one edition of the core. */
export type Create<Exposed extends keyof Calls> = (settings: object) => Promise<Exports<Exposed>>;

/** Of all the ways to hand Emscripten a module, every version takes this one. */
export function instantiate<Exposed extends keyof Calls>(
  create: Create<Exposed>,
  module: WebAssembly.Module,
  extras: object = {},
): Promise<Exports<Exposed>> {
  return new Promise((resolve, reject) => {
    create({
      ...extras,
      instantiateWasm(
        imports: WebAssembly.Imports,
        ready: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
      ): object {
        WebAssembly.instantiate(module, imports)
          .then((instance) => ready(instance, module))
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
