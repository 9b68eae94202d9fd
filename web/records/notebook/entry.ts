import type { Wetbulb } from "../../../wasm/api/index.js";
import { type Context, contextWith } from "../../state/context.js";
import { accepts } from "../../state/schema.js";
import { initialState, type Key, parameters, type State } from "../../state/state.js";
import { areTexts } from "../../storage/collection.js";

import { type Entry, type Inputs, version } from "./format.js";

/** The key of the page's state that each stored input stands for. */
export const stateKeys = {
  first: "first",
  firstValue: "firstValue",
  second: "second",
  secondValue: "secondValue",
  pressureFrom: "pressureFrom",
  altitude: "altitude",
  pressure: "pressure",
  seaLevelPressure: "seaLevelPressure",
  method: "method",
  instrument: "instrument",
  coefficient: "coefficient",
  airSpeed: "airSpeed",
  bulbRadius: "bulbRadius",
  bulb: "bulb",
  saturationOver: "saturationOver",
  thermometerUncertainty: "thermometerUncertainty",
  hygrometerUncertainty: "hygrometerUncertainty",
  dryCorrection: "dryCorrection",
  wetCorrection: "wetCorrection",
} as const satisfies Record<keyof Inputs, Key>;
export const inputKeys = Object.keys(stateKeys) as (keyof Inputs)[];

/** `state` as it was when these inputs, which `isEntry` has accepted, were saved. */
export const stateWith = (state: State, inputs: Inputs): State => ({
  ...state,
  ...Object.fromEntries(inputKeys.map((key) => [stateKeys[key], inputs[key]])),
});

/** The clock of the place where it was taken, wherever the notebook is now, in ms as if UTC. */
export const wallClock = (time: string): number => Date.parse(`${time.slice(0, 19)}Z`);

export const isTime = (time: unknown): boolean =>
  typeof time === "string" && Number.isFinite(Date.parse(time)) && Number.isFinite(wallClock(time));

export function timeText(date: Date): string {
  const offset = -date.getTimezoneOffset();
  const local = new Date(date.getTime() + offset * 60_000).toISOString().slice(0, 19);
  return `${local}${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16)}`;
}

/** Twelve figures lose nothing that was typed, and survive a spreadsheet. */
export function inputsOf(state: State): Inputs {
  const kept = inputKeys.map((key) => {
    const value = state[stateKeys[key]];
    if (typeof value === "string") return [key, value];
    // A field that is not in use may hold no number.
    return [
      key,
      Number.isNaN(value) ? initialState[stateKeys[key]] : Number(value.toPrecision(12)),
    ];
  });
  return Object.fromEntries(kept);
}

export function isEntry(wb: Wetbulb, value: unknown): value is Entry {
  const entry = value as Entry | null;
  return (
    entry?.version === version &&
    Array.isArray(entry.ancestors) &&
    areTexts(entry.id, entry.place, entry.note, entry.walk, ...entry.ancestors) &&
    (entry.hygrometer === null || Number.isFinite(entry.hygrometer)) &&
    Number.isInteger(entry.revision) &&
    isTime(entry.time) &&
    inputKeys.every((key) => accepts(wb, parameters[stateKeys[key]], entry.inputs?.[key]))
  );
}

/** The calculator's context, as it was when `entry` was saved. */
export const contextFor = (context: Context, { inputs }: Entry): Context =>
  contextWith(context, stateWith(context.state, inputs));
