import { capitalized } from "../../wasm/api/catalogue.js";
import type {
  Dimension,
  Formatted,
  MeasureApi,
  NamedTables,
  UnitChoice,
  Wetbulb,
} from "../../wasm/api/index.js";
import { localeOf } from "../../wasm/api/languages.js";
import { type Say, sayIn, type TimeTexts, timeTextsIn } from "../base/words.js";

/** The core, the language and the units. It stays the same object until one of them changes. */
export interface Environment<Library extends MeasureApi = Wetbulb> extends TimeTexts {
  wb: Library;
  language: string;
  /** For numbers and dates. */
  locale: string;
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
  /** "Dry bulb" */
  nameOf(quantity: string): string;
}

export type MeasureEnvironment = Environment<MeasureApi>;

const mostRemembered = 2000;

/** Remembers its answers, since most numbers on the page are the same after a keystroke. */
function formatter(wb: MeasureApi, units: UnitChoice): Environment["format"] {
  const answers = new Map<string, Formatted>();
  return (value, dimension, uncertainty) => {
    if (answers.size > mostRemembered) answers.clear();
    const key = `${value} ${dimension} ${uncertainty}`;
    const answer = answers.get(key) ?? wb.format(value, dimension, units, uncertainty);
    answers.set(key, answer);
    return answer;
  };
}

function newEnvironment<Library extends MeasureApi>(
  wb: Library,
  units: UnitChoice,
): Environment<Library> {
  const { language = "en" } = units;
  const locale = localeOf(language);
  const format = formatter(wb, units);
  const say = sayIn(language);
  const tables: NamedTables = language === "en" ? { ...wb, ...wb.catalog } : wb.tablesIn(language);
  return {
    ...timeTextsIn(locale),
    wb,
    language,
    locale,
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
    nameOf: (quantity) =>
      capitalized(tables.quantities.find(({ id }) => id === quantity)?.name ?? quantity),
  };
}

const known = new WeakMap<MeasureApi, Map<string, MeasureEnvironment>>();

/** `units` names the language too. */
export function environmentOf<Library extends MeasureApi>(
  wb: Library,
  units: UnitChoice,
): Environment<Library> {
  const ofThisCore = known.get(wb) ?? new Map<string, MeasureEnvironment>();
  const key = JSON.stringify(units);
  const environment = ofThisCore.get(key) ?? newEnvironment(wb, units);
  known.set(wb, ofThisCore.set(key, environment));
  return environment as Environment<Library>;
}
