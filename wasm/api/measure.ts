// The part of the library that the small core has: all that Measure needs.

import type { MeasureCall } from "../generated/measure-calls.js";
import type { AirApi } from "./air.js";
import { type ChartApi, chartApi } from "./chart.js";
import type { ConservationApi } from "./conservation.js";
import type { Core } from "./core.js";
import type { RoundApi } from "./round.js";
import type { Catalog, ConservationCatalog } from "./types.js";

/** The tables that hold names. */
export type NamedTables = Catalog & ConservationCatalog;

export interface MeasureApi
  extends ChartApi,
    Readonly<ConservationCatalog>,
    Pick<AirApi, "catalog" | "solve" | "psychrometricTable" | "parse" | "format">,
    Pick<ConservationApi, "resolveLimits">,
    Pick<RoundApi, "glance" | "climateChange" | "asRead" | "matchingCorrection"> {
  /** `catalog`, `guidelines`, `salts` and `journeys` together, with their names in `language`. */
  tablesIn(language: string): NamedTables;
}

export function measureApi(core: Core<MeasureCall>): MeasureApi {
  const { call } = core;
  const catalog = call("catalog", { language: "en" });
  return {
    ...chartApi(core),
    ...call("conservationCatalog", { language: "en" }),
    catalog,
    tablesIn: (language) => ({
      ...call("catalog", { language }),
      ...call("conservationCatalog", { language }),
    }),
    solve: (given, options = {}) => call("solve", { given, options }),
    psychrometricTable: (spec = {}) => call("psychrometricTable", { spec }),
    parse: (text, dimension, units = "si") => call("parse", { text, dimension, units }),
    format: (value, dimension, units = "si", uncertainty = 0) =>
      call("format", { value, dimension, units, uncertainty }),
    resolveLimits: (limits, units = "si") => call("resolveLimits", { limits, units }),
    glance: (spec) => call("glance", { spec }),
    climateChange: (from, to) => call("climateChange", { from, to }),
    asRead: (given, corrections) => call("asRead", { given, corrections }),
    matchingCorrection: (dryReads, wetReads, dryCorrection = 0, units = "si") =>
      call("matchingCorrection", { dryReads, wetReads, dryCorrection, units }),
  };
}
