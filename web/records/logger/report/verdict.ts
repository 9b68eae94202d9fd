// What a report says in words.

import type { Breach, Guideline } from "../../../../wasm/api/index.js";
import { sentences } from "../../../base/words.js";
import { withinCalendar } from "../../../controls/date-field.js";
import { limitsSpan, swingRule } from "../../../limits/limits.js";
import type { Context } from "../../../state/context.js";
import { exclusionsOf, grouped } from "../../../storage/queries.js";
import type { Exclusion, Logger } from "../../../storage/records.js";
import type { Statistics } from "../service.js";

type Quantity = Breach["quantity"];

/** A brief lapse must not round away to 100 % or to nothing. */
export function share(context: Context, percent: number | null | undefined): string {
  if (typeof percent !== "number") return "–";
  if (percent > 99.9 && percent < 100 - 1e-9) return `> ${context.show(99.9, "percent")}`;
  return percent > 1e-9 && percent < 0.1
    ? `< ${context.show(0.1, "percent")}`
    : context.show(percent, "percent");
}

export function duration(context: Context, hours: number): string {
  const { say } = context;
  const rough = (value: number): string => context.round(Number(value.toFixed(1)), "plain");
  if (hours < 1)
    return say("logger.report.minutes", { minutes: rough(Math.ceil(60 * hours - 1e-6)) });
  return hours < 48
    ? say("logger.report.hours", { hours: rough(hours) })
    : say("logger.report.days", { days: rough(hours / 24) });
}

function seasonRule(
  context: Context,
  quantity: Quantity,
  season: [number, number] | undefined,
): string | undefined {
  if (!season) return undefined;
  const amount = (value: number): string =>
    quantity === "dryBulb"
      ? context.difference(Math.abs(value), true)
      : context.points(Math.abs(value));
  return season[1] === 0
    ? context.say("logger.rules.noSeason")
    : context.say("logger.rules.season", { down: amount(season[0]), up: amount(season[1]) });
}

/** Nothing where the guideline has no such rule. */
function ruleText(
  context: Context,
  guideline: Guideline,
  quantity: Quantity,
  rule: Breach["rule"],
): string | undefined {
  const ofHumidity = quantity === "relativeHumidity";
  if (rule === "limits") return limitsSpan(context, guideline, quantity);
  if (rule === "fluctuation")
    return swingRule(
      context,
      ofHumidity ? guideline.humiditySwing : guideline.temperatureSwing,
      ofHumidity,
    );
  return seasonRule(
    context,
    quantity,
    ofHumidity ? guideline.humiditySeason : guideline.temperatureSeason,
  );
}

export const breachName = (
  context: Context,
  guideline: Guideline,
  { quantity, rule }: Breach,
): string =>
  context.say(`logger.rules.${quantity}.${rule}`, {
    rule: ruleText(context, guideline, quantity, rule) ?? "",
  });

export const rulesInFull = (context: Context, guideline: Guideline, quantity: Quantity): string =>
  (["limits", "fluctuation", "seasonal"] as const)
    .map((rule) => ruleText(context, guideline, quantity, rule))
    .filter(Boolean)
    .join("; ");

function complianceText(
  context: Context,
  { guideline, outcome, shares, brokenRules, withinLimits, dryBulb, relativeHumidity }: Statistics,
): string {
  const { say } = context;
  if (!guideline) {
    const range = (
      { minimum, maximum }: Statistics["dryBulb"],
      dimension: "temperature" | "percent",
    ): string =>
      minimum === null || maximum === null
        ? "–"
        : say("plan.limits.between", {
            low: context.show(minimum, dimension),
            high: context.show(maximum, dimension),
          });
    return say("logger.verdict.noLimits", {
      temperature: range(dryBulb, "temperature"),
      humidity: range(relativeHumidity, "percent"),
    });
  }
  const { name } = guideline;
  if (outcome === "met") return say("logger.verdict.met", { name });
  const [worst] = brokenRules;
  const broken =
    worst &&
    say("logger.verdict.broken", {
      name,
      share: share(context, shares.broken),
      rule: breachName(context, guideline, worst),
    });
  if (outcome === "broken")
    return sentences(
      broken,
      shares.met > 0 && say("logger.verdict.metFor", { share: share(context, shares.met) }),
    );
  return sentences(
    say("logger.verdict.undecided", { name, share: share(context, shares.undecided) }),
    broken,
    withinLimits === null
      ? say("logger.verdict.lacksChannel", { name })
      : say("logger.verdict.within", { share: share(context, withinLimits) }),
  );
}

/** The headline. */
export function verdict(context: Context, statistics: Statistics): string {
  const isThin = statistics.warnings.some(({ code }) => code === "low-coverage");
  return sentences(
    complianceText(context, statistics),
    isThin &&
      context.say("logger.verdict.lowCoverage", { share: share(context, statistics.coverage) }),
  );
}

const dayInMs = 86_400_000;

/** The period that coverage is a share of. Where the readings fall well short of it, their own too. */
export function periodText(
  context: Context,
  { period: [first, last] }: Statistics,
  [start, end]: [number, number],
): string {
  const { say, clockText } = context;
  const whole = { start: clockText(start), end: clockText(end) };
  return Math.max(first - start, end - last) > dayInMs
    ? say("logger.report.readPeriod", { ...whole, first: clockText(first), last: clockText(last) })
    : say("logger.report.period", whole);
}

/** What the verdict rests on, beside the readings. */
export function grounds(
  context: Context,
  { baseline, outcome, judgedHours, hours }: Statistics,
  sensor: Logger,
): string[] {
  const { say } = context;
  const lines: string[] = [];
  if (baseline) {
    const shown = (value: number | null, dimension: "temperature" | "percent"): string =>
      value === null ? "–" : context.show(value, dimension);
    const air = say("app.air", {
      temperature: shown(baseline.dryBulb, "temperature"),
      humidity: shown(baseline.relativeHumidity, "percent"),
    });
    const isGiven = sensor.baseline.dryBulb !== null && sensor.baseline.relativeHumidity !== null;
    lines.push(
      say(
        `logger.verdict.baseline.${baseline.isShortMean ? "short" : isGiven ? "given" : "year"}`,
        { air },
      ),
    );
  }
  if (outcome === "met" && judgedHours < 0.99 * hours)
    lines.push(
      say("logger.verdict.judged", {
        judged: duration(context, judgedHours),
        all: duration(context, hours),
      }),
    );
  return lines;
}

/** One period, or several that have one reason. */
export function exclusionText({ say, clockText }: Context, periods: Exclusion[]): string {
  const start = clockText(withinCalendar(periods[0]?.from ?? 0));
  const { to = 0, reason = "" } = periods[periods.length - 1] ?? {};
  const words = { start, end: clockText(withinCalendar(to)), reason };
  return periods.length > 1
    ? say("logger.document.excludedMany", { ...words, count: periods.length })
    : say("logger.document.excluded", words);
}

/** Each by itself, but together where more than `mostAlike` have one reason. */
export const exclusionGroups = (logger: Logger, mostAlike: number): Exclusion[][] =>
  [...grouped(exclusionsOf(logger), ({ reason }) => reason).values()].flatMap((alike) =>
    alike.length > mostAlike ? [alike] : alike.map((period) => [period]),
  );

/** What was excluded or corrected, and why. */
export function changes(context: Context, logger: Logger, mostAlike = 1): string[] {
  const { say } = context;
  const { offsets, offsetReason, sampling, clockShiftHours } = logger;
  const corrected = {
    temperature: (offsets.dryBulb > 0 ? "+" : "") + context.difference(offsets.dryBulb, true),
    humidity: context.points(offsets.relativeHumidity, true),
  };
  const isCorrected = offsets.dryBulb !== 0 || offsets.relativeHumidity !== 0;
  return [
    ...(isCorrected
      ? [
          offsetReason
            ? say("logger.document.correctedFor", { ...corrected, reason: offsetReason })
            : say("logger.document.corrected", corrected),
        ]
      : []),
    ...(sampling === "on-change" ? [say("logger.document.held")] : []),
    ...(clockShiftHours === 0
      ? []
      : [
          say(clockShiftHours > 0 ? "logger.document.later" : "logger.document.earlier", {
            duration: duration(context, Math.abs(clockShiftHours)),
          }),
        ]),
    ...exclusionGroups(logger, mostAlike).map((periods) => exclusionText(context, periods)),
  ];
}
