// The format of core/languages/*.txt, for the words of the library and the page. The core fills its
// own, in units/wording.cpp.

/** Entries by name. The form for a count of one is under the name and " (one)". */
export type Catalogue = Readonly<Record<string, string>>;
export type SlotValues = Readonly<Record<string, string | number>>;

/** A slot's name, and what is to be done to its text. */
export const slotPattern = /\{([A-Za-z]+)(?::(capital|small))?\}/g;

export function parseCatalogue(text: string): Catalogue {
  const entries = text.matchAll(/^[ \t]*([\w.-]+)[ \t]*(\(one\))?[ \t]*=(.*)$/gm);
  return Object.fromEntries(
    [...entries].map(([, name, singular, words = ""]) => [
      singular ? `${name} (one)` : name,
      words.trim(),
    ]),
  );
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A whole number in the catalogue's groups of thousands. What that lacks is as in English. */
function grouped(catalogue: Catalogue, count: number): string {
  const pattern = catalogue["join.thousands"] ?? "{first},{second}";
  return String(count).replace(/\B(?=(\d{3})+$)/g, pattern.replace(slotPattern, ""));
}

/** The entry `name` with its slots filled. A whole number is a count. */
export function fillEntry(
  catalogue: Catalogue,
  name: string,
  values: SlotValues | undefined,
  locale: () => string,
): string {
  const isSingular =
    values?.count === 1 || (values?.count === 0 && catalogue["join.zeroCountsAs"] === "one");
  const pattern = (isSingular && catalogue[`${name} (one)`]) || (catalogue[name] ?? name);
  if (!values) return pattern;
  return pattern.replace(slotPattern, (slot, key: string, change?: string) => {
    const value = values[key] ?? slot;
    let text = String(value);
    if (typeof value === "number")
      text = Number.isInteger(value) ? grouped(catalogue, value) : value.toLocaleString(locale());
    if (change === "capital") return capitalized(text);
    return change === "small" ? text.toLowerCase() : text;
  });
}
