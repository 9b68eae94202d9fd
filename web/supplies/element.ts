// The whole element: the core and the translations are in its script.

import { edition } from "../../wasm/generated/whole.js";
import "../../wasm/generated/whole-languages.js";
import { useSupply } from "../base/supply.js";
import { coresFrom } from "./shared.js";

// Only now, while it runs, can a script find itself. A classic one doubles as its own worker.
const script = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

useSupply({
  ...coresFrom(edition),
  async words(_, reach) {
    if (reach === "all") await import("../../wasm/generated/later-words.js");
  },
  workerAddress: () =>
    script?.src ||
    (script
      ? URL.createObjectURL(new Blob([script.text], { type: "text/javascript" }))
      : undefined),
});
