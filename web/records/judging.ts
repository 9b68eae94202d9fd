// The limits and the corrections by which a room's records are judged.

import type { MeasureContext } from "../state/context.js";
import { type LimitSet, limitSetOf } from "../state/limit-set.js";
import type { Logger, Room } from "../storage/records.js";

/** So that the example has something to show before any limits are chosen. */
export const exampleLimits = "bizot";

/** A logger's own, or else its room's own, or else those in the settings. Outdoors has none. */
export function limitsIn(
  { state }: MeasureContext,
  room: Room | undefined,
  logger?: Logger,
): LimitSet {
  const general = limitSetOf(state);
  if (room?.kind === "outdoors") return { ...general, limits: "" };
  if (room?.isExample) general.limits ||= exampleLimits;
  return logger?.limits ?? room?.limits ?? general;
}

/** "Bizot", or "Our own limits" where they have no name. */
export function limitsName(
  { say, tables }: MeasureContext,
  { limits, limitsName: name }: LimitSet,
): string {
  if (limits === "own") return name || say("limits.own");
  return tables.guidelines.find(({ id }) => id === limits)?.name ?? say("limits.none");
}
