import type { MeasureApi, Wetbulb } from "../../wasm/api/index.js";

/** Where a build gets its core and its words from. There is one for each in web/supplies/. */
export interface Supply {
  /** What the first result needs. Each of these may be asked for again after it has failed. */
  measureCore(): Promise<MeasureApi>;
  wholeCore(): Promise<Wetbulb>;
  /** Settles once the first screen, or all of the page, can be said in `language`. */
  words(language: string, reach: "firstScreen" | "all"): Promise<void>;
  /** A script that runs web/entries/worker.ts. Nothing where there is none to be had. */
  workerAddress(): string | undefined;
  /** The last resort, since some browsers never ask again for a module that once failed to load. */
  startAfresh?(): void;
}

/** The name by which a script knows that it is running as our worker. */
export const workerName = "wetbulb";

/** An entry point fills this in before anything else runs. */
export const supply = {} as Supply;

export const useSupply = (chosen: Supply): unknown => Object.assign(supply, chosen);
