import { type Catalogue, fillEntry, parseCatalogue, type SlotValues } from "./catalogue.js";

interface Language {
  /** Made, and parsed, only when it is first used. */
  text(): string;
  entries?: Catalogue;
}

const known = new Map<string, Language>();
const listeners: ((code: string, text: string) => void)[] = [];

/**
 * Makes a translation available as the option `language`. `text` is a file in the format of
 * core/languages/en.txt; what it lacks is said in English.
 */
export function addLanguage(code: string, text: string): void {
  known.set(code, { text: () => text });
  for (const listener of listeners) listener(code, text);
}

/**
 * Texts as the build packs them, in the catalogue's format. A line of `names` has an entry's name and
 * its slots, which its text gives by number. Each empty part of a name is that of the name before.
 */
export function unpackedCatalogue(names: string, texts: string): string {
  const lines = texts.split("\n");
  let parts: string[] = [];
  const entry = (heading: string, index: number): string => {
    const [name = "", ...slots] = heading.split(",");
    parts = name.split(".").map((part, i) => part || (parts[i] ?? ""));
    const text = lines[index]?.replace(/\{(\d+)/g, (_, slot) => `{${slots[slot]}`);
    return text ? `${parts.join(".")} = ${text}` : "";
  };
  return names.split("\n").map(entry).join("\n");
}

export function addPackedLanguages(names: () => string, texts: Record<string, () => string>): void {
  for (const [code, lines] of Object.entries(texts))
    known.set(code, { text: () => unpackedCatalogue(names(), lines()) });
}

const announced: string[] = [];

/** Lists languages that will be added when they are wanted. */
export const announceLanguages = (codes: string[]): unknown => announced.push(...codes);

/** The codes that the option `language` accepts. */
export const languages = (): string[] => [...new Set(["en", ...announced, ...known.keys()])];

export const catalogueOf = (code: string): string | undefined => known.get(code)?.text();

/** Tells `listener` of each language that is added from now on, which may replace one it has. */
export function watchLanguages(listener: (code: string, text: string) => void): void {
  listeners.push(listener);
}

/** The language of a tag such as "de-CH". */
export const languageOfTag = (tag: string): string => tag.toLowerCase().replace(/[-_].*/, "");

/** A tag that has a translation of its own is that one, and any other its language's. */
export const languageFor = (tag: string): string =>
  languages().includes(tag) ? tag : languageOfTag(tag);

/** For numbers and dates: the browser's locale where that is of this language, and else its own. */
export function localeOf(code: string): string {
  const own = globalThis.navigator?.language ?? "";
  const language = languageOfTag(code);
  if (languageOfTag(own) === language && /^[a-z]{2,3}(-[A-Za-z\d]{2,8})*$/.test(own)) return own;
  return language === "en" || !/^[a-z]{2,3}$/.test(language) ? "en-GB" : language;
}

/** A function that says any of `Entries`, and takes exactly the slots that it has. */
export type Say<Entries> = <Name extends keyof Entries & string>(
  name: Name,
  ...values: Entries[Name] extends SlotValues ? [Entries[Name]] : []
) => string;

/** The entry in that language if it has it, and else in English. */
export function sayEntry(
  english: Catalogue,
  code: string,
  name: string,
  values?: SlotValues,
): string {
  const language = known.get(code);
  if (language) language.entries ??= parseCatalogue(language.text());
  return fillEntry(language?.entries?.[name] ? language.entries : english, name, values, () =>
    localeOf(code),
  );
}
