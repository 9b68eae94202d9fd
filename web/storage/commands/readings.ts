import type { Command } from "../edit.js";
import type { Fields, Reading } from "../records.js";
import { dropIfEmptied, type RoomChoice, roomFor } from "./rooms.js";

export type NewReading = Omit<Fields<"readings">, "room">;

export const saveReading =
  (reading: NewReading, room: RoomChoice): Command =>
  (edit) => {
    if (!edit.knows("readings", reading.id))
      edit.add("readings", { ...reading, room: roomFor(edit, room) });
  };

export type Correction = Partial<Pick<Reading, "time" | "note" | "hygrometer" | "inputs">>;

/** Writes only `fields`. If the reading has been deleted since the edit began, it comes back. */
export const correctReading =
  (original: Reading, fields: Correction, room?: RoomChoice): Command =>
  (edit) => {
    const current = edit.get("readings", original.id);
    const patch = { ...fields, ...(room && { room: roomFor(edit, room) }) };
    edit.put("readings", { ...(current ?? original), ...patch });
    if (current && patch.room !== undefined) dropIfEmptied(edit, current.room, patch.room);
  };

export const deleteReading =
  (id: string): Command =>
  (edit) =>
    edit.remove("readings", id);
