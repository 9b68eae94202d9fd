// A reading's inputs, to and from the page's state.

import { initialState, type State } from "../state/state.js";
import { type Inputs, inputs } from "./records.js";

/** Each stands for the key of the state that has the same name. */
export const inputKeys = Object.keys(inputs.entries) as (keyof Inputs & keyof State)[];

/** Twelve figures lose nothing that was typed, and survive a spreadsheet. */
export function inputsOf(state: State | Inputs): Inputs {
  const kept = inputKeys.map((key) => {
    const value = state[key];
    if (typeof value === "string") return [key, value];
    // A field that is not in use may hold no number.
    return [key, Number.isNaN(value) ? initialState[key] : Number(value.toPrecision(12))];
  });
  return Object.fromEntries(kept);
}

/** A time as it is stored: on this device's clock, with its offset. */
export function timeText(date: Date): string {
  const offset = -date.getTimezoneOffset();
  const local = new Date(date.getTime() + offset * 60_000).toISOString().slice(0, 19);
  const distance = new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16);
  return `${local}${offset < 0 ? "-" : "+"}${distance}`;
}
