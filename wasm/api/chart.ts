import type { Names } from "../generated/names.js";
import type { Given, Interval, Options, Site } from "./air-types.js";
import type { Core } from "./core.js";

export type Layout = Names["layouts"];
export type ChartLine = Names["chartLines"];

export interface Climate {
  /** °C */
  dryBulb: number;
  /** % */
  relativeHumidity: number;
}

/** In CSS pixels: 640 × 480 by default. */
export interface Size {
  width?: number;
  height?: number;
}

export interface ChartRange {
  dryBulb: Interval;
  /** The top of the scale in kg/kg. It starts at 0. */
  mixingRatio?: number;
}

export interface Zone {
  dryBulb: Interval;
  relativeHumidity: Interval;
  label?: string;
}

export interface ChartSpec extends Size, Site, Options {
  layout?: Layout;
  /** RH and wet bulb by default. */
  lines?: ChartLine[];
  /** Chosen to suit what is drawn if left out. */
  range?: ChartRange;
  /** The range last shown, which is kept while it still suits. */
  previousRange?: ChartRange;
  /** Two quantities of the air to draw with its construction lines and `uncertainty`. */
  reading?: Given;
  points?: (Climate & { label?: string })[];
  arrows?: { from: Climate; to: Climate; label?: string }[];
  zones?: Zone[];
  /** Black on white, with a fine grid. */
  print?: boolean;
}

export interface Pixel {
  x: number;
  y: number;
}

/** Where a drawn chart lies. Pass it back unchanged. */
export interface ChartFrame {
  range: Required<ChartRange>;
  plot: { left: number; top: number; right: number; bottom: number };
  labels: Float64Array;
}

export interface ChartApi {
  /** The psychrometric chart as a standalone SVG image. */
  chart(spec?: ChartSpec): string;
  /** The range that `chart` would show. */
  chartRange(spec?: ChartSpec): Required<ChartRange>;
  /** The chart without its reading, points and arrows. */
  chartBase(spec?: ChartSpec): { svg: string; frame: ChartFrame };
  /** Those, as an SVG group to lay over the base; and where the reading is, if on the chart. */
  chartMarks(
    spec: ChartSpec,
    frame: ChartFrame,
  ): { svg: string; description: string; reading?: Pixel };
  /** The air at a pixel, or the nearest that is in the frame and not above saturation. */
  chartAirAt(spec: ChartSpec, frame: ChartFrame, pixel: Pixel): Climate;
}

export function chartApi({ call }: Core): ChartApi {
  return {
    chart: (spec = {}) => call("chart", { spec }),
    chartRange: (spec = {}) => call("chartRange", { spec }),
    chartBase: (spec = {}) => call("chartBase", { spec }),
    chartMarks: (spec, frame) => call("chartMarks", { spec, frame }),
    chartAirAt: (spec, frame, pixel) => call("chartAirAt", { spec, frame, pixel }),
  };
}
