import { WetbulbError } from "../../wasm/api/error.js";
import type {
  Air,
  Dimension,
  Given,
  GivenQuantity,
  Glance,
  Instrument,
  MeasureApi,
  Options,
  Site,
  ThermometerCorrections,
  UnitChoice,
} from "../../wasm/api/index.js";
import { localeOf } from "../../wasm/api/languages.js";
import type { MeasureEnvironment } from "./environment.js";
import { limitsOf } from "./limit-set.js";
import type { State } from "./state.js";

export type Attempt<T> =
  { value: T; error?: undefined } | { value?: undefined; error: WetbulbError };

/** Runs a call to the core, and returns its refusal in place of throwing it. */
export function attempt<T>(call: () => T): Attempt<T> {
  try {
    return { value: call() };
  } catch (error) {
    if (error instanceof WetbulbError) return { error };
    throw error;
  }
}

type Habits = Pick<UnitChoice, "decimalComma" | "dates" | "twelveHours">;

// The first use of a locale costs as much as starting the core, so the commonest are not asked.
const habits = new Map<string, Habits>([
  ["en-GB", { decimalComma: false, dates: "dayFirst" }],
  ...["en", "en-US"].map((locale): [string, Habits] => [
    locale,
    { decimalComma: false, dates: "monthFirst", twelveHours: true },
  ]),
  ...["de", "de-DE", "fr", "fr-FR", "es", "es-ES", "it", "it-IT", "nl", "nl-NL"].map(
    (locale): [string, Habits] => [locale, { decimalComma: true, dates: "dayFirst" }],
  ),
]);

function habitsOf(locale: string): Habits {
  const found = habits.get(locale) ?? {
    decimalComma: (0.5).toLocaleString(locale).includes(","),
    dates:
      new Intl.DateTimeFormat(locale, { dateStyle: "medium" }).formatToParts(0)[0]?.type === "month"
        ? "monthFirst"
        : "dayFirst",
    twelveHours: new Intl.DateTimeFormat(locale, { hour: "numeric" }).resolvedOptions().hour12,
  };
  habits.set(locale, found);
  return found;
}

export function unitsOf(wb: MeasureApi, state: State, language: string): UnitChoice {
  const chosen = wb.catalog.chosenDimensions
    .map((dimension) => [dimension, state[`${dimension}Unit`]])
    .filter(([, unit]) => unit);
  return {
    system: state.units,
    ...habitsOf(localeOf(language)),
    language,
    ...Object.fromEntries(chosen),
  };
}

export function dimensionOf(wb: MeasureApi, quantity: string): Dimension {
  return wb.catalog.quantities.find(({ id }) => id === quantity)?.dimension ?? "plain";
}

function siteOf({ pressureFrom, pressure, altitude, seaLevelPressure }: State): Site {
  if (pressureFrom === "barometer") return { pressure };
  return pressureFrom === "report" ? { altitude, seaLevelPressure } : { altitude };
}

function instrumentOf({
  instrument,
  coefficient,
  airSpeed,
  bulbRadius,
}: State): Instrument | undefined {
  if (instrument === "coefficient") return { coefficient };
  return instrument === "ventilated" ? { airSpeed, bulbRadius } : instrument || undefined;
}

/** The state, as the core is asked about it, and the core's answer. */
export interface SolvedState {
  /** The digits in the fields. */
  read: Given;
  /** The same with the thermometers' corrections. */
  pair: Given;
  site: Site;
  options: Options;
  uncertainty: Given;
  air: Air | undefined;
  error: WetbulbError | undefined;
  /** Its figures as text, and what it means by the chosen limits. */
  glance: Glance;
}

/** Nothing unless a correction is set, and the reading is a psychrometer's. */
export function correctionsOf(state: State): ThermometerCorrections | undefined {
  const applies = [state.first, state.second].sort().join() === "dryBulb,wetBulb";
  if (!applies || (state.dryCorrection === 0 && state.wetCorrection === 0)) return undefined;
  return { dryBulb: state.dryCorrection, wetBulb: state.wetCorrection };
}

/** The values for the two fields at which the reading is `air`, allowing for corrections. */
export function digitsFor(wb: MeasureApi, state: State, air: Air | undefined): [number, number] {
  const inAir = (quantity: GivenQuantity): number => air?.[quantity] ?? Number.NaN;
  const exact: Given = { [state.first]: inAir(state.first), [state.second]: inAir(state.second) };
  const corrections = correctionsOf(state);
  const read = corrections ? wb.asRead(exact, corrections) : exact;
  return [read[state.first] ?? Number.NaN, read[state.second] ?? Number.NaN];
}

export function readingOf({ wb, units }: MeasureEnvironment, state: State): SolvedState {
  const read = { [state.first]: state.firstValue, [state.second]: state.secondValue };
  const site = siteOf(state);
  const options: Options = {
    method: state.method,
    instrument: instrumentOf(state),
    bulb: state.bulb || undefined,
    saturationOver: state.saturationOver || undefined,
    units,
  };
  const uncertainty: Given = {};
  for (const quantity of Object.keys(read) as GivenQuantity[]) {
    const dimension = dimensionOf(wb, quantity);
    if (dimension === "temperature") uncertainty[quantity] = state.thermometerUncertainty;
    if (dimension === "percent") uncertainty[quantity] = state.hygrometerUncertainty;
  }
  const corrections = correctionsOf(state);
  const glance = wb.glance({
    ...options,
    uncertainty,
    read: { ...read, ...site },
    corrections,
    limits: limitsOf(state),
  });
  const { air, error, corrected } = glance;
  return {
    read,
    pair: corrected ? { dryBulb: corrected.dryBulb, wetBulb: corrected.wetBulb } : read,
    site,
    options,
    uncertainty,
    air,
    error: error && new WetbulbError(error.code, error.message, error.field, error),
    glance,
  };
}
