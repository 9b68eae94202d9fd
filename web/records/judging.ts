// The limits and the corrections by which a room's records are judged.

import type { ReportSpec } from "../../wasm/api/index.js";
import type { MeasureContext } from "../state/context.js";
import { type LimitSet, limitSetOf, limitsOf } from "../state/limit-set.js";
import { exclusionsOf } from "../storage/queries.js";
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

export function specFor(
  context: MeasureContext,
  room: Room | undefined,
  logger: Logger,
): ReportSpec {
  const { baseline, offsets, sampling, sensitivity, clockShiftHours } = logger;
  return {
    ...context.site,
    ...context.options,
    limits: limitsOf(limitsIn(context, room, logger)),
    baseline: {
      dryBulb: baseline.dryBulb ?? undefined,
      relativeHumidity: baseline.relativeHumidity ?? undefined,
    },
    offsets,
    clockShiftHours,
    exclusions: exclusionsOf(logger).map(({ from, to }) => [from, to]),
    sampling,
    mould: { sensitivity },
  };
}

/** "Bizot", or "Our own limits" where they have no name. */
export function limitsName(
  { say, tables }: MeasureContext,
  { limits, limitsName: name }: LimitSet,
): string {
  if (limits === "own") return name || say("limits.own");
  return tables.guidelines.find(({ id }) => id === limits)?.name ?? say("limits.none");
}
