import type { Wetbulb } from "../../../wasm/api/index.js";
import { Collection, type Contents } from "../../storage/collection.js";
import { isEntry } from "./entry.js";
import { type Entry, migrate } from "./format.js";

export const storedEntries = new Collection<Entry>("wetbulb.notebook.", (stored, wb) => {
  const entry = migrate(stored);
  return isEntry(wb, entry) ? entry : undefined;
});

/** "Store 2" and "store  2" are one place. */
export const placeId = (name: string): string =>
  name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();

export interface Notebook {
  /** The newest first. */
  entries: Entry[];
  /** Each place's name by its id, as it was first spelt. */
  places: Map<string, string>;
}

const notebooks = new WeakMap<Contents<Entry>, Notebook>();

export function readNotebook(wb: Wetbulb): Notebook {
  const contents = storedEntries.read(wb);
  let notebook = notebooks.get(contents);
  if (!notebook) {
    const entries = [...contents.items].sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
    const places = new Map(
      entries.filter(({ place }) => place).map(({ place }) => [placeId(place), place]),
    );
    notebook = { entries, places };
    notebooks.set(contents, notebook);
  }
  return notebook;
}

/** The name of the place that someone means by `typed`. */
export const placeName = (wb: Wetbulb, typed: string): string =>
  readNotebook(wb).places.get(placeId(typed)) ?? typed.trim();

/** The newest first. */
export function entriesAt(wb: Wetbulb, place: string): Entry[] {
  const id = placeId(place);
  return readNotebook(wb).entries.filter((entry) => placeId(entry.place) === id);
}
