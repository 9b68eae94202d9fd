import type { Names } from "../generated/names.js";
import type {
  Given,
  Interval,
  Named,
  Options,
  Phase,
  Site,
  State,
  Units,
  Warning,
} from "./air-types.js";
import type { Climate, Size } from "./chart.js";
import type { Core } from "./core.js";

export type Verdict = Names["verdicts"];
export type SaltName = Names["salts"];
export type Material = Names["materials"];

export interface Fluctuation {
  /** K or RH points; null where there is no such limit. */
  reach: number | null;
  hours: number;
  /** True: the change within any such window. False: the departure from its moving mean. */
  asChange: boolean;
}

/** An open side is the end of the whole range: −60 or 100 °C, 0 or 100 %. */
export interface Guideline extends Named {
  source: string;
  note: string;
  dryBulb: Interval;
  relativeHumidity: Interval;
  temperatureSwing: Fluctuation;
  humiditySwing: Fluctuation;
}

/** A guideline's name, or limits of one's own. */
export type Limits = Names["guidelines"] | { dryBulb?: Interval; relativeHumidity?: Interval };

export interface Standing {
  verdict: Verdict;
  /** The nearer limit, and how far past it the value is (negative: inside). Null if both are open. */
  limit: number | null;
  excess: number | null;
  upper: boolean;
}

export interface Assessment {
  guideline: Guideline;
  verdict: Verdict;
  dryBulb: Standing;
  relativeHumidity: Standing;
}

export interface Preservation {
  /** Chemical lifetime compared with 20 °C and 50 %; null for perfectly dry air. */
  lifetimeMultiplier: number | null;
  /** Years, approximately. */
  preservationIndex: number;
  /** % of dry mass; null below −37 °C. */
  woodMoisture: number | null;
  /** "humid" above 65 %, "damp" above 75 %. */
  dampness: Names["dampness"];
  warnings: Warning[];
}

export interface SurfaceAir {
  air: Climate;
  /** "outside": water or frost forms. */
  verdict: Verdict;
  /** The dew point, or below freezing the frost point, and how much warmer the surface is. */
  condensationPoint: number | null;
  margin: number | null;
  deposit: Phase;
  /** The coldest surface that keeps within `humidityLimit`; null if any does. */
  lowestTemperature: number | null;
}

export interface Arrival {
  air: State;
  /** kg per m³ of case. */
  condensate: number;
  /** Pa, inside less outside. */
  overpressure: number;
}

export interface Room {
  /** m³ */
  volume: number;
  /** Per hour. */
  airChanges: number;
  outdoor: Climate;
  target: Climate;
}

/** Negative means "remove". */
export interface Conditioning {
  /** kg, or litres. */
  waterOnce: number;
  waterPerDay: number;
  /** W */
  latentPower: number;
  sensiblePower: number;
  /** Null, with a warning, where heating cannot reach the target RH. */
  heatingTemperature: number | null;
  /** The RH of outdoor air at the room's temperature, and that less the room's. */
  ventilatedHumidity: number;
  ventilationChange: number;
  warnings: Warning[];
}

/** A hygrometer's reading over a salt at `dryBulb`, or beside a psychrometer. */
export type CheckPoint = { reading: number; dryBulb: number } & (
  | { salt: SaltName }
  | { wetBulb: number }
);

export interface HygrometerCheck extends Site, Options {
  points: CheckPoint[];
  /** RH points; 3 by default. */
  tolerance?: number;
  /** K; 0.2 by default. */
  thermometerUncertainty?: number;
}

/** The true RH is about slope × reading + offset. */
export interface Correction {
  slope: number;
  offset: number;
  worstResidual: number;
}

export interface Calibration {
  points: {
    reading: number;
    reference: number;
    referenceUncertainty: number;
    error: number;
    verdict: Verdict;
    source: string;
  }[];
  verdict: Verdict;
  meanError: number;
  worstError: number;
  byOffset: Correction;
  /** Where the references span at least 10 points. */
  byLine?: Correction;
}

interface Tables {
  readonly guidelines: (Guideline & Named<Names["guidelines"]>)[];
  readonly salts: (Named<SaltName> & {
    uncertainty: number;
    temperatures: Interval;
    source: string;
  })[];
  readonly journeys: (Named & { dryBulb: number; pressure: number })[];
  readonly materials: Material[];
}

export interface ConservationApi extends Tables {
  /** A guideline by its name, or one's own limits checked and in the same form. */
  resolveLimits(limits: Limits, units?: Units): Guideline;
  /** Where a reading stands against limits, allowing for `options.uncertainty`. */
  assess(given: Given, limits: Limits, options?: Options): Assessment;
  preservation(climate: Climate & { material?: Material; units?: Units }): Preservation;
  coldSurface(
    given: Given,
    surface: { temperature: number; humidityLimit?: number },
    options?: Options,
  ): SurfaceAir;
  /** The air of an empty case, taken to another temperature and pressure. */
  transport(
    given: Given,
    journey: { dryBulb: number; pressure?: number; sealed?: boolean },
    options?: Options,
  ): Arrival;
  conditioning(given: Given, room: Room, options?: Options): Conditioning;
  /** RH in % over a saturated salt at a temperature in °C. */
  saltHumidity(salt: SaltName, temperature: number, units?: Units): number;
  checkHygrometer(check: HygrometerCheck): Calibration;
  calibrationFigure(check: HygrometerCheck, size?: Size): string;
}

export function conservationApi({ call }: Core): ConservationApi {
  const { guidelines, salts, journeys, materials } = call<Tables>("conservationCatalog");
  return {
    guidelines,
    salts,
    journeys,
    materials,
    resolveLimits: (limits, units = "si") => call("resolveLimits", { limits, units }),
    assess: (given, limits, options = {}) => call("assess", { given, limits, options }),
    preservation: (climate) => call("preservation", { climate }),
    coldSurface: (given, surface, options = {}) => call("coldSurface", { given, surface, options }),
    transport: (given, journey, options = {}) => call("transport", { given, journey, options }),
    conditioning: (given, room, options = {}) => call("conditioning", { given, room, options }),
    saltHumidity: (salt, temperature, units = "si") =>
      call("saltHumidity", { salt, temperature, units }),
    checkHygrometer: (check) => call("checkHygrometer", { check }),
    calibrationFigure: (check, size = {}) => call("calibrationFigure", { check, size }),
  };
}
