// Limits as they are stored: under a name of their own, or with a sensor.

import { isLimitSet, type LimitSet } from "../state/limit-set.js";
import { areTexts, Collection } from "../storage/collection.js";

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
