import type { Wetbulb } from "../../../wasm/api/index.js";
import { type Reading, readingOf } from "../../state/reading.js";
import { accepts } from "../../state/schema.js";
import { initialState, parameters, type State } from "../../state/state.js";

export const version = 1;

/** What was typed and set, from which every result can be worked out again. */
export const inputKeys = [
  ...[
    "first",
    "firstValue",
    "second",
    "secondValue",
    "pressureFrom",
    "altitude",
    "pressure",
    "seaLevelPressure",
  ],
  ...[
    "method",
    "instrument",
    "coefficient",
    "airSpeed",
    "bulbRadius",
    "bulb",
    "saturationOver",
    "thermometerUncertainty",
    "hygrometerUncertainty",
  ],
] as const;
export type Inputs = Pick<State, (typeof inputKeys)[number]>;

export interface Entry {
  version: typeof version;
  id: string;
  /** Counts the edits, so that an import can tell the newer of two copies. */
  revision: number;
  /** Local time with its offset: "2026-03-02T14:05:00+01:00". */
  time: string;
  place: string;
  note: string;
  inputs: Inputs;
}

/** Starts with a letter, so that no spreadsheet takes it for a number. */
export const newId = (): string =>
  `r${[...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("")}`;

export function timeText(date: Date): string {
  const offset = -date.getTimezoneOffset();
  const local = new Date(date.getTime() + offset * 60_000).toISOString().slice(0, 19);
  return `${local}${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16)}`;
}

/** Twelve figures lose nothing that was typed, and survive a spreadsheet. */
export function inputsOf(state: Inputs): Inputs {
  const kept = inputKeys.map((key) => {
    const value = state[key];
    if (typeof value === "string") return [key, value];
    // A field that is not in use may hold no number.
    return [key, Number.isNaN(value) ? initialState[key] : Number(value.toPrecision(12))];
  });
  return Object.fromEntries(kept);
}

export function isEntry(wb: Wetbulb, value: unknown): value is Entry {
  const entry = value as Entry | null;
  return (
    entry?.version === version &&
    [entry.id, entry.time, entry.place, entry.note].every((text) => typeof text === "string") &&
    Number.isInteger(entry.revision) &&
    Number.isFinite(Date.parse(entry.time)) &&
    inputKeys.every((key) => accepts(wb, parameters[key], entry.inputs?.[key]))
  );
}

/** The entry worked out again, with messages in the units of `state`. */
export const readingFor = (wb: Wetbulb, state: State, inputs: Inputs): Reading =>
  readingOf(wb, { ...state, ...inputs });

/** Equal for two entries that say the same, whatever their ids. */
export const contentOf = ({ time, place, note, inputs }: Entry): string =>
  JSON.stringify([Date.parse(time), place, note, inputKeys.map((key) => inputs[key])]);
