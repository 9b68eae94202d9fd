import { readdirSync, readFileSync } from "node:fs";
import { type Catalogue, parseCatalogue, slotPattern } from "../api/catalogue.js";

export type Part = "core" | "library" | "page";

/** The entries under one heading of the English catalogue. */
export function englishPart(part: Part): Catalogue {
  const parts = readFileSync("core/languages/en.txt", "utf8").split(/^\[(\w+)\]\r?$/m);
  return parseCatalogue(parts[parts.indexOf(part) + 1] ?? "");
}

const slotsOf = (pattern: string): string[] => [
  ...new Set([...pattern.matchAll(slotPattern)].map(([, name = ""]) => name)),
];

/** The entries that Measure and the page around it can say. */
const isForMeasure = (name: string): boolean =>
  /^(ownText|join|input|name|quantity|air|call|kind|dimension|instrument|method|conditions|chart|table|guideline|thermometers|meaning|glance|start|app|measure|settings|present|limits)\b/.test(
    name,
  ) && !/^guideline\..*(note|oneSource)$/i.test(name);

/** Of those, the ones that the element can say by itself, without our page. */
export const isForMeasureElement = (name: string): boolean =>
  isForMeasure(name) &&
  !/^app\.(offline|newRelease|update|unsavedWork|damaged|link|copy|saveCopy|useSaved|settingsNotSaved|privacy|embed)/.test(
    name,
  );

/** Those of the single file, which has no snippet builder, no board and no service worker. */
export const isForPage = (name: string): boolean =>
  !/^(embed\.|board\.|app\.(offline|newRelease|update|unsavedWork|saveCopy|copyNotSaved|embed))/.test(
    name,
  );

/** The board says little itself, but passes on what the reader says of a file. */
export function boardWords(): (name: string) => boolean {
  const page = englishPart("page");
  return (name) =>
    !(name in page) ||
    /^(board\.|app\.(starting|badAttr|overridden|chooseFrom|withTag))/.test(name);
}

/** Of Measure's, the ones that the first result can need. */
export const isForFirstResult = (name: string): boolean =>
  isForMeasure(name) &&
  !/^(call|kind|chart|table|conditions|present|thermometers|name\.(baseline|buffer|case|clock|exercise|heat|room|water|whatIf)|method\..*itation|instrument\..*description|limits\.(?!own|unusable)|measure\.(guide|chart|table|save|print|layout|range)|app\.offline|settings\.(fields|source|dimensions|bothDry|correctionsHint|modelMade))/.test(
    name,
  );

type Wanted = (name: string) => boolean;

const catalogueIn = (code: string): Catalogue =>
  parseCatalogue(readFileSync(`core/languages/${code}.txt`, "utf8"));

export const translatedLanguages = (): string[] =>
  readdirSync("core/languages")
    .filter((file) => file.endsWith(".txt") && file !== "en.txt")
    .map((file) => file.slice(0, -".txt".length));

/** A translation in the catalogue's format, without its comments. */
export const translationText = (code: string, wanted: Wanted = () => true): string =>
  Object.entries(catalogueIn(code))
    .filter(([name]) => wanted(name))
    .map(([name, text]) => `${name}=${text}`)
    .join("\n");

/** With nothing for each part that it begins with as `before` does. */
function elided(name: string, before = ""): string {
  const [parts, earlier] = [name.split("."), before.split(".")];
  const firstOwn = parts.findIndex((part, i) => part !== earlier[i]);
  return parts.map((part, i) => (i < firstOwn ? "" : part)).join(".");
}

/** The entries' names, and each translation's texts in that order, for `unpackedCatalogue`. */
export function packedTranslations(wanted: Wanted = () => true): {
  names: string;
  texts: [code: string, lines: string][];
  /** Of the page, as far as its first screen lacks it. */
  english: string;
} {
  const translations = translatedLanguages().map((code) => [code, catalogueIn(code)] as const);
  const catalogues = [catalogueIn("en"), ...translations.map(([, entries]) => entries)];
  const names = [...new Set(catalogues.flatMap(Object.keys))].filter(wanted);
  const page = englishPart("page");
  const slots = names.map((name) => slotsOf(catalogues.map((each) => each[name]).join("")));
  const lines = (textOf: (name: string) => string | undefined): string =>
    names
      .map((name, i) =>
        textOf(name)?.replace(slotPattern, (whole, slot) =>
          whole.replace(slot, String(slots[i]?.indexOf(slot))),
        ),
      )
      .join("\n");
  return {
    names: names
      .map((name, i) => [elided(name, names[i - 1]), ...(slots[i] ?? [])].join())
      .join("\n"),
    english: lines((name) => (isForFirstResult(name) ? "" : page[name])),
    texts: translations.map(([code, entries]) => [code, lines((name) => entries[name])]),
  };
}

/** A module that adds every translation. */
export function languagesModule(wanted?: Wanted): string {
  const { names, texts } = packedTranslations(wanted);
  const members = texts.map(([code, lines]) => `"${code}": () => ${JSON.stringify(lines)}`);
  return `// Generated from core/languages/.
import { addPackedLanguages } from "../api/languages.js";
addPackedLanguages(() => ${JSON.stringify(names)},\n{\n${members.join(",\n")}});\n`;
}

/** A module with each language's name in itself, for a page that has not fetched them. */
export function languageNamesModule(): string {
  const names = ["en", ...translatedLanguages()].map((code) => [
    code,
    catalogueIn(code)["settings.languageName"],
  ]);
  return `// Generated from core/languages/.
export const languageNames: Record<string, string> = ${JSON.stringify(Object.fromEntries(names))};\n`;
}

const englishOf = (part: Part, wanted: Wanted): string =>
  JSON.stringify(
    Object.fromEntries(Object.entries(englishPart(part)).filter(([name]) => wanted(name))),
    null,
    2,
  );

/** A module that adds the page's English that the first result does not need. */
export const laterWordsModule = (
  wanted: Wanted = () => true,
): string => `// Generated from core/languages/en.txt.
import { english } from "./page-words.js";
Object.assign(english, ${englishOf("page", (name) => wanted(name) && !isForFirstResult(name))});\n`;

/** A module with a type that gives the slots of each of the part's entries, and some of its English. */
export function wordsModule(part: Part, wanted: Wanted = () => true): string {
  const entries = Object.entries(englishPart(part))
    .filter(([name]) => !name.endsWith("(one)"))
    .map(([name, pattern]) => {
      const slots = slotsOf(pattern).map(
        (slot) => `${slot}: ${slot === "count" ? "number" : "string | number"}`,
      );
      return `  "${name}": ${slots.length > 0 ? `{ ${slots.join("; ")} }` : "null"};\n`;
    });
  return `// Generated from core/languages/en.txt.
export interface Entries {\n${entries.join("")}}
export const english: Record<string, string> = ${englishOf(part, wanted)};\n`;
}
