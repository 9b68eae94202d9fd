// The site: each core and each translation is a file, fetched when it is first wanted.

import { startCore } from "../../wasm/api/core.js";
import { addLanguage, announceLanguages } from "../../wasm/api/languages.js";
import { measureApi } from "../../wasm/api/measure.js";
import { languageNames } from "../../wasm/generated/language-names.js";
import createSmall from "../../wasm/generated/measure-loader.cjs";
import { once } from "../base/once.js";
import { useSupply } from "../base/supply.js";

/** The build supplies these. */
declare const RELEASE: string;
declare const CORE_FILES: Record<"measure" | "whole", string>;

/** One of those that web/tools/site.ts writes. */
const siteModule = (name: string): Promise<{ text: string }> =>
  import(new URL(`${name}.js?${RELEASE}`, location.href).href);

/** A server may not know the type of a .wasm file, and a policy may allow only scripts. */
async function compile(edition: "measure" | "whole"): Promise<WebAssembly.Module> {
  try {
    const response = await fetch(CORE_FILES[edition]);
    return await (response.headers.get("content-type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer()));
  } catch {
    const { compilePacked } = await import("../../wasm/api/compile.js");
    const { text } = await siteModule(`core-${edition}`);
    return compilePacked(text);
  }
}

const fetched = new Map<string, string>();

/** A script, and not plain text, since a policy may allow nothing else. */
async function fetchWords(language: string, reach: "firstScreen" | "all"): Promise<void> {
  const isEnough = (): boolean => [reach, "all"].includes(fetched.get(language) ?? "");
  if (language === "en" || !(language in languageNames) || isEnough()) return;
  const file = reach === "all" ? language : `${language}-first`;
  // Until its words have come, and if they never do, it is said in English.
  if (!fetched.has(language)) addLanguage(language, "");
  const { text } = await siteModule(`words-${file}`);
  if (isEnough()) return;
  fetched.set(language, reach);
  addLanguage(language, text);
}

/** The styles of the views that need the whole core. */
const addViewStyles = once(
  () =>
    new Promise((onload, onerror) => {
      const link = Object.assign(document.createElement("link"), {
        rel: "stylesheet",
        href: `views.css?${RELEASE}`,
        onload,
        onerror,
      });
      document.querySelector("wetbulb-calculator")?.shadowRoot?.append(link);
    }),
);

announceLanguages(Object.keys(languageNames));

useSupply({
  measureCore: once(async () =>
    measureApi(await startCore({ create: createSmall, compile: () => compile("measure") })),
  ),
  wholeCore: once(async () => {
    const [module, { create, wholeApi }] = await Promise.all([
      compile("whole"),
      import("./whole-core.js"),
      addViewStyles(),
    ]);
    return wholeApi(await startCore({ create, compile: async () => module }));
  }),
  async words(language, reach) {
    await Promise.all([
      fetchWords(language, reach),
      reach === "all" && import("../../wasm/generated/later-words.js"),
    ]);
  },
  async startAfresh() {
    const response = await fetch(`page.js?${RELEASE}`, { cache: "no-store" }).catch(
      () => undefined,
    );
    if (response?.ok) location.reload();
  },
  workerAddress: () => `wetbulb-element.js?${RELEASE}`,
});
