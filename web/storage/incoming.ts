// Records that come from elsewhere, and which of those here they are.

import type { Series } from "../../wasm/api/index.js";
import { nameKey } from "./identity.js";
import { ownRooms, roomNow } from "./queries.js";
import { type Item, type Records, type UserTable, userTables } from "./records.js";

export type Incoming = { [T in UserTable]: Item<T>[] };

/** Yields the rows of the downloads of these ids, or nothing for any that are damaged. */
export type SeriesReader = (ids: string[]) => AsyncIterable<[string, Series | undefined]>;

export const nothingIncoming = (): Incoming =>
  Object.fromEntries(userTables.map((table) => [table, []])) as unknown as Incoming;

/** By id, by a merge, by name, and last by what is filed in it, which finds one renamed elsewhere. */
function roomIds(records: Records, incoming: Incoming): Map<string, string> {
  const byName = new Map(ownRooms(records).map(({ id, name }) => [nameKey(name), id]));
  const ids = new Map<string, string>();
  for (const { id, name } of incoming.rooms) {
    const here = roomNow(records, id)?.id ?? byName.get(nameKey(name));
    if (here) ids.set(id, here);
  }
  const claimed = new Set(ids.values());
  for (const table of ["readings", "loggers"] as const) {
    for (const { id, room } of incoming[table]) {
      const here = records[table].get(id)?.room;
      if (!room || !here || ids.has(room) || claimed.has(here)) continue;
      ids.set(room, here);
      claimed.add(here);
    }
  }
  return ids;
}

/** `incoming`, with each room that is here already under the id that it has here. */
export function withLocalRooms(records: Records, incoming: Incoming): Incoming {
  const ids = roomIds(records, incoming);
  const local = (id: string): string => ids.get(id) ?? id;
  const refiled = <Filed extends { room: string }>(item: Filed): Filed => ({
    ...item,
    room: local(item.room),
  });
  // A room that was merged here has nothing to say about the one that it joined.
  const rooms = incoming.rooms
    .filter(({ id }) => !records.gone.get(`rooms/${id}`)?.mergedInto || !ids.has(id))
    .sort((a, b) => Number(a.id === local(a.id)) - Number(b.id === local(b.id)));
  return {
    ...incoming,
    rooms: [
      ...new Map(rooms.map((room) => [local(room.id), { ...room, id: local(room.id) }])).values(),
    ],
    walks: incoming.walks.map((walk) => ({ ...walk, rooms: [...new Set(walk.rooms.map(local))] })),
    readings: incoming.readings.map(refiled),
    loggers: incoming.loggers.map(refiled),
  };
}
