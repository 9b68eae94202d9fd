// The one value that limits are, wherever they are chosen or stored.

import type { Limits } from "../../wasm/api/index.js";
import type { State } from "./state.js";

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

export const limitSetOf = (state: LimitSet): LimitSet =>
  Object.fromEntries(keys.map((key) => [key, state[key]])) as unknown as LimitSet;

/** As the core takes them. Nothing where none are chosen. */
export function limitsOf(set: LimitSet): Limits | undefined {
  if (set.limits !== "own") return (set.limits || undefined) as Limits | undefined;
  const swing = (reach: number): { reach: number } | undefined => (reach ? { reach } : undefined);
  return {
    name: set.limitsName,
    temperatureSwing: swing(set.temperatureSwing),
    humiditySwing: swing(set.humiditySwing),
    dryBulb: [set.minTemperature, set.maxTemperature],
    relativeHumidity: [set.minHumidity, set.maxHumidity],
  };
}
