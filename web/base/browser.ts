import { languageOfTag, languages } from "../../wasm/api/languages.js";

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/** The first that there is a translation for: a host page's `tag`, then the browser's. */
export const ambientLanguage = (tag = ""): string =>
  [tag, ...navigator.languages].map(languageOfTag).find((code) => languages().includes(code)) ??
  "en";
