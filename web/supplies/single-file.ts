// The single file: the core and the translations are in inert elements, which the script's parser
// never sees. The core comes before the script, and the words after it.

import { parseCatalogue } from "../../wasm/api/catalogue.js";
import { compilePacked } from "../../wasm/api/compile.js";
import { addPackedLanguages, unpackedCatalogue } from "../../wasm/api/languages.js";
import { languageNames } from "../../wasm/generated/language-names.js";
import { english } from "../../wasm/generated/page-words.js";
import create from "../../wasm/generated/whole-loader.cjs";
import { once } from "../base/once.js";
import { useSupply } from "../base/supply.js";
import { coresFrom } from "./shared.js";

const script = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

/** A worker has no document, and is handed the texts before its script. */
const worker = globalThis as { inertTexts?: Record<string, string> };

const inertText = (name: string): string =>
  worker.inertTexts?.[name] ??
  document.querySelector(`script[data-text="${name}"]`)?.textContent ??
  "";

const translated = Object.keys(languageNames).filter((code) => code !== "en");

async function documentRead(): Promise<void> {
  if (globalThis.document?.readyState === "loading")
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
}

addPackedLanguages(
  () => inertText("names"),
  Object.fromEntries(translated.map((code) => [code, () => inertText(code)])),
);

const laterEnglish = once(async () => {
  await documentRead();
  Object.assign(english, parseCatalogue(unpackedCatalogue(inertText("names"), inertText("en"))));
});

useSupply({
  ...coresFrom({ create, compile: () => compilePacked(inertText("core")) }),
  async words(language, reach) {
    await Promise.all([reach === "all" && laterEnglish(), language !== "en" && documentRead()]);
  },
  workerAddress() {
    const texts = ["core", "names", ...translated].map((name) => [name, inertText(name)]);
    const preface = `self.inertTexts=${JSON.stringify(Object.fromEntries(texts))};\n`;
    return URL.createObjectURL(
      new Blob([preface, script?.text ?? ""], { type: "text/javascript" }),
    );
  },
});
