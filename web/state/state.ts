import type { ChosenDimension, GivenQuantity, MeasureApi } from "../../wasm/api/index.js";
import { languages } from "../../wasm/api/languages.js";
import {
  choice,
  flag,
  ids,
  list,
  navigation,
  number,
  type Parameter,
  personal,
  setting,
  text,
} from "./schema.js";

/** Those that are registered in views.ts. */
export const viewNames: string[] = [];

export const givable = (wb: MeasureApi): GivenQuantity[] =>
  ids(wb.catalog.quantities.filter((quantity) => quantity.partners.length > 0)) as GivenQuantity[];

/** An empty choice means the unit system's own. */
const unit = (dimension: ChosenDimension): Parameter<string> =>
  setting(
    choice("", (wb) => [
      "",
      ...ids(wb.catalog.units.filter((entry) => entry.dimension === dimension)),
    ]),
  );

// Links and stored settings name only what differs from these initial values, so the names and
// the values are both part of format 1. A view that is to start otherwise has `linkDefaults`.

/** The settings on which the numbers depend. */
export const siteAndInstrument = {
  pressureFrom: setting(choice("altitude", () => ["altitude", "barometer", "report"])),
  altitude: setting(number(0, "length")),
  pressure: setting(number(101325, "pressure")),
  seaLevelPressure: setting(number(101325, "pressure")),

  method: setting(choice("reference", (wb) => ids(wb.catalog.methods))),
  instrument: setting(
    choice("", (wb) => ["", ...ids(wb.catalog.instruments), "ventilated", "coefficient"]),
  ),
  coefficient: setting(number(0.00066, "plain")),
  airSpeed: setting(number(3, "speed")),
  bulbRadius: setting(number(0.003, "radius")),
  bulb: setting(choice("", (wb) => ["", ...wb.catalog.bulbs])),
  saturationOver: setting(choice("", (wb) => ["", ...wb.catalog.phases])),
  thermometerUncertainty: setting(number(0.2, "temperatureDifference")),
  hygrometerUncertainty: setting(number(2, "percent")),
  dryCorrection: setting(number(0, "temperatureDifference")),
  wetCorrection: setting(number(0, "temperatureDifference")),
};

const shared = {
  view: navigation(choice("measure", () => viewNames)),
  views: list("", () => viewNames),
  theme: personal(choice("auto", () => ["auto", "light", "dark"])),
  /** Empty for that of the host page or the browser. */
  language: personal(choice("", () => ["", ...languages()])),
  /** The small widget, and the view for a projector. */
  compact: flag(),
  present: navigation(flag()),

  first: choice("dryBulb", givable),
  firstValue: number(20, "plain"),
  second: choice("wetBulb", givable),
  secondValue: number(15, "plain"),

  ...siteAndInstrument,

  units: setting(choice("si", () => ["si", "us"])),
  temperatureUnit: unit("temperature"),
  pressureUnit: unit("pressure"),
  lengthUnit: unit("length"),
  massRatioUnit: unit("massRatio"),
  vaporDensityUnit: unit("vaporDensity"),
  enthalpyUnit: unit("enthalpy"),

  layout: setting(choice("carrier", (wb) => wb.catalog.layouts)),
  lines: setting(list("relativeHumidity,wetBulb", (wb) => wb.catalog.chartLines)),
  chartRange: setting(choice("auto", () => ["auto", "fixed"])),
  chartLow: setting(number(0, "temperature")),
  chartHigh: setting(number(40, "temperature")),
  chartTop: setting(number(0.025, "massRatio")),

  limits: setting(choice("", (wb) => ["", ...ids(wb.guidelines), "own"])),
  minTemperature: setting(number(16, "temperature")),
  maxTemperature: setting(number(25, "temperature")),
  minHumidity: setting(number(40, "percent")),
  maxHumidity: setting(number(60, "percent")),
  limitsName: setting(text()),
  temperatureSwing: setting(number(0, "temperatureDifference")),
  humiditySwing: setting(number(0, "percent")),
};

type SharedParameters = typeof shared;
/** Each view adds its own keys to this type, and their values when it is registered. */
export interface ParameterTable extends SharedParameters {}

export type Key = keyof ParameterTable;
export type State = { [K in Key]: ParameterTable[K]["initial"] };
export type NumberKey = { [K in Key]: State[K] extends number ? K : never }[Key];
export type TextKey = Exclude<Key, NumberKey>;

export const parameters = {} as ParameterTable;
export const initialState = {} as State;

export function addParameters(table: Record<string, Parameter<unknown>>): void {
  Object.assign(parameters, table);
  for (const [key, { initial }] of Object.entries(table))
    Object.assign(initialState, { [key]: initial });
}
addParameters(shared);

export const keys = (): Key[] => Object.keys(parameters) as Key[];
export const isKey = (name: string): name is Key =>
  Object.getOwnPropertyDescriptor(parameters, name) !== undefined;

/** The part of `state` under these keys. */
export const pick = (state: State, chosen: Key[]): Partial<State> =>
  Object.fromEntries(chosen.map((key) => [key, state[key]]));

export const changedKeys = (state: State, from: State = initialState): Key[] =>
  keys().filter((key) => !Object.is(state[key], from[key]));

/** In a link or attributes written by hand, a pressure says by itself where it comes from. */
export function withPressureSource(patch: Partial<State>): Partial<State> {
  if ("seaLevelPressure" in patch) return { pressureFrom: "report", ...patch };
  return "pressure" in patch ? { pressureFrom: "barometer", ...patch } : patch;
}
