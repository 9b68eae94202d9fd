import type { MeasureApi } from "../../wasm/api/index.js";
import { environmentOf } from "./environment.js";
import { attempt, readingOf } from "./reading.js";
import type { Key, State } from "./state.js";

/** Between them, these two use every setting of a reading. */
const probes = [
  { first: "dryBulb", firstValue: 20, second: "wetBulb", secondValue: 12 },
  { first: "dryBulb", firstValue: 20, second: "relativeHumidity", secondValue: 50 },
] as const;

/** The fields that the core objects to in these settings, whatever the reading. */
function faultyFields(wb: MeasureApi, state: State): string[] {
  const environment = environmentOf(wb, {});
  const errors = probes.flatMap((probe) => {
    const { error, limitsError } = readingOf(environment, { ...state, ...probe }).glance;
    return [error, limitsError];
  });
  const range = {
    dryBulb: [state.chartLow, state.chartHigh] as [number, number],
    mixingRatio: state.chartTop,
  };
  const chartError =
    state.chartRange === "fixed" ? attempt(() => wb.chartRange({ range })).error : undefined;
  return [...errors, chartError]
    .flatMap((error) => error?.field ?? [])
    .filter((field) => !probes.some(({ first, second }) => field === first || field === second));
}

/** Whether `state` can be calculated with, now that the settings `changed` have. */
export function areSettingsSound(wb: MeasureApi, state: State, changed: Key[]): boolean {
  const numbers = changed.map((key) => state[key]).filter((value) => typeof value === "number");
  if (numbers.length === 0) return true;
  return !numbers.some(Number.isNaN) && faultyFields(wb, state).length === 0;
}
