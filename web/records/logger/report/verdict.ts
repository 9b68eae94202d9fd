// What a report says in words.

import type { Breach, Guideline, Suspect } from "../../../../wasm/api/index.js";
import { dotted, sentences } from "../../../base/words.js";
import { withinCalendar } from "../../../controls/date-field.js";
import type { Status } from "../../../controls/status.js";
import { limitsSpan, swingRule } from "../../../limits/limits.js";
import type { Context } from "../../../state/context.js";
import { exclusionsOf, grouped } from "../../../storage/queries.js";
import type { Exclusion, Logger } from "../../../storage/records.js";
import type { Period } from "../../room/period.js";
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

/** Where the limits bound a set point, as ASHRAE's do, a short swing may pass them. */
const boundsSetPoint = (guideline: Guideline, quantity: Quantity): boolean => {
  const [swing, season] =
    quantity === "dryBulb"
      ? [guideline.temperatureSwing, guideline.temperatureSeason]
      : [guideline.humiditySwing, guideline.humiditySeason];
  return Boolean(season) && swing.reach !== null && !swing.asChange;
};

export function breachName(
  context: Context,
  guideline: Guideline,
  { quantity, rule }: Breach,
): string {
  const text = ruleText(context, guideline, quantity, rule) ?? "";
  return context.say(`logger.rules.${quantity}.${rule}`, {
    rule:
      rule === "limits" && boundsSetPoint(guideline, quantity)
        ? context.say("logger.rules.plusSwing", { span: text })
        : text,
  });
}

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

function monthsText({ say, locale }: Context, [first, last]: [number, number]): string {
  const format = new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" });
  const name = (month: number): string => format.format(Date.UTC(2001, month - 1));
  return first === last
    ? say("logger.verdict.inMonth", { month: name(first) })
    : say("logger.verdict.inMonths", { first: name(first), last: name(last) });
}

/** The verdict: a few words, and the shares behind them. */
export function statusOfRecord(
  context: Context,
  statistics: Statistics,
  length: "brief" | "full" = "full",
): Status {
  const { say } = context;
  const { concern, headline, trouble, months } = statistics.finding;
  const { outcome, guideline, shares } = statistics;
  const isThin = statistics.warnings.some(({ code }) => code === "low-coverage");
  return {
    concern,
    headline: headline || say("logger.verdict.unjudged"),
    detail: sentences(
      length === "brief" && outcome === "broken"
        ? say("logger.verdict.brief", {
            name: guideline?.name ?? "",
            met: share(context, shares.met),
            broken: share(context, shares.broken),
          })
        : complianceText(context, statistics),
      trouble !== headline && trouble !== "" && say("app.headline", { headline: trouble }),
      months && monthsText(context, months),
      isThin && say("logger.verdict.lowCoverage", { share: share(context, statistics.coverage) }),
    ),
  };
}

const dayInMs = 86_400_000;

/** The period that coverage is a share of. Where the readings fall well short of it, their own too. */
export function periodText(context: Context, statistics: Statistics, asked: Period): string {
  const { say, clockText } = context;
  const [first, last] = statistics.period;
  const { from = first, to = last } = asked;
  const whole = { start: clockText(from), end: clockText(to) };
  return Math.max(first - from, to - last) > dayInMs
    ? say("logger.report.readPeriod", { ...whole, first: clockText(first), last: clockText(last) })
    : say("logger.report.period", whole);
}

/** "8,760 readings", and "3 gaps" if there are any. */
export const countsOf = ({ say }: Context, { readings, gapPeriods }: Statistics): string[] => [
  say("logger.report.readings", { count: readings }),
  ...(gapPeriods.length > 0 ? [say("logger.report.gaps", { count: gapPeriods.length })] : []),
];

export const extentText = (context: Context, statistics: Statistics, asked: Period): string =>
  dotted(
    periodText(context, statistics, asked),
    ...countsOf(context, statistics),
    context.say("logger.report.covered", { share: share(context, statistics.coverage) }),
  );

export function offsetTexts(
  context: Context,
  { dryBulb, relativeHumidity }: Logger["offsets"],
): { temperature: string; humidity: string } {
  return {
    temperature: (dryBulb > 0 ? "+" : "") + context.difference(dryBulb, true),
    humidity: context.points(relativeHumidity, true),
  };
}

/** "20.0 °C and 50.0 % RH", with a dash for what is not known. */
export const climateText = (
  context: Context,
  dryBulb: number | null,
  humidity: number | null,
): string =>
  context.say("app.air", {
    temperature: dryBulb === null ? "–" : context.show(dryBulb, "temperature"),
    humidity: humidity === null ? "–" : context.show(humidity, "percent"),
  });

/** What the verdict rests on, beside the readings. */
export function grounds(
  context: Context,
  { baseline, outcome, judgedHours, hours }: Statistics,
  sensor: Logger,
): string[] {
  const { say } = context;
  const lines: string[] = [];
  if (baseline) {
    const air = climateText(context, baseline.dryBulb, baseline.relativeHumidity);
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
  const corrected = offsetTexts(context, offsets);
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

export function suspectText({ say, clockText }: Context, { kind, from, to }: Suspect): string {
  const when =
    from === to
      ? clockText(from)
      : say("logger.report.period", { start: clockText(from), end: clockText(to) });
  return say("logger.suspects.line", { when, what: say(`logger.suspects.${kind}`) });
}
