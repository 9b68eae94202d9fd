// Questions about the records. A table never changes once the store has shown it, so what is
// worked out from it is kept.

import { nameKey } from "./identity.js";
import type {
  Check,
  Download,
  Exclusion,
  Logger,
  Reading,
  Records,
  Room,
  Walk,
} from "./records.js";

type Items<Item> = ReadonlyMap<string, Item>;

export function grouped<Item>(
  items: Iterable<Item>,
  keyFor: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

function index<Item>(
  keyFor: (item: Item) => string,
  order: (a: Item, b: Item) => number,
): (items: Items<Item>, key: string) => Item[] {
  const indexes = new WeakMap<Items<Item>, Map<string, Item[]>>();
  const none: Item[] = [];
  return (items, key) => {
    const groups = indexes.get(items) ?? grouped([...items.values()].sort(order), keyFor);
    indexes.set(items, groups);
    return groups.get(key) ?? none;
  };
}

const newestFirst = (a: { time: string }, b: { time: string }): number =>
  Date.parse(b.time) - Date.parse(a.time);
const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : 1);

const readingsInOne = index<Reading>(() => "", newestFirst);
const readingsByRoom = index<Reading>(({ room }) => room, newestFirst);
const readingsByWalk = index<Reading>(
  ({ walk }) => walk,
  (a, b) => newestFirst(b, a),
);
const loggersByRoom = index<Logger>(({ room }) => room, byId);
const downloadsByLogger = index<Download>(
  ({ logger }) => logger,
  (a, b) => a.added - b.added || byId(a, b),
);
const roomsByName = index<Room>(({ name }) => nameKey(name), byId);

/** The newest first, as in `readingsIn`. */
export const allReadings = (records: Records): Reading[] => readingsInOne(records.readings, "");

export const readingsIn = (records: Records, room: string): Reading[] =>
  readingsByRoom(records.readings, room);

/** The oldest first. */
export const readingsOn = (records: Records, walk: string): Reading[] =>
  readingsByWalk(records.readings, walk);

export const loggersIn = (records: Records, room: string): Logger[] =>
  loggersByRoom(records.loggers, room);

/** In the order in which they were added. */
export const downloadsOf = (records: Records, logger: string): Download[] =>
  downloadsByLogger(records.downloads, logger);

/** The user's own: nothing is ever filed under the example. */
export const ownRooms = (records: Records): Room[] =>
  [...records.rooms.values()].filter(({ isExample }) => !isExample);

export const roomCalled = (records: Records, name: string): Room | undefined =>
  roomsByName(records.rooms, nameKey(name)).find(({ isExample }) => !isExample);

export const roomName = (records: Records, room: string): string =>
  records.rooms.get(room)?.name ?? "";

/** The latest first. */
export const allWalks = (records: Records): Walk[] => [...records.walks.values()].sort(newestFirst);

/** The latest walk of each name. */
export const rounds = (records: Records): Walk[] =>
  [...grouped(allWalks(records), ({ name }) => nameKey(name)).values()].flatMap((walks) =>
    walks.slice(0, 1),
  );

/** The room of this id, or the one that it has been merged into. */
export function roomNow(records: Records, id: string): Room | undefined {
  const seen = new Set<string>();
  let at = id;
  while (!records.rooms.has(at) && !seen.has(at)) {
    seen.add(at);
    at = records.gone.get(`rooms/${at}`)?.mergedInto ?? "";
  }
  return records.rooms.get(at);
}

/** What a room, a logger or a download belongs to is what says whether it is the example's. */
export function isOfExample(records: Records, item: object): boolean {
  const { isExample, room, logger } = item as Partial<Room & Logger & Download>;
  const owner = records.loggers.get(logger ?? "") ?? records.rooms.get(room ?? "");
  return owner ? isOfExample(records, owner) : Boolean(isExample);
}

/** The latest first. */
export const checksByDate = (records: Records): Check[] =>
  [...records.checks.values()].sort((a, b) => b.date.localeCompare(a.date));

/** Those that go when the page is closed. The example's are no loss. */
export const unkeptDownloads = (records: Records): Download[] =>
  [...records.downloads.values()].filter((each) => each.isUnkept && !isOfExample(records, each));

/** In ms. */
export const clockShiftOf = ({ clockShiftHours }: Logger): number =>
  Math.round(clockShiftHours * 3600e3);

export const movedBy = (periods: Exclusion[], time: number): Exclusion[] =>
  periods.map(({ from, to, reason }) => ({ from: from + time, to: to + time, reason }));

/** By its corrected clock, as all times are shown. */
export const exclusionsOf = (logger: Logger): Exclusion[] =>
  movedBy(logger.exclusions, clockShiftOf(logger));
