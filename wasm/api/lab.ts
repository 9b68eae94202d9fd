import type {
  Air,
  Given,
  Named,
  Options,
  Phase,
  Units,
  Ventilation,
  Warning,
} from "./air-types.js";
import type { Size } from "./chart.js";
import type { Core } from "./core.js";

/** By default a bulb of 4 mm radius at 1 m/s, in air of 20 °C, 50 % and 101325 Pa. */
export interface LabSetup extends Partial<Ventilation> {
  dryBulb?: number;
  relativeHumidity?: number;
  /** RH points; 1 by default. */
  tolerance?: number;
  pressure?: number;
  units?: Units;
}

/** Equation numbers are those of Corpart et al. (2024). */
export interface LabResult {
  reynolds: number;
  /** Eq. 6 */
  evaporationFactor: number;
  /** Eq. 9 */
  heatFactor: number;
  wetBulb: number;
  depression: number;
  coefficient: number;
  limitingCoefficient: number;
  /** W into the bulb. The three sum to zero. */
  heat: { evaporation: number; convection: number; radiation: number };
  /** % of the heat that comes in. */
  radiativeShare: number;
  /** The RH read off a chart for a perfectly ventilated bulb, and that less the true RH. */
  assumedHumidity: number;
  humidityError: number;
  /** m/s from which the error is within the tolerance; null if 50 m/s is not enough. */
  neededSpeed: number | null;
  warnings: Warning[];
}

export interface LabRow {
  airSpeed: number;
  dryBulb: number;
  wetBulb: number;
}

export interface FitSpec {
  rows: LabRow[];
  /** The room's, and its standard uncertainty in points. */
  relativeHumidity: number;
  humidityUncertainty?: number;
  emissivity?: number;
  pressure?: number;
  units?: Units;
}

export interface RadiusFit {
  /** m, as are the standard uncertainties: from the scatter, and with the room's RH as well. */
  bulbRadius: number;
  scatterUncertainty: number;
  uncertainty: number;
  /** K: measured less fitted depression, and their standard deviation. */
  residuals: Float64Array;
  scatter: number;
  warnings: Warning[];
}

export interface Step {
  title: string;
  /** Empty for a step found by iteration. */
  equation: string;
  substituted: string;
  value: number;
  result: string;
  source: string;
}

export interface Alternative extends Named {
  /** Missing where there is no such air; `refusal` says why. */
  air?: Air;
  refusal: string;
}

export interface LabFigureSpec extends LabSetup, Size {
  rows?: LabRow[];
  simulated?: boolean;
  fittedRadius?: number;
}

export interface LabApi {
  laboratory(setup?: LabSetup): LabResult;
  /** Typed or pasted lines of air speed, dry bulb and wet bulb. */
  parseLabRows(text: string, units?: Units): LabRow[];
  /** Such lines from the model, with scatter, marked as simulated. */
  simulatedLabRows(setup?: LabSetup): string;
  fitBulbRadius(spec: FitSpec): RadiusFit;
  /** How `solve` gets its answer, step by step. */
  working(given: Given, options?: Options): Step[];
  /** The same two values by every method and every instrument. */
  compare(given: Given, options?: Options): { methods: Alternative[]; instruments: Alternative[] };
  thermometersFigure(spec?: LabFigureSpec): string;
  coefficientFigure(spec?: LabFigureSpec): string;
  depressionFigure(spec?: LabFigureSpec): string;
  curvesFigure(spec?: Size & { over?: Phase; units?: Units }): string;
  seaLevelFigure(spec?: Size & Options & { reading?: Given }): string;
}

export function labApi({ call }: Core): LabApi {
  return {
    laboratory: (setup = {}) => call("laboratory", { setup }),
    parseLabRows: (text, units = "si") => call("parseLabRows", { text, units }),
    simulatedLabRows: (setup = {}) => call("simulatedLabRows", { setup }),
    fitBulbRadius: (spec) => call("fitBulbRadius", { spec }),
    working: (given, options = {}) => call("working", { given, options }),
    compare: (given, options = {}) => call("compare", { given, options }),
    thermometersFigure: (spec = {}) => call("thermometersFigure", { spec }),
    coefficientFigure: (spec = {}) => call("coefficientFigure", { spec }),
    depressionFigure: (spec = {}) => call("depressionFigure", { spec }),
    curvesFigure: (spec = {}) => call("curvesFigure", { spec }),
    seaLevelFigure: (spec = {}) => call("seaLevelFigure", { spec }),
  };
}
