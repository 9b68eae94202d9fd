import type { TemplateResult } from "lit";
import { capitalized } from "../../wasm/api/catalogue.js";
import type {
  Catalog,
  ChartLine,
  ChartSpec,
  Climate,
  Dimension,
  Formatted,
  NamedTables,
  UnitChoice,
  Wetbulb,
} from "../../wasm/api/index.js";
import { localeOf } from "../../wasm/api/languages.js";
import { type Say, sayIn, type TimeTexts, timeTextsIn } from "../base/words.js";
import { readingOf, type SolvedState } from "./reading.js";
import type { State } from "./state.js";

/** The place that a round has come to. */
export interface Visit {
  /** Its own limits, as keys of the state. Empty if it has none. */
  limits: Partial<State>;
}

/** What a view may ask of the calculator around it. */
export interface Shell {
  /** That of the host page or the browser, for where none is chosen. */
  ambientLanguage: string;
  set(patch: Partial<State>): void;
  /** Prints `sheet` in place of the view. */
  print(sheet: TemplateResult): void;
  visit: Visit | undefined;
  setVisit(visit: Visit | undefined): void;
  /** What the page around the calculator offers below the result. */
  offer(context: Context): unknown;
}

/** All that a view is drawn from. A new one is made for each state. */
export interface Context extends SolvedState, Shell, TimeTexts {
  language: string;
  /** For numbers and dates. */
  locale: string;
  wb: Wetbulb;
  state: State;
  units: UnitChoice;
  say: Say;
  /** The core's tables, with their names in the user's language. */
  tables: NamedTables;
  format(value: number, dimension: Dimension, uncertainty?: number): Formatted;
  /** "20.0 °C" */
  show(value: number, dimension: Dimension): string;
  /** "20 °C" */
  round(value: number, dimension: Dimension): string;
  /** A difference in conservators' words: "4.7 °C", or rounded "2 °C". */
  difference(kelvins: number, isRound?: boolean): string;
  /** The same for RH: "6 % RH", or signed "+6 % RH". */
  points(value: number, isSigned?: boolean): string;
  /** "74.6 % over water": below freezing, an RH means nothing without its phase. */
  showHumidity(air: Climate): string;
  /** "Dry bulb" */
  nameOf(quantity: string): string;
}

export const methodOf = ({
  tables,
  state,
}: Pick<Context, "tables" | "state">): Catalog["methods"][number] | undefined =>
  tables.methods.find(({ id }) => id === state.method);

const tablesByLanguage = new Map<string, NamedTables>();

function tablesIn(wb: Wetbulb, language: string): NamedTables {
  // The small core names less than the whole one, which may have taken its place.
  const key = `${language} ${"readLog" in wb}`;
  const tables =
    tablesByLanguage.get(key) ??
    (language === "en" ? { ...wb, ...wb.catalog } : wb.tablesIn(language));
  tablesByLanguage.set(key, tables);
  return tables;
}

const mostRemembered = 2000;
const formatted = new Map<string, Formatted>();

/** Remembers its answers, since most numbers on the page are the same after a keystroke. */
function formatter(wb: Wetbulb, units: UnitChoice): Context["format"] {
  const unitsKey = JSON.stringify(units);
  if (formatted.size > mostRemembered) formatted.clear();
  return (value, dimension, uncertainty) => {
    const key = [value, dimension, uncertainty, unitsKey].join();
    const answer = formatted.get(key) ?? wb.format(value, dimension, units, uncertainty);
    formatted.set(key, answer);
    return answer;
  };
}

export function makeContext(wb: Wetbulb, state: State, shell: Shell): Context {
  const language = state.language || shell.ambientLanguage;
  const locale = localeOf(language);
  const reading = readingOf(wb, { ...state, language });
  const units = reading.options.units as UnitChoice;
  const format = formatter(wb, units);
  const say = sayIn(language);
  const tables = tablesIn(wb, language);
  const phase =
    reading.options.saturationOver ?? methodOf({ tables, state })?.saturationOver ?? "water";
  return {
    ...shell,
    ...reading,
    ...timeTextsIn(locale),
    language,
    locale,
    wb,
    state,
    units,
    say,
    tables,
    format,
    show: (value, dimension) => format(value, dimension).text,
    round: (value, dimension) => format(value, dimension).roundText,
    difference: (kelvins, isRound) => {
      const { text, roundText, symbol } = format(kelvins, "temperatureDifference");
      return (isRound ? roundText : text).replace(symbol, format(0, "temperature").symbol);
    },
    points: (value, isSigned) =>
      say("app.humidityDifference", {
        amount:
          (isSigned && value > 0 ? "+" : "") +
          format(Number(value.toFixed(1)), "percent").roundText,
      }),
    showHumidity: ({ dryBulb, relativeHumidity }) => {
      const humidity = format(relativeHumidity, "percent").text;
      return dryBulb < 0 ? say(`app.humidityOver.${phase}`, { humidity }) : humidity;
    },
    nameOf: (quantity) =>
      capitalized(tables.quantities.find(({ id }) => id === quantity)?.name ?? quantity),
  };
}

/** `context` as it would be with `patch`, which is not applied. */
export const contextWith = (context: Context, patch: Partial<State>): Context =>
  makeContext(context.wb, { ...context.state, ...patch }, context);

/** The chart as the user has set it up, with nothing on it. */
export function plainChart({ state, site, options }: Context): ChartSpec {
  return {
    ...site,
    ...options,
    layout: state.layout,
    lines: state.lines.split(",").filter(Boolean) as ChartLine[],
  };
}
