import type { Command, Edit } from "../edit.js";
import { differences, isEmpty, isSame, nameKey, withAll } from "../identity.js";
import { roomNow } from "../queries.js";
import type { Room, RoomDetails } from "../records.js";
import { plainRoom } from "../records.js";

/** A room as a form means it. If there is none of this id or name, it is made with both. */
export interface RoomChoice {
  id: string;
  name: string;
  kind?: Room["kind"];
}

const longestName = 100;
const tidyName = (name: string): string => name.trim().slice(0, longestName);

const keys = new WeakMap<Room, string>();

/** The user's own room of this name. No two have the same. */
export function roomNamed(edit: Edit, name: string): Room | undefined {
  const wanted = nameKey(tidyName(name));
  for (const room of edit.records.rooms.values()) {
    if (!keys.has(room)) keys.set(room, nameKey(tidyName(room.name)));
    if (!room.isExample && keys.get(room) === wanted) return room;
  }
  return undefined;
}

/** Returns the room's id, or nothing for a choice without a name. */
export function roomFor(
  edit: Edit,
  { id, name, kind = "room" }: RoomChoice,
  isUnkept = false,
): string {
  if (!name.trim()) return "";
  const known = roomNow(edit.records, id) ?? roomNamed(edit, name);
  if (known) return known.id;
  edit.put("rooms", {
    id,
    name: tidyName(name),
    ...plainRoom,
    kind,
    isExample: false,
    ...(isUnkept && { isUnkept }),
  });
  return id;
}

const contentTables = ["readings", "loggers"] as const;

export const hasContents = (edit: Edit, room: string): boolean =>
  contentTables.some((table) => edit.all(table).some((item) => item.room === room));

export function mergeRooms(edit: Edit, from: string, into: string): void {
  const { limits, holds, events, isUnkept, ...joining } = edit.need("rooms", from);
  const both = (first = "", second = ""): string => withAll([first], [second]).join("\n").trim();
  const target = edit.need("rooms", into);
  edit.update("rooms", into, {
    limits: target.limits ?? limits,
    holds: withAll(target.holds, holds),
    events: withAll(target.events, events),
    lenderComment: both(target.lenderComment, joining.lenderComment),
    reviewComments: Object.fromEntries(
      Object.keys({ ...target.reviewComments, ...joining.reviewComments }).map((year) => [
        year,
        both(target.reviewComments[year], joining.reviewComments[year]),
      ]),
    ),
    surroundings: target.surroundings || joining.surroundings,
    fabric: isSame(target.fabric, plainRoom.fabric) ? joining.fabric : target.fabric,
    whatIf: target.whatIf ?? joining.whatIf,
    ...(target.isUnkept && !isUnkept && { isUnkept: false }),
  });
  for (const table of contentTables) {
    for (const { id, room } of edit.all(table))
      if (room === from) edit.update(table, id, { room: into });
  }
  edit.remove("rooms", from, into);
}

/** A room whose last contents have moved was a slip of the pen, unless it has been set up. */
export function dropIfEmptied(edit: Edit, id: string, movedTo: string): void {
  const room = edit.get("rooms", id);
  if (room && isEmpty(differences(room, plainRoom)) && !hasContents(edit, id))
    edit.remove("rooms", id, movedTo);
}

/** Given another room's name, it becomes part of that room. */
export const renameRoom =
  (id: string, name: string): Command =>
  (edit) => {
    const room = roomNow(edit.records, id) ?? edit.need("rooms", id);
    const other = room.isExample ? undefined : roomNamed(edit, name);
    if (other && other.id !== room.id) mergeRooms(edit, room.id, other.id);
    else if (!other || room.id === id) edit.update("rooms", room.id, { name: tidyName(name) });
  };

/** A function is given the room as it is stored now, so that it adds to what another tab has done. */
export const setUpRoom =
  (id: string, change: Partial<RoomDetails> | ((room: Room) => Partial<RoomDetails>)): Command =>
  (edit) =>
    edit.update(
      "rooms",
      id,
      typeof change === "function" ? change(edit.need("rooms", id)) : change,
    );

/** `forget` is `remove`, or for the example `drop`. */
export function removeLoggers(edit: Edit, ids: Set<string>, forget: "remove" | "drop"): void {
  for (const { id, logger } of edit.all("downloads"))
    if (ids.has(logger)) edit[forget]("downloads", id);
  for (const id of ids) edit[forget]("loggers", id);
}

/** With their readings and their loggers. */
export const deleteRooms =
  (ids: string[]): Command =>
  (edit) => {
    for (const id of ids) {
      const forget = edit.get("rooms", id)?.isExample ? "drop" : "remove";
      const inRoom = (table: "readings" | "loggers"): string[] =>
        edit.all(table).flatMap((item) => (item.room === id ? item.id : []));
      for (const reading of inRoom("readings")) edit[forget]("readings", reading);
      removeLoggers(edit, new Set(inRoom("loggers")), forget);
      edit[forget]("rooms", id);
    }
  };
