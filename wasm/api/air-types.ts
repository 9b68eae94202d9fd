import type { Names } from "../generated/names.js";

export type Quantity = Names["quantities"];
export type GivenQuantity = Names["givable"];
export type MethodName = Names["methods"];
export type InstrumentName = Names["instruments"];
export type Phase = Names["phases"];
export type Bulb = Names["bulbs"];
export type Dimension = Names["dimensions"];
export type ChosenDimension = Names["chosenDimensions"];
export type UnitSystem = "si" | "us";
export type Interval = [low: number, high: number];

/** How numbers are shown in messages and figures. Values in the API never change with it. */
export type Units = UnitSystem | UnitChoice;
export interface UnitChoice extends Partial<Record<ChosenDimension, Names["units"]>> {
  system?: UnitSystem;
  decimalComma?: boolean;
}

/** The pressure, in one of three ways. Without any it is 101325 Pa. */
export interface Site<T = number> {
  /** Pa, from a barometer on the spot. */
  pressure?: T;
  /** m. Alone, it gives the pressure of the standard atmosphere. */
  altitude?: T;
  /** Pa, from a weather report. Needs `altitude`. */
  seaLevelPressure?: T;
}

/** Two independent quantities, and the pressure. */
export interface Given<T = number> extends Partial<Record<GivenQuantity, T>>, Site<T> {}

export interface Ventilation {
  /** m/s */
  airSpeed: number;
  /** m */
  bulbRadius: number;
  /** 0.96 by default. */
  emissivity?: number;
}

/** A name, a coefficient in 1/K, or a bulb in a stream of air. */
export type Instrument =
  InstrumentName | { coefficient: number; icedCoefficient?: number } | Ventilation;

/** What is left out is the method's own. */
export interface Options {
  method?: MethodName;
  instrument?: Instrument;
  bulb?: Bulb;
  /** What RH refers to below 0 °C. */
  saturationOver?: Phase;
  /** Standard uncertainties of the given values. */
  uncertainty?: Given;
  units?: Units;
}

export interface Warning {
  code: string;
  message: string;
  field?: string;
}

export interface Values {
  /** °C */
  dryBulb: number;
  /** °C, as the chosen psychrometer reads. */
  wetBulb: number;
  /** °C, of adiabatic saturation. */
  thermodynamicWetBulb: number;
  /** %, over the phase in `saturationOver`. */
  relativeHumidity: number;
  /** °C, over liquid water; null for perfectly dry air. */
  dewPoint: number | null;
  /** °C, over ice; null above the triple point and for dry air. */
  frostPoint: number | null;
  /** Pa */
  vaporPressure: number;
  /** Pa */
  saturationVaporPressure: number;
  /** Pa */
  pressure: number;
  /** kg per kg of dry air */
  mixingRatio: number;
  /** kg per kg of moist air */
  specificHumidity: number;
  /** kg/m³ */
  absoluteHumidity: number;
  /** kg/m³ */
  density: number;
  /** kg/m³ */
  dryAirDensity: number;
  /** kJ per kg of dry air */
  enthalpy: number;
  /** m³ per kg of dry air */
  specificVolume: number;
}

export interface State extends Values {
  bulb: Phase;
  saturationOver: Phase;
}

export interface Air extends State {
  warnings: Warning[];
  /** Standard uncertainties, when those of the inputs were given. */
  uncertainty?: Values;
}

/** A row that failed, and a dew or frost point that doesn't exist, are NaN. */
export interface AirColumns extends Record<Quantity, Float64Array> {
  bulb: (Phase | null)[];
  uncertainty?: Record<Quantity, Float64Array>;
  warnings: Warning[];
  failed: number;
  /** Why the first hundred failed. */
  errors: { row: number; code: Names["errorCodes"]; field: string; message: string }[];
}

export interface SeaLevelError {
  /** What a sea-level chart would say; null where it has no such air. */
  relativeHumidity: number | null;
  /** That less the true RH, in points. */
  error: number | null;
  matters: boolean;
}

export interface SaturationOptions {
  method?: MethodName;
  over?: Phase;
  /** Pa. With it, the value is that in air; without, that of the pure phase. */
  pressure?: number;
}

export interface TableSpec extends Site, Options {
  /** °C */
  dryBulb?: Interval;
}

export interface PsychrometricTable {
  conditions: string;
  dryBulbUnit: string;
  depressionUnit: string;
  /** In `dryBulbUnit`. */
  dryBulbs: Float64Array;
  /** In `depressionUnit`. */
  depressions: Float64Array;
  /** A row for each dry bulb; NaN where no air is that dry. */
  relativeHumidity: Float64Array[];
  /** For each row, the first column with an iced bulb. */
  firstIced: number[];
  csv: string;
}

export interface Formatted {
  number: string;
  symbol: string;
  /** Both together: "20.0 °C". */
  text: string;
  /** Without trailing zeros: "20 °C". */
  roundText: string;
  /** For an input field; `parse` reads it back. */
  fieldText: string;
  uncertainty: string;
}

export interface Named<Id = string> {
  id: Id;
  name: string;
}

/** The core's tables, from which a page can build its menus. */
export interface Catalog {
  /** `partners` are the quantities that fix a state together with this one. */
  quantities: (Named<Quantity> & {
    dimension: Dimension;
    range?: Interval;
    partners: GivenQuantity[];
  })[];
  methods: (Named<MethodName> & {
    citation: string;
    instrument: Named;
    bulb: Bulb;
    saturationOver: Phase;
    range: Interval;
  })[];
  instruments: (Named<InstrumentName> & { source: string })[];
  units: { id: Names["units"]; symbol: string; dimension: Dimension }[];
  dimensions: Dimension[];
  chosenDimensions: ChosenDimension[];
  bulbs: Bulb[];
  phases: Phase[];
  layouts: Names["layouts"][];
  chartLines: Names["chartLines"][];
  errorCodes: Names["errorCodes"][];
}
