// What a board's attributes say.

import type { LogOptions, Wetbulb } from "../../wasm/api/index.js";
import { applyAttributes } from "../host/attributes.js";
import { type Environment, environmentOf } from "../state/environment.js";
import { type LimitSet, limitSetOf } from "../state/limit-set.js";
import { readingOf, unitsOf } from "../state/reading.js";
import { initialState, type State } from "../state/state.js";
import { type Clock, clockIn } from "./clock.js";

export interface BoardSettings {
  environment: Environment;
  theme: State["theme"];
  limits: LimitSet;
  /** For files that have a wet bulb. */
  options: LogOptions;
  clock: Clock;
  hasOwnZone: boolean;
  maxAgeHours: number | undefined;
  refreshMinutes: number;
  /** A sentence for each attribute that could not be used. */
  faults: string[];
}

export function settingsOf(wb: Wetbulb, element: Element, ambientLanguage: string): BoardSettings {
  const applied = applyAttributes(
    wb,
    element,
    element.getAttributeNames(),
    initialState,
    ambientLanguage,
  );
  const state = { ...initialState, ...applied.patch };
  const environment = environmentOf(wb, unitsOf(wb, state, state.language || ambientLanguage));
  const { say } = environment;
  const faults = [...applied.faults.values()].filter(Boolean);
  const refuse = (name: string, fault: string): undefined =>
    void faults.push(say("app.badAttribute", { name, fault }));
  const numberIn = (name: string, least: number, most: number): number | undefined => {
    const text = element.getAttribute(name);
    if (text === null) return undefined;
    const value = Number(text);
    return value >= least && value <= most
      ? value
      : refuse(name, say("board.needsNumber", { least, most }));
  };
  let clock: Clock | undefined;
  try {
    const zone = element.getAttribute("time-zone")?.trim();
    if (zone) clock = clockIn(zone);
  } catch {
    refuse("time-zone", say("board.needsZone"));
  }
  const { site, options } = readingOf(environment, state);
  return {
    environment,
    theme: state.theme,
    limits: limitSetOf(state),
    options: { ...site, ...options },
    clock: clock ?? clockIn(),
    hasOwnZone: Boolean(clock),
    maxAgeHours: numberIn("max-age", 0.1, 10_000),
    refreshMinutes: numberIn("refresh", 1, 1440) ?? 5,
    faults,
  };
}
