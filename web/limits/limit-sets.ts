// Limits as they are stored: under a name of their own, or with a sensor.

import type { Wetbulb } from "../../wasm/api/index.js";
import { isLimitSet, type LimitSet } from "../state/limit-set.js";
import { areTexts, Collection, commit } from "../storage/collection.js";
import type { KeptLimits } from "./limits-form.js";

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

export const keptLimits = (wb: Wetbulb, changed: () => void): KeptLimits => ({
  sets: storedLimitSets.read(wb).items.map(({ set }) => set),
  keep(set) {
    commit([storedLimitSets.put({ version: 1, id: set.limitsName, set })]);
    changed();
  },
  forget(name) {
    commit([storedLimitSets.remove(name)]);
    changed();
  },
});
