import type { MeasureCall } from "../generated/measure-calls.js";
import type { Core } from "./core.js";
import type {
  ChartBase,
  ChartFrame,
  ChartMarks,
  ChartRange,
  ChartSpec,
  Climate,
  Pixel,
} from "./types.js";

export interface ChartApi {
  /** The psychrometric chart as a standalone SVG image. */
  chart(spec?: ChartSpec): string;
  /** The range that `chart` would show. */
  chartRange(spec?: ChartSpec): Required<ChartRange>;
  /** The chart without its reading, points and arrows. */
  chartBase(spec?: ChartSpec): ChartBase;
  /** Those, as an SVG group to lay over the base; and where the reading is, if on the chart. */
  chartMarks(spec: ChartSpec, frame: ChartFrame): ChartMarks;
  /** The air at a pixel, or the nearest that is in the frame and not above saturation. */
  chartAirAt(spec: ChartSpec, frame: ChartFrame, pixel: Pixel): Climate;
}

export function chartApi({ call }: Core<MeasureCall>): ChartApi {
  return {
    chart: (spec = {}) => call("chart", { spec }),
    chartRange: (spec = {}) => call("chartRange", { spec }),
    chartBase: (spec = {}) => call("chartBase", { spec }),
    chartMarks: (spec, frame) => call("chartMarks", { spec, frame }),
    chartAirAt: (spec, frame, pixel) => call("chartAirAt", { spec, frame, pixel }),
  };
}
