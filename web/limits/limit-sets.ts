// Limits as they are stored: under a name of their own, or with a sensor.

import type { Wetbulb } from "../../wasm/api/index.js";
import { accepts } from "../state/schema.js";
import { parameters, pick, type State } from "../state/state.js";
import { areTexts, Collection } from "../storage/collection.js";

/** A guideline's id, or "own" with the rest. A swing is the most within 24 hours, or 0 for any. */
export interface LimitSet {
  limits: string;
  limitsName: string;
  minTemperature: number;
  maxTemperature: number;
  minHumidity: number;
  maxHumidity: number;
  temperatureSwing: number;
  humiditySwing: number;
}

const keys = [
  "limits",
  "limitsName",
  "minTemperature",
  "maxTemperature",
  "minHumidity",
  "maxHumidity",
  "temperatureSwing",
  "humiditySwing",
] as const satisfies (keyof LimitSet & keyof State)[];

export const limitSetOf = (state: State): LimitSet => pick(state, [...keys]) as LimitSet;

export const isLimitSet = (wb: Wetbulb, set: LimitSet | undefined): boolean =>
  keys.every((key) => accepts(wb, parameters[key], set?.[key]));

/** Each is stored under its name. */
export const storedLimitSets = new Collection<{ version: 1; id: string; set: LimitSet }>(
  "wetbulb.limits.",
  (stored, wb) => {
    const {
      version,
      id = "",
      set,
    } = (stored ?? {}) as { version?: number; id?: string; set?: LimitSet };
    return version === 1 && areTexts(id) && set && isLimitSet(wb, set)
      ? { version, id, set }
      : undefined;
  },
);
