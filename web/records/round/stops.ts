// The order of a walk's rooms.

import type { Stop } from "../../storage/commands/walks.js";
import { nameKey } from "../../storage/identity.js";
import { readingsOn, roomNow } from "../../storage/queries.js";
import type { Reading, Records, Room, Walk } from "../../storage/records.js";

export const roomsOn = (records: Records, walk: Walk): Room[] =>
  walk.rooms.flatMap((id) => records.rooms.get(id) ?? []);

export const readingAt = (records: Records, walk: string, room: string): Reading | undefined =>
  readingsOn(records, walk)
    .filter((reading) => reading.room === room)
    .pop();

export const skippedRooms = (records: Records, walk: Walk): Room[] =>
  roomsOn(records, walk).filter(({ id }) => !readingAt(records, walk.id, id));

/** Where `stop` is now, since its room may have been merged or taken off the round. */
export function stopNow(records: Records, walk: Walk, { room, isAdding }: Stop): Stop {
  const id = roomNow(records, room)?.id ?? "";
  if (!room || walk.rooms.includes(id)) return { room: id, isAdding };
  return { room: skippedRooms(records, walk)[0]?.id ?? "", isAdding };
}

/** The number of rooms before the stop. */
export function indexOf(records: Records, walk: Walk, { room }: Stop): number {
  const rooms = roomsOn(records, walk);
  return room ? rooms.findIndex(({ id }) => id === room) : rooms.length;
}

/** Past the last room is the end. */
export const stopAt = (records: Records, walk: Walk, index: number): Stop => ({
  room: roomsOn(records, walk)[index]?.id ?? "",
  isAdding: false,
});

/** A round grows by being walked for the first time, so it then asks for one more room. */
export function stopAfterSaving(records: Records, walk: Walk, stop: Stop): Stop {
  const { room } = stop.isAdding ? stop : stopAt(records, walk, indexOf(records, walk, stop) + 1);
  const isFirstWalk =
    [...records.walks.values()].filter(({ name }) => nameKey(name) === nameKey(walk.name))
      .length === 1;
  return { room, isAdding: !room && isFirstWalk };
}
