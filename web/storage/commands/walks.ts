import type { Command, Edit } from "../edit.js";
import { nameKey } from "../identity.js";
import type { Inputs, Walking } from "../records.js";
import type { NewReading } from "./readings.js";
import { type RoomChoice, roomFor } from "./rooms.js";

/** Where a walk has come to. */
export type Stop = Pick<Walking, "room" | "isAdding">;

/** Ends the walk, if it is still the open one. One without a reading leaves no trace. */
export const finishWalk =
  (walk: string): Command =>
  (edit) => {
    if (edit.get("walking", "now")?.walk !== walk) return;
    edit.drop("walking", "now");
    if (!edit.all("readings").some((reading) => reading.walk === walk)) edit.drop("walks", walk);
  };

/** Begins a walk of the round of this name, or a first one. Any other that is open ends. */
export const startWalk =
  (walk: { id: string; name: string; time: string }, inputs: Inputs): Command =>
  (edit) => {
    if (edit.knows("walks", walk.id)) return;
    const [last] = edit
      .all("walks")
      .filter(({ name }) => nameKey(name) === nameKey(walk.name))
      .sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
    const { name = walk.name.trim(), rooms = [] } = last ?? {};
    finishWalk(edit.get("walking", "now")?.walk ?? "")(edit);
    edit.add("walks", { ...walk, name, rooms });
    edit.put("walking", {
      id: "now",
      walk: walk.id,
      room: rooms[0] ?? "",
      isAdding: rooms.length === 0,
      inputs,
      active: Date.now(),
    });
  };

export const moveOn =
  (walk: string, patch: Partial<Stop & Pick<Walking, "inputs">>): Command =>
  (edit) => {
    if (edit.get("walking", "now")?.walk === walk)
      edit.update("walking", "now", { ...patch, active: Date.now() });
  };

function joinWalk(edit: Edit, walk: string, room: string, before: string): void {
  const rooms = edit.get("walks", walk)?.rooms;
  if (!rooms || rooms.includes(room)) return;
  const at = rooms.includes(before) ? rooms.indexOf(before) : rooms.length;
  edit.update("walks", walk, { rooms: [...rooms.slice(0, at), room, ...rooms.slice(at)] });
}

/** A room has one reading on a walk, so a second replaces the first. A new room goes in before `next`. */
export const saveOnWalk =
  (reading: NewReading, choice: RoomChoice, next: Stop): Command =>
  (edit) => {
    if (edit.knows("readings", reading.id)) return;
    const room = roomFor(edit, choice);
    for (const other of edit.all("readings"))
      if (other.walk === reading.walk && other.room === room) edit.remove("readings", other.id);
    edit.add("readings", { ...reading, room });
    joinWalk(edit, reading.walk, room, next.room);
    moveOn(reading.walk, next)(edit);
  };

export const takeOffWalk =
  (walk: string, room: string): Command =>
  (edit) => {
    const rooms = edit.need("walks", walk).rooms.filter((id) => id !== room);
    edit.update("walks", walk, { rooms });
  };

/** Its readings are kept. */
export const forgetRound =
  (name: string): Command =>
  (edit) => {
    for (const walk of edit.all("walks")) {
      if (nameKey(walk.name) !== nameKey(name)) continue;
      finishWalk(walk.id)(edit);
      edit.remove("walks", walk.id);
    }
  };
