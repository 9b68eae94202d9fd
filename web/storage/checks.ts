import type { Wetbulb } from "../../wasm/api/index.js";
import { areTexts, Collection } from "./collection.js";

/** A hygrometer's check as it is stored. A change needs a new version. */
export interface Check {
  version: 1;
  id: string;
  name: string;
  /** "2026-03-02" */
  date: string;
  /** As a link's key `checks`. */
  points: string;
  tolerance: number;
  /** What was found that day, at that day's pressure: RH points to add to each reading. */
  offset: number;
  verdict: "inside" | "too-close" | "outside";
}

export const storedChecks = new Collection<Check>("wetbulb.check.", (stored) => {
  const check = stored as Check | null | undefined;
  const isCheck =
    check?.version === 1 &&
    areTexts(check.id, check.name, check.date, check.points) &&
    [check.tolerance, check.offset, Date.parse(check.date)].every(Number.isFinite) &&
    ["inside", "too-close", "outside"].includes(check.verdict);
  return isCheck ? check : undefined;
});

/** The latest first. */
export const checksByDate = (wb: Wetbulb): Check[] =>
  [...storedChecks.read(wb).items].sort((a, b) => b.date.localeCompare(a.date));
