import { languageOfTag, languages } from "../../wasm/api/languages.js";

/** Our own page inside a host's frame. Its link is then the host's set-up, and it keeps nothing. */
export const isFramed = window.parent !== window;

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/** The first that there is a translation for: a host page's `tag`, then the browser's. */
export const ambientLanguage = (tag = ""): string =>
  [tag, ...navigator.languages].map(languageOfTag).find((code) => languages().includes(code)) ??
  "en";
