// What Save means in Measure when these digits have just been saved.

import { correctReading, deleteReading } from "../../storage/commands/readings.js";
import type { RoomChoice } from "../../storage/commands/rooms.js";
import type { Command } from "../../storage/edit.js";
import { isSame, newId, withAll } from "../../storage/identity.js";
import { roomCalled, roomName } from "../../storage/queries.js";
import type { Inputs } from "../../storage/records.js";
import { store } from "../../storage/store.js";
import { noRemarks, type Remarks } from "./saving.js";

export interface Form extends Remarks {
  /** Minted when the form opens, so that sending it twice saves once. */
  id: string;
  room: string;
}

export const blankForm = (): Form => ({ ...noRemarks, id: newId(), room: "" });
export const roomOf = ({ id, room }: Form): RoomChoice => ({ id: `${id}-room`, name: room });
export const isBlank = ({ room, note, hygrometer }: Form): boolean =>
  !room.trim() && !note.trim() && hygrometer === null;

/** In ms. Within it, the same digits with nothing added are the reading that was just saved. */
export const sameReadingTime = 60_000;
/** In ms. Within it, a room or a note that was forgotten goes to the reading that was just saved. */
export const amendingTime = 600_000;

export interface Saved {
  form: Form;
  inputs: Inputs;
  time: number;
  undo: Command;
  /** The save of the same digits before it: of this reading, or of one in another room. */
  before?: Saved | undefined;
}

/** As after a reload, when the page no longer knows that it has saved these digits. */
export function justStored(inputs: Inputs): Saved | undefined {
  const reading = [...store.records.readings.values()].find(
    (each) =>
      !each.walk &&
      Math.abs(Date.now() - Date.parse(each.time)) < sameReadingTime &&
      isSame(each.inputs, inputs),
  );
  if (!reading) return undefined;
  const { id, note, hygrometer, time } = reading;
  const form = { id, note, hygrometer, room: roomName(store.records, reading.room) };
  return { form, inputs, time: Date.parse(time), undo: deleteReading(id) };
}

/** Nothing where the form is about another room, and so about another reading. */
export function amendment({ form: first, time }: Saved, form: Form): Command | undefined {
  const reading = store.records.readings.get(first.id);
  const hasOtherRoom =
    reading?.room && form.room.trim() && roomCalled(store.records, form.room)?.id !== reading.room;
  if (!reading || hasOtherRoom || isBlank(form) || Date.now() - time > amendingTime)
    return undefined;
  const fields = {
    note: withAll([reading.note], [form.note.trim()]).join(" ").trim(),
    hygrometer: form.hygrometer ?? reading.hygrometer,
  };
  return correctReading(reading, fields, form.room.trim() ? roomOf(form) : undefined);
}
