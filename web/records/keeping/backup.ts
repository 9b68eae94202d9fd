// The backup of everything: one JSON file with a member for each part.
import { WetbulbError } from "../../../wasm/api/error.js";
import type { Wetbulb } from "../../../wasm/api/index.js";
import { storedLimitSets } from "../../limits/limit-sets.js";
import type { Context } from "../../state/context.js";
import { changedKeys, parameters, pick } from "../../state/state.js";
import { storedChecks } from "../../storage/checks.js";
import { type Change, Collection, commit, newId } from "../../storage/collection.js";
import { loadSettings, settingsFrom, settingsToStore } from "../../storage/stored-settings.js";
import { storedRecipes } from "../files/recipes.js";
import { keptEvent, readKept, writeKept } from "../logger/sensors/kept.js";
import { asJson, openSensor, type Sensor } from "../logger/sensors/sensor.js";
import { timeText } from "../notebook/entry.js";
import type { Entry } from "../notebook/format.js";
import { fingerprint, merge } from "../notebook/lineage.js";
import { storedPlaces } from "../notebook/places.js";
import { readNotebook, storedEntries } from "../notebook/store.js";
import { storedWalks } from "../round/walks.js";

const format = "wetbulb-backup";
const version = 1;

export interface BackupPart {
  gather(wb: Wetbulb): unknown;
  /** Adds what is missing here, and returns what to tell the user. */
  restore(context: Context, saved: unknown): string[] | Promise<string[]>;
}

export const refusal = (message: string): WetbulbError => new WetbulbError("bad-data", message);

function store({ say }: Context, changes: Change[]): void {
  if (!commit(changes)) throw refusal(say("notebook.importNotSaved"));
}

/** The fingerprints of the entries that some backup holds. */
const storedMarks = new Collection<{ version: 1; id: "entries"; marks: string[] }>(
  "wetbulb.backedUp.",
  (stored) => {
    const marks = (stored as { marks?: unknown } | undefined)?.marks;
    return Array.isArray(marks) ? { version: 1, id: "entries", marks } : undefined;
  },
);

export function notBackedUp(wb: Wetbulb): Entry[] {
  const marks = new Set(storedMarks.find(wb, "entries")?.marks);
  return readNotebook(wb).entries.filter((entry) => !marks.has(fingerprint(entry)));
}

export function markBackedUp(wb: Wetbulb, entries: Entry[]): void {
  const held = new Set([
    ...(storedMarks.find(wb, "entries")?.marks ?? []),
    ...entries.map(fingerprint),
  ]);
  const marks = readNotebook(wb)
    .entries.map(fingerprint)
    .filter((mark) => held.has(mark));
  commit([storedMarks.put({ version: 1, id: "entries", marks })]);
}

/** Stores what is new among `entries`, and returns what to tell the user. */
export function importEntries(context: Context, entries: Entry[]): string[] {
  const { say, wb } = context;
  const { toStore, updated, keptBoth } = merge(entries, readNotebook(wb).entries, (id) =>
    storedEntries.isBlocked(wb, id),
  );
  store(
    context,
    toStore.map((entry) => storedEntries.put(entry)),
  );
  const [count, known] = [toStore.length, entries.length - toStore.length];
  return [
    known > 0
      ? say("notebook.importedSome", { count, known })
      : say("notebook.imported", { count }),
    ...(updated > 0 ? [say("notebook.updated", { count: updated })] : []),
    ...(keptBoth > 0 ? [say("notebook.editedApart", { count: keptBoth })] : []),
  ];
}

/** The items of a saved list that can be read, and a sentence on any that cannot. */
function opened<Item extends { id: string }>(
  { say, wb }: Context,
  collection: Collection<Item>,
  saved: unknown,
): [Item[], string[]] {
  const list: unknown[] = Array.isArray(saved) ? saved : [saved];
  const items = list.flatMap((item) => collection.open(item, wb) ?? []);
  const count = list.length - items.length;
  return [items, count > 0 ? [say("keeping.damagedItems", { count })] : []];
}

/** A part in which an item that is here stays as it is, unless the saved one `supersedes` it. */
function collectionPart<Item extends { id: string }>(
  collection: Collection<Item>,
  differing:
    | "keeping.walksKept"
    | "keeping.limitsKept"
    | "keeping.recipesKept"
    | "keeping.othersKept",
  supersedes: (saved: Item, here: Item) => boolean = () => false,
): BackupPart {
  return {
    gather: (wb) => collection.read(wb).items,
    restore(context, saved) {
      const { say, wb } = context;
      const [items, faults] = opened(context, collection, saved);
      let count = 0;
      const fresh = items.filter((item) => {
        const here = collection.find(wb, item.id);
        if (!here) return !collection.isBlocked(wb, item.id);
        if (supersedes(item, here)) return true;
        if (JSON.stringify(item) !== JSON.stringify(here) && !supersedes(here, item)) count++;
        return false;
      });
      store(
        context,
        fresh.map((item) => collection.put(item)),
      );
      return count > 0 ? [...faults, say(differing, { count })] : faults;
    },
  };
}

const parts: Record<string, BackupPart> = {
  entries: {
    gather: (wb) => readNotebook(wb).entries,
    restore(context, saved) {
      const [entries, faults] = opened(context, storedEntries, saved);
      const messages = importEntries(context, entries);
      markBackedUp(context.wb, entries);
      return [...messages, ...faults];
    },
  },
  walks: collectionPart(
    storedWalks,
    "keeping.walksKept",
    (saved, here) => saved.places.length > here.places.length,
  ),
  places: collectionPart(storedPlaces, "keeping.limitsKept"),
  recipes: collectionPart(storedRecipes, "keeping.recipesKept"),
  limits: collectionPart(storedLimitSets, "keeping.othersKept"),
  checks: collectionPart(storedChecks, "keeping.othersKept"),
  sensors: {
    gather: async (wb) => (await readKept(wb)).sensors.map(asJson),
    // A copy that differs may hold other months or other exclusions, so it comes in beside this one.
    async restore({ say, wb }, saved) {
      const list: unknown[] = Array.isArray(saved) ? saved : [saved];
      const sound = list.flatMap((item) => openSensor(item, wb) ?? []);
      const here = (await readKept(wb)).sensors;
      const contentOf = (sensor: Sensor): string =>
        JSON.stringify(
          asJson({ ...sensor, id: "", commonLimits: null, series: { ...sensor.series, name: "" } }),
        );
      const known = new Set(here.map(contentOf));
      const fresh = sound
        .filter((sensor) => !known.has(contentOf(sensor)))
        .map((sensor) =>
          here.some(({ id }) => id === sensor.id) ? { ...sensor, id: newId() } : sensor,
        );
      if (fresh.length > 0 && !(await writeKept(fresh))) throw refusal(say("logger.keep.refused"));
      window.dispatchEvent(new Event(keptEvent));
      return [
        ...(fresh.length > 0 ? [say("keeping.sensorsAdded", { count: fresh.length })] : []),
        ...(sound.length < list.length
          ? [say("keeping.damagedItems", { count: list.length - sound.length })]
          : []),
      ];
    },
  },
  settings: {
    gather: (wb) => settingsToStore(loadSettings(wb).state),
    restore({ say, wb, commit: keep }, saved) {
      const { state, damaged } = settingsFrom(wb, saved);
      const here = loadSettings(wb).state;
      const keys = changedKeys(state, here).filter((key) => !parameters[key].personal);
      if (damaged) return [say("keeping.damagedItems", { count: 1 })];
      if (keys.length === 0) return [];
      if (changedKeys(here).some((key) => !parameters[key].personal))
        return [say("keeping.settingsKept")];
      keep(pick(state, keys));
      return [say("keeping.settingsRestored")];
    },
  },
  // What this release cannot read may be sound for another.
  unreadable: {
    gather: (wb) =>
      Object.fromEntries(
        [
          storedEntries,
          storedWalks,
          storedPlaces,
          storedRecipes,
          storedLimitSets,
          storedChecks,
        ].flatMap((each) => each.read(wb).unreadable),
      ),
    restore(context, saved) {
      const absent = Object.entries(saved ?? {}).filter(
        ([key, text]) =>
          /^wetbulb\.(notebook|walk|place|recipe|limits|check)\./.test(key) &&
          typeof text === "string" &&
          localStorage.getItem(key) === null,
      );
      store(context, absent as Change[]);
      return [];
    },
  },
};

export async function backupFile(wb: Wetbulb): Promise<Blob> {
  const backup: Record<string, unknown> = { format, version, saved: timeText(new Date()) };
  for (const [name, part] of Object.entries(parts)) backup[name] = await part.gather(wb);
  return new Blob([JSON.stringify(backup)], { type: "application/json" });
}

/** Returns what to tell the user. */
export async function restoreBackup(context: Context, text: string): Promise<string[]> {
  const { say } = context;
  let backup: Record<string, unknown>;
  try {
    backup = JSON.parse(text);
  } catch {
    throw refusal(say("keeping.damaged"));
  }
  const { format: itsFormat, version: itsVersion, saved: _, ...savedParts } = backup;
  if (itsFormat !== format) throw refusal(say("notebook.notANotebook"));
  if (itsVersion !== version) throw refusal(say("keeping.newer"));
  const messages: string[] = [];
  for (const [name, saved] of Object.entries(savedParts)) {
    const part = Object.keys(parts).includes(name) ? parts[name] : undefined;
    messages.push(
      ...(part ? await part.restore(context, saved) : [say("keeping.unknownPart", { name })]),
    );
  }
  return messages;
}
