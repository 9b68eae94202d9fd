// Records that come from elsewhere, and which of those here they are.

import type { Series } from "../../wasm/api/index.js";
import { nameKey } from "./identity.js";
import { ownRooms, roomNow } from "./queries.js";
import { type Item, type Records, type Room, type UserTable, userTables } from "./records.js";

export type Incoming = { [T in UserTable]: Item<T>[] };

/** Yields the rows of the downloads of these ids, or nothing for any that are damaged. */
export type SeriesReader = (ids: string[]) => AsyncIterable<[string, Series | undefined]>;

export const nothingIncoming = (): Incoming =>
  Object.fromEntries(userTables.map((table) => [table, []])) as unknown as Incoming;

/** The room here that an incoming one is. */
interface Match {
  id: string;
  /** Whether it was found by contents that have been filed anew there, so that its name is the later. */
  isRefiled?: boolean;
}

/** By id, by a merge, by name, and last by what is filed in it, which finds one renamed elsewhere. */
function matchRooms(records: Records, incoming: Incoming): Map<string, Match> {
  const byName = new Map(ownRooms(records).map(({ id, name }) => [nameKey(name), id]));
  const matches = new Map<string, Match>();
  for (const { id, name } of incoming.rooms) {
    const here = roomNow(records, id)?.id ?? byName.get(nameKey(name));
    if (here) matches.set(id, { id: here });
  }
  const claimed = new Set([...matches.values()].map(({ id }) => id));
  for (const table of ["readings", "loggers"] as const) {
    for (const { id, room, revision } of incoming[table]) {
      const here = records[table].get(id);
      if (!room || !here?.room || matches.has(room) || claimed.has(here.room)) continue;
      matches.set(room, { id: here.room, isRefiled: revision > here.revision });
      claimed.add(here.room);
    }
  }
  return matches;
}

/** `incoming`, with each room that is here already under the id that it has here. */
export function withLocalRooms(records: Records, incoming: Incoming): Incoming {
  const matches = matchRooms(records, incoming);
  const local = (id: string): string => matches.get(id)?.id ?? id;
  const refiled = <Filed extends { room: string }>(item: Filed): Filed => ({
    ...item,
    room: local(item.room),
  });
  const rooms = new Map<string, Room>();
  for (const room of incoming.rooms) {
    const { id = room.id, isRefiled } = matches.get(room.id) ?? {};
    // A room that was merged here has nothing to say about the one that it joined.
    const isMerged = id !== room.id && records.gone.get(`rooms/${room.id}`)?.mergedInto;
    if (isMerged || (id !== room.id && rooms.has(id))) continue;
    const here = isRefiled ? records.rooms.get(id) : undefined;
    rooms.set(
      id,
      here ? { ...here, name: room.name, revision: here.revision + 1 } : { ...room, id },
    );
  }
  return {
    ...incoming,
    rooms: [...rooms.values()],
    walks: incoming.walks.map((walk) => ({ ...walk, rooms: [...new Set(walk.rooms.map(local))] })),
    readings: incoming.readings.map(refiled),
    loggers: incoming.loggers.map(refiled),
  };
}
