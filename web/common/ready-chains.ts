// Chains of processes that Plan offers as examples, and a lesson goes through.

import type { State } from "../state/state.js";

const from = (firstValue: number, secondValue: number, processSteps: string): Partial<State> => ({
  first: "dryBulb",
  firstValue,
  second: "relativeHumidity",
  secondValue,
  processSteps,
});

export const readyChains = {
  winter: from(2, 85, "temperature:21"),
  cellar: from(26, 60, "temperature:15"),
  coil: from(26, 65, "temperature:9.5;temperature:20"),
  breath: from(34, 95, "mix:60,2,80"),
};
