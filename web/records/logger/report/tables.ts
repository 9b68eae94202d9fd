// A report's figures as rows, for the page, the document and CSV.

import type { Dimension, Summary } from "../../../../wasm/api/index.js";
import type { Label } from "../../../base/words.js";
import type { Context } from "../../../state/context.js";
import type { Statistics } from "../service.js";
import { breachName, duration, share } from "./verdict.js";

export interface Table {
  title: string;
  headings: string[];
  rows: string[][];
}

/** A table, with a word on what it leaves out or why it is empty. */
export interface Listing extends Table {
  remark?: string | undefined;
}

type Fact = readonly [string, string];

const number = (context: Context, value: number | null, dimension: Dimension): string =>
  value === null ? "–" : context.format(value, dimension).number;
const withUnit = (context: Context, name: string, dimension: Dimension): string =>
  context.say("app.withUnit", { name, unit: context.format(0, dimension).symbol });
const isoText = (time: number): string =>
  new Date(time).toISOString().slice(0, 16).replace("T", " ");

export function summaryTable(context: Context, statistics: Statistics): Table {
  const { say } = context;
  const columns: [string, Summary, Dimension, Dimension][] = [
    [say("logger.report.temperature"), statistics.dryBulb, "temperature", "temperatureDifference"],
    [say("logger.report.humidity"), statistics.relativeHumidity, "percent", "percent"],
    [say("logger.report.dewPoint"), statistics.dewPoint, "temperature", "temperatureDifference"],
  ];
  return {
    title: say("logger.report.summary"),
    headings: ["", ...columns.map(([name, , dimension]) => withUnit(context, name, dimension))],
    rows: (["mean", "minimum", "maximum", "meanSwing", "largestSwing"] as const).map((key) => [
      say(`logger.report.rows.${key}`),
      ...columns.map(([, summary, level, change]) =>
        number(context, summary[key], key.endsWith("Swing") ? change : level),
      ),
    ]),
  };
}

/** With `forMachines`, times are written as in ISO 8601, and numbers without their units. */
export function monthTable(
  context: Context,
  { months, guideline }: Statistics,
  forMachines = false,
): Table {
  const { say } = context;
  const percent = (value: number | null): string =>
    forMachines ? number(context, value, "percent") : share(context, value).replace(/\s%$/, "");
  const levels = (["mean", "minimum", "maximum"] as const).map((key) =>
    say(`logger.report.rows.${key}`),
  );
  const shares = [
    say("logger.tables.coverage"),
    ...(guideline ? [say("logger.shares.met"), say("logger.shares.broken")] : []),
  ];
  return {
    title: say("logger.tables.months"),
    headings: [
      say("logger.tables.month"),
      ...shares.map((name) => withUnit(context, name, "percent")),
      ...levels.map((name) => withUnit(context, name, "temperature")),
      ...levels.map((name) => say("logger.tables.ofHumidity", { name })),
    ],
    rows: months.map((month) => [
      forMachines ? isoText(month.start).slice(0, 7) : context.monthText(month.start),
      ...[month.coverage, month.shares.met, month.shares.broken]
        .slice(0, shares.length)
        .map(percent),
      ...[month.meanDryBulb, ...month.dryBulb].map((value) =>
        number(context, value, "temperature"),
      ),
      ...[month.meanHumidity, ...month.relativeHumidity].map((value) =>
        number(context, value, "percent"),
      ),
    ]),
  };
}

export function excursionTable(
  context: Context,
  { excursions }: Statistics,
  most: number,
  forMachines = false,
): Table {
  const { say } = context;
  return {
    title: say("logger.tables.excursions"),
    headings: [
      say("logger.tables.start"),
      say("logger.tables.kind"),
      say(forMachines ? "logger.tables.hours" : "logger.tables.length"),
      say("logger.tables.extreme"),
      ...(forMachines ? [say("logger.tables.unit")] : []),
    ],
    rows: excursions.slice(0, most).map(({ quantity, above, start, hours, extreme }) => {
      const kind = say(`logger.tables.kinds.${quantity}.${above ? "above" : "below"}`);
      const level = context.format(extreme, quantity === "dryBulb" ? "temperature" : "percent");
      return forMachines
        ? [isoText(start), kind, number(context, hours, "plain"), level.number, level.symbol]
        : [context.clockText(start), kind, duration(context, hours), level.text];
    }),
  };
}

function longestOf(context: Context, table: Table, count: number, ifNone: Label): Listing {
  const shown = table.rows.length;
  if (count === 0) return { ...table, remark: context.say(ifNone) };
  return count > shown
    ? { ...table, remark: context.say("logger.tables.longestOf", { count, shown }) }
    : table;
}

export const excursionListing = (context: Context, statistics: Statistics, most: number): Listing =>
  longestOf(
    context,
    excursionTable(context, statistics, most),
    statistics.excursionCount,
    "logger.tables.noExcursions",
  );

/** The longest, in order of time. */
export function gapListing(context: Context, { gapPeriods }: Statistics, most: number): Listing {
  const { say, clockText } = context;
  const rows = [...gapPeriods]
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))
    .slice(0, most)
    .sort((a, b) => a[0] - b[0])
    .map(([from, to]) => [clockText(from), clockText(to), duration(context, (to - from) / 3600e3)]);
  const headings = [
    say("logger.tables.lastBefore"),
    say("logger.tables.firstAfter"),
    say("logger.tables.length"),
  ];
  return longestOf(
    context,
    { title: say("logger.tables.gaps"), headings, rows },
    gapPeriods.length,
    "logger.tables.noGaps",
  );
}

export function csvOf({ wb, units }: Context, { headings, rows }: Table): string {
  const cell = (text: string): string =>
    /^[−\d.,]+$|^–$/.test(text) ? text.replace("−", "-").replace("–", "") : wb.csvText(text);
  return [headings, ...rows]
    .map((row) => `${row.map(cell).join(units.decimalComma ? ";" : ",")}\r\n`)
    .join("");
}

export function ruleFacts(
  context: Context,
  { guideline, shares, withinLimits, brokenRules }: Statistics,
): Fact[] {
  const { say } = context;
  if (!guideline) return [];
  const fact = (name: keyof typeof shares): Fact => [
    say(`logger.shares.${name}`),
    share(context, shares[name]),
  ];
  return [
    fact("met"),
    fact("broken"),
    ...brokenRules.map(
      (breach): Fact => [
        say("logger.report.broken", { rule: breachName(context, guideline, breach) }),
        share(context, breach.share),
      ],
    ),
    fact("undecided"),
    fact("missing"),
    [say("logger.report.within"), share(context, withinLimits)],
  ];
}

export function otherFacts(context: Context, statistics: Statistics): Fact[] {
  const { say } = context;
  const { lifetimeMultiplier, preservationIndex, historicBand, relativeHumidity, mould } =
    statistics;
  const band = ([low, high]: [number, number]): string =>
    say("plan.limits.between", {
      low: context.points(low, true),
      high: context.points(high, true),
    });
  const rows: Fact[] = statistics.exposures.flatMap(
    ({ threshold, share: percent, longestHours }): Fact[] => [
      [say("logger.report.above", { threshold }), share(context, percent)],
      ...(longestHours > 0
        ? [[say("logger.report.longestSpell"), duration(context, longestHours)] as const]
        : []),
    ],
  );
  if (relativeHumidity.largestSwingAt !== null)
    rows.unshift([
      say("logger.report.largestSwingAt"),
      context.clockText(relativeHumidity.largestSwingAt),
    ]);
  const mouldFigure = (value: number): string =>
    value < 0.01
      ? say("logger.report.negligible")
      : context.round(Number(value.toFixed(2)), "plain");
  if (mould.germination !== null)
    rows.push(
      [say("logger.report.germination"), mouldFigure(mould.germination)],
      [say("logger.report.mouldIndex"), mouldFigure(mould.index ?? 0)],
    );
  if (lifetimeMultiplier !== null)
    rows.push([say("logger.report.multiplier"), context.show(lifetimeMultiplier, "plain")]);
  if (preservationIndex !== null)
    rows.push([say("plan.collection.index"), preservationIndex.toFixed(0)]);
  rows.push([
    say("logger.report.historic"),
    historicBand ? band(historicBand.percentiles) : say("logger.report.needsYear"),
  ]);
  if (historicBand) rows.push([say("logger.report.widened"), band(historicBand.widened)]);
  return rows;
}
