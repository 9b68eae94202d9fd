import type { Core } from "./core.js";
import type { MeasureApi } from "./measure.js";
import { quickSolver } from "./quick-solve.js";
import type {
  Air,
  AirColumns,
  Catalog,
  Dimension,
  Formatted,
  Given,
  Options,
  Phase,
  PsychrometricTable,
  SaturationOptions,
  SeaLevelError,
  TableSpec,
  Units,
  Ventilation,
} from "./types.js";

export interface AirApi {
  readonly catalog: Catalog;
  /** Every quantity of moist air from any two independent ones. */
  solve(given: Given, options?: Options): Air;
  /** The same for columns. One number serves every row, and a bad row gives NaN. */
  solveMany(columns: Given<Float64Array | number[] | number>, options?: Options): AirColumns;
  /** What a chart for sea level would have made of the same readings. */
  seaLevelError(given: Given, options?: Options): SeaLevelError;
  /** Pa, at a temperature in °C. */
  saturationPressure(temperature: number, options?: SaturationOptions): number;
  /** °C, at a vapour pressure in Pa. */
  saturationTemperature(vaporPressure: number, options?: SaturationOptions): number;
  /** A in 1/K, by Corpart et al. (2024), eq. 17. */
  psychrometerCoefficient(bulb: Ventilation & { dryBulb: number }): number;
  /** RH by dry bulb and wet-bulb depression. */
  psychrometricTable(spec?: TableSpec): PsychrometricTable;
  /** Typed text, such as "20,5" or "68 °F", in the API's unit. */
  parse(text: string, dimension: Dimension, units?: Units): number;
  /** An API value in the user's unit. */
  format(value: number, dimension: Dimension, units?: Units, uncertainty?: number): Formatted;
}

/** Its `solve` is a quicker one than Measure's. */
export function airApi(
  core: Core,
  catalog: Catalog,
): Omit<AirApi, Exclude<keyof MeasureApi, "solve">> {
  const { call } = core;
  const quick = quickSolver(core, catalog);
  return {
    solve: (given, options = {}) => quick(given, options) ?? call("solve", { given, options }),
    solveMany(columns, options = {}) {
      const solved = call("solveMany", {
        columns,
        options,
      });
      const { dryBulb, bulb: codes } = solved;
      const { phases } = catalog;
      const bulb = new Array<Phase | null>(codes.length);
      for (let row = 0; row < bulb.length; row++)
        bulb[row] = Number.isNaN(dryBulb[row]) ? null : (phases[codes[row] as number] as Phase);
      return { ...solved, bulb };
    },
    seaLevelError: (given, options = {}) => call("seaLevelError", { given, options }),
    saturationPressure: (temperature, options = {}) =>
      call("saturationPressure", { temperature, options }),
    saturationTemperature: (vaporPressure, options = {}) =>
      call("saturationTemperature", { vaporPressure, options }),
    psychrometerCoefficient: (bulb) => call("psychrometerCoefficient", { bulb }),
  };
}
