import type { Series } from "../../../../wasm/api/index.js";
import type { Context } from "../../../state/context.js";
import { limitsOf } from "../../../state/limit-set.js";
import type { State } from "../../../state/state.js";
import { newId } from "../../../storage/collection.js";
import { asInterval, type Period } from "../report/period.js";
import type { Subject } from "../service.js";
import type { Sensor } from "./sensor.js";

const keys = new WeakMap<Series, string>();

export function keyOf(series: Series): string {
  if (!keys.has(series)) keys.set(series, newId());
  return keys.get(series) ?? "";
}

/** A sensor as the service is asked about it. */
export function subjectOf(
  { site, options, state }: Context,
  sensor: Sensor,
  period: Period,
): Subject {
  const { name, series, ownLimits, baseline, offsets, exclusions, sampling, sensitivity } = sensor;
  return {
    key: keyOf(series),
    name,
    spec: {
      ...site,
      ...options,
      period: asInterval(period),
      limits: limitsOf({ ...state, ...ownLimits } as State),
      baseline: {
        dryBulb: baseline.dryBulb ?? undefined,
        relativeHumidity: baseline.relativeHumidity ?? undefined,
      },
      offsets,
      exclusions: exclusions.map(({ from, to }) => [from, to]),
      sampling,
      mould: { sensitivity },
    },
  };
}
