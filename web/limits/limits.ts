import type {
  Assessment,
  Fluctuation,
  Guideline,
  Limits,
  Standing,
  Zone,
} from "../../wasm/api/index.js";
import type { Context, MeasureContext } from "../state/context.js";
import type { MeasureEnvironment } from "../state/environment.js";
import { limitsOf } from "../state/limit-set.js";
import { type Attempt, attempt } from "../state/reading.js";

/** The chosen limits, whether or not there is a reading to hold against them. */
export function guidelineOf({ wb, state, units }: MeasureContext): Attempt<Guideline> | undefined {
  const chosen = limitsOf(state);
  return chosen && attempt(() => wb.resolveLimits(chosen, units));
}

/** The chosen limits, unless they are wrong as they stand. Their form then says why. */
export const usableLimits = ({ state, glance }: MeasureContext): Limits | undefined =>
  glance.limitsError ? undefined : limitsOf(state);

const zonesByLimits = new WeakMap<MeasureEnvironment, { key: string; zones: Zone[] }>();

/** The limits stay the same from key to key, so the core is asked only when they change. */
export function limitZones(context: MeasureContext): Zone[] {
  const key = JSON.stringify(limitsOf(context.state) ?? "");
  const known = zonesByLimits.get(context.environment);
  if (known?.key === key) return known.zones;
  const guideline = guidelineOf(context)?.value;
  const zones = guideline
    ? [
        {
          dryBulb: guideline.dryBulb,
          relativeHumidity: guideline.relativeHumidity,
          label: guideline.name,
        },
      ]
    : [];
  zonesByLimits.set(context.environment, { key, zones });
  return zones;
}

export function assessed({
  wb,
  state,
  pair,
  site,
  options,
  uncertainty,
}: Context): Assessment | undefined {
  const chosen = limitsOf(state);
  return (
    chosen &&
    attempt(() => wb.assess({ ...pair, ...site }, chosen, { ...options, uncertainty })).value
  );
}

export function sentence(context: MeasureContext, assessment: Assessment): string {
  const { guideline, verdict, dryBulb, relativeHumidity } = assessment;
  const { say } = context;
  const clause = (standing: Standing, humidity: boolean): string[] => {
    if (standing.verdict !== verdict || standing.excess === null || standing.limit === null)
      return [];
    const distance = Math.abs(standing.excess);
    const side = standing.excess > 0 === standing.upper ? "above" : "below";
    return [
      say(
        `limits.${humidity ? "humidity" : "temperature"}.${side}.${standing.upper ? "upper" : "lower"}`,
        {
          distance: humidity ? context.points(distance) : context.difference(distance),
          limit: context.round(standing.limit, humidity ? "percent" : "temperature"),
        },
      ),
    ];
  };
  const said = { verdict: assessment.headline, name: guideline.name };
  const [first, second] = [...clause(relativeHumidity, true), ...clause(dryBulb, false)];
  if (!first) return say("plan.limits.verdict.alone", said);
  return second
    ? say("plan.limits.verdict.both", { ...said, first, second })
    : say("plan.limits.verdict.one", { ...said, first });
}

/** A guideline's rule on how far a quantity may move, or nothing if it has none. */
export function swingRule(
  context: MeasureContext,
  { reach, hours, asChange, trailing }: Fluctuation,
  ofHumidity: boolean,
): string | undefined {
  const { say } = context;
  if (reach === null) return undefined;
  const amount = ofHumidity ? context.points(reach) : context.difference(reach, true);
  if (asChange) return say("plan.limits.changeWithin", { amount, hours });
  return trailing
    ? say("plan.limits.aboutLastMean", { amount, hours })
    : say("plan.limits.aboutMean", { amount, days: hours / 24 });
}

/** "16 °C to 25 °C", without a side that is open. */
export function limitsSpan(
  context: MeasureContext,
  guideline: Guideline,
  quantity: "dryBulb" | "relativeHumidity",
): string {
  const { say } = context;
  const { range: whole = [0, 0], dimension = "plain" } =
    context.tables.quantities.find(({ id }) => id === quantity) ?? {};
  const [least, most] = guideline[quantity];
  const low = least > whole[0] && context.round(least, dimension);
  const high = most < whole[1] && context.round(most, dimension);
  if (low && high) return say("plan.limits.between", { low, high });
  if (low) return say("plan.limits.from", { low });
  return high ? say("plan.limits.upTo", { high }) : say("plan.limits.noLimit");
}
