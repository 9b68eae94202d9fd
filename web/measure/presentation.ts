import { html, type TemplateResult } from "lit";
import { assumptions } from "../common/assumptions.js";
import { headline } from "../common/headline.js";
import { pairFields } from "../common/pair-fields.js";
import { figure } from "../controls/figure.js";
import { hint } from "../controls/hint.js";
import type { Untitled } from "../controls/stage.js";
import { type Slide, stage } from "../controls/stage.js";
import { limitZones } from "../limits/limits.js";
import { type MeasureContext, plainChart } from "../state/context.js";

/** The whole construction, and then its five steps. */
const slideNames = ["whole", "wetBulb", "saturation", "dryBulb", "humidity", "dewPoint"] as const;
const lastStepWithoutResult = 3;

export function measureShow(context: MeasureContext): Untitled {
  const { say, wb, air, pair } = context;
  const slides = slideNames.map(
    (name, step): Slide => ({
      title: say(`present.steps.${name}`),
      body(isHidden) {
        const constructionSteps = Math.min(step || 5, isHidden ? lastStepWithoutResult : 5);
        return figure(context, "present.chart", (size) =>
          wb.chart({
            ...plainChart(context),
            ...size,
            reading: air && pair,
            zones: limitZones(context),
            constructionSteps,
          }),
        );
      },
    }),
  );
  return {
    controls: html`
      <div class="reading">${pairFields(context)}${hint(assumptions(context))}</div>
    `,
    result: headline(context),
    slides,
  };
}

export const measureStage = (context: MeasureContext): TemplateResult =>
  stage(context, { title: context.say("app.views.measure"), ...measureShow(context) });
