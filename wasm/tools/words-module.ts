import { readdirSync, readFileSync } from "node:fs";
import { type Catalogue, parseCatalogue, slotPattern } from "../api/catalogue.js";

export type Part = "core" | "library" | "page";

/** The entries under one heading of the English catalogue. */
export function englishPart(part: Part): Catalogue {
  const parts = readFileSync("core/languages/en.txt", "utf8").split(/^\[(\w+)\]\r?$/m);
  return parseCatalogue(parts[parts.indexOf(part) + 1] ?? "");
}

export const slotsOf = (pattern: string): string[] => [
  ...new Set([...pattern.matchAll(slotPattern)].map(([, name = ""]) => name)),
];

/** The entries that Measure and the page around it can say. */
export const isForMeasure = (name: string): boolean =>
  /^(ownText|join|input|name|quantity|air|call|kind|dimension|instrument|method|conditions|chart|table|guideline|thermometers|meaning|glance|start|app|measure|settings|present|plan\.limits\.(\w+side|humidity|temperature|unlimited|unusable))\b/.test(
    name,
  );

/** A module that adds every translation. Their names are listed once, which spares a quarter. */
export function languagesModule(wanted: (name: string) => boolean = () => true): string {
  const read = (file: string): Catalogue =>
    parseCatalogue(readFileSync(`core/languages/${file}`, "utf8"));
  const files = readdirSync("core/languages").filter(
    (file) => file.endsWith(".txt") && file !== "en.txt",
  );
  const translations = files.map((file) => [file.slice(0, -4), read(file)] as const);
  const names = [
    ...new Set(
      [read("en.txt"), ...translations.map(([, entries]) => entries)].flatMap(Object.keys),
    ),
  ].filter(wanted);
  const lines = (all: string[]): string => `() => ${JSON.stringify(all.join("\n"))}`;
  const texts = translations.map(
    ([code, entries]) => `"${code}": ${lines(names.map((name) => entries[name] ?? ""))}`,
  );
  return `// Generated from core/languages/.
import { addPackedLanguages } from "../api/languages.js";
addPackedLanguages(${lines(names)},\n{\n${texts.join(",\n")}});\n`;
}

/** A module with the part's English, and a type that gives each entry's slots. */
export function wordsModule(part: Part, wanted: (name: string) => boolean = () => true): string {
  const english = Object.fromEntries(
    Object.entries(englishPart(part)).filter(([name]) => wanted(name)),
  );
  const entries = Object.entries(english)
    .filter(([name]) => !name.endsWith("(one)"))
    .map(([name, pattern]) => {
      const slots = slotsOf(pattern).map(
        (slot) => `${slot}: ${slot === "count" ? "number" : "string | number"}`,
      );
      return `  "${name}": ${slots.length > 0 ? `{ ${slots.join("; ")} }` : "null"};\n`;
    });
  return `// Generated from core/languages/en.txt.
export interface Entries {\n${entries.join("")}}
export const english: Record<string, string> = ${JSON.stringify(english, null, 2)};\n`;
}
