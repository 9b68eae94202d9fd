// The element with Measure alone: the small core and its words are in its script.

import { startCore } from "../../wasm/api/core.js";
import { measureApi } from "../../wasm/api/measure.js";
import { edition } from "../../wasm/generated/measure.js";
import "../../wasm/generated/measure-languages.js";
import "../../wasm/generated/measure-words.js";
import { once } from "../base/once.js";
import { useSupply } from "../base/supply.js";

useSupply({
  measureCore: once(async () => measureApi(await startCore(edition))),
  wholeCore: () => Promise.reject(new Error("This build has Measure alone.")),
  words: async () => {},
  workerAddress: () => undefined,
});
