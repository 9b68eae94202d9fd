import { html, nothing, type TemplateResult } from "lit";
import type { ChartSpec, Climate } from "../../wasm/api/index.js";
import { type MeasureContext, plainChart } from "../state/context.js";
import "../controls/live-chart.js";
import type { LiveChart } from "../controls/live-chart.js";
import { saveSvg } from "../controls/save.js";

type Point = NonNullable<ChartSpec["points"]>[number];
export const labelled = ({ dryBulb, relativeHumidity }: Climate, label?: string): Point => ({
  dryBulb,
  relativeHumidity,
  ...(label && { label }),
});

/** The air now, with an arrow to each of `ends`. */
export function changeChart(
  context: MeasureContext,
  ends: Point[],
  extra: ChartSpec = {},
): TemplateResult | typeof nothing {
  const { say, air } = context;
  if (!air) return nothing;
  const spec: ChartSpec = {
    ...plainChart(context),
    lines: ["relativeHumidity"],
    ...extra,
    points: [labelled(air, say("plan.now")), ...ends, ...(extra.points ?? [])],
    arrows: ends.map((end) => ({ from: labelled(air), to: labelled(end) })),
  };
  return html`
    <wetbulb-chart .context=${context} .spec=${spec} .tallest=${420}></wetbulb-chart>
    ${saveChartButton(context)}
  `;
}

/** It must stand right after its chart. */
export function saveChartButton({ say }: MeasureContext): TemplateResult {
  const save = (event: Event): void => {
    const chart = (event.target as Element).previousElementSibling as LiveChart;
    saveSvg("chart", chart.image({ width: 900, height: 640 }));
  };
  return html`
    <button class="quiet save" @click=${save}>${say("app.saveFigure")}</button>
  `;
}
