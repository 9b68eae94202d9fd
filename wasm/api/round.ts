import type { Core } from "./core.js";
import type { MeasureApi } from "./measure.js";
import type {
  Climate,
  ClimateChange,
  Given,
  Glance,
  GlanceSpec,
  InstrumentDrawing,
  Options,
  OtherScale,
  ThermometerCorrections,
  Units,
  VisitsFigures,
  VisitsSpec,
} from "./types.js";

/** For readings taken by hand. */
export interface RoundApi {
  /** A reading's air, its main figures as text, and what it means, in one call. */
  glance(spec: GlanceSpec): Glance;
  /** A dry and a wet bulb with their thermometers' corrections added. Any other pair is left alone. */
  corrected(read: Given, corrections: ThermometerCorrections, units?: Units): Given;
  /** The inverse: what the thermometers would show. */
  asRead(given: Given, corrections: ThermometerCorrections): Given;
  /** The wet thermometer's correction in K, from what both read in the same air with the wick dry. */
  matchingCorrection(
    dryReads: number,
    wetReads: number,
    dryCorrection?: number,
    units?: Units,
  ): number;
  /** The same digits in the other of °C and °F, if that makes unlikely indoor air likely. */
  otherScale(given: Given, options?: Options): OtherScale | undefined;
  climateChange(from: Climate, to: Climate): ClimateChange;
  /** The kinds of psychrometer that people own, each with a small drawing and a description. */
  instrumentDrawings(units?: Units): InstrumentDrawing[];
  /** One place's readings over time, with its limits. */
  visitsFigures(spec: VisitsSpec): VisitsFigures;
}

export function roundApi({ call }: Core): Omit<RoundApi, keyof MeasureApi> {
  return {
    corrected: (read, corrections, units = "si") => call("corrected", { read, corrections, units }),
    otherScale: (given, options = {}) => call("otherScale", { given, options }),
    instrumentDrawings: (units = "si") => call("instrumentDrawings", { units }),
    visitsFigures: (spec) => call("visitsFigures", { spec }),
  };
}
