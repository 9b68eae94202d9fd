// When two things are the same.

/** Starts with a letter, so that no spreadsheet takes it for a number. */
export const newId = (): string =>
  `r${[...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("")}`;

/** "Store 2" and "store  2" are one name. */
export const nameKey = (name: string): string =>
  name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();

const inOrder = (_: string, value: unknown): unknown =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The same text for equal values, whatever the order of their keys. */
export const contentOf = (value: unknown): string => JSON.stringify(value, inOrder);

export const isSame = (a: unknown, b: unknown): boolean => a === b || contentOf(a) === contentOf(b);

/** The fields that `to` has and `from` has otherwise, apart from the count of edits. */
export function differences<Item extends object>(from: Item, to: Partial<Item>): Partial<Item> {
  const differing = Object.entries(to).filter(
    ([key, value]) => key !== "revision" && !isSame(from[key as keyof Item], value),
  );
  return Object.fromEntries(differing) as Partial<Item>;
}

export const isEmpty = (fields: object): boolean => Object.keys(fields).length === 0;

/** `items`, and then those of `more` that are not among them. */
export function withAll<Item>(items: readonly Item[], more: readonly Item[]): Item[] {
  return [...new Map([...items, ...more].map((item) => [contentOf(item), item])).values()];
}

export const without = <Item>(items: readonly Item[], unwanted: Item): Item[] =>
  items.filter((item) => !isSame(item, unwanted));
