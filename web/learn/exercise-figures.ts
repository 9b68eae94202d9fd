import type { ChartSpec, Exercise, Size } from "../../wasm/api/index.js";
import type { Context } from "../state/context.js";

/** The exercises' own method and instrument, whatever the settings say, over all their air. */
export const blankChart = ({ units, state }: Context, altitude = 0): ChartSpec => ({
  units,
  altitude,
  layout: state.layout,
  range: { dryBulb: [0, 35], mixingRatio: 0.03 },
});

/** Only the part that this exercise needs, so that a phone's screen can be read finely enough. */
export const closeChart = (context: Context, exercise: Exercise): ChartSpec => ({
  ...blankChart(context, exercise.given.altitude),
  range: { dryBulb: exercise.chartDryBulbs, mixingRatio: exercise.chartTop },
});

export function solutionChart(
  context: Context,
  { given: { altitude, ...reading }, end }: Exercise,
  size: Size,
): string {
  const { wb } = context;
  const { dryBulb, relativeHumidity } = wb.solve({ ...reading, altitude });
  const start = { dryBulb, relativeHumidity };
  const label = (humidity: number): string => context.round(Math.round(humidity), "percent");
  const moved = end && {
    points: [
      {
        ...end,
        label: context.say("app.air", {
          temperature: context.round(end.dryBulb, "temperature"),
          humidity: label(end.relativeHumidity),
        }),
      },
    ],
    arrows: [{ from: start, to: end }],
  };
  return wb.chart({ ...blankChart(context, altitude), ...size, reading, ...moved });
}
