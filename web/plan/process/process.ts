// "Heat, cool or mix it": a chain of processes, on the page and on a projector.

import { html, nothing, type TemplateResult } from "lit";
import type { Climate } from "../../../wasm/api/index.js";
import { sentences } from "../../base/words.js";
import { airFields } from "../../common/air-fields.js";
import { showAir } from "../../common/air-text.js";
import { assumptions } from "../../common/assumptions.js";
import { saveChartButton } from "../../common/change-chart.js";
import { fieldsAt } from "../../common/moved-reading.js";
import { pairFields } from "../../common/pair-fields.js";
import { messageFor, numberField, stateMenu } from "../../controls/inputs.js";
import type { Painter } from "../../controls/live-chart.js";
import type { Slide, Untitled } from "../../controls/stage.js";
import type { Context } from "../../state/context.js";
import { answerView, type Outcome } from "../answer.js";
import "./ready.js";
import { type Run, runOf } from "./run.js";
import { pointNumber, stepForm } from "./step-form.js";
import { chainOf } from "./steps.js";

function outcomeOf(context: Context, { result, stepError }: Run): Outcome | undefined {
  const { say } = context;
  if (!result || stepError) return undefined;
  const { steps, waterChange } = result;
  const end = steps[steps.length - 1];
  if (!end) return { lead: say("plan.process.noSteps") };
  const amount = context.show(Math.abs(waterChange), "massRatio");
  const keepsWater = steps.every(({ effect }) => ["heats", "cools", "idle"].includes(effect));
  return {
    lead: say("plan.process.ends", { air: showAir(context, end.air) }),
    more: sentences(
      keepsWater
        ? say("plan.process.keepsWater")
        : say(waterChange < 0 ? "plan.process.loses" : "plan.process.gains", { amount }),
      steps.some(({ fog }) => fog > 0) && say("plan.process.withFog"),
    ),
  };
}

/** With the first `count` steps. */
function chartOf(
  context: Context,
  { steps, spec, result }: Run,
  count = result?.steps.length,
  onMove?: (air: Climate) => void,
): unknown {
  if (!result) return nothing;
  const { wb } = context;
  const chain = chainOf(context, steps.slice(0, count));
  const isNarrow = (context.calculator as Element).clientWidth < 480;
  const painter: Painter = {
    marks: (sized, frame) => wb.chainMarks(sized, frame, chain),
    whole: (sized) => wb.chainChart(sized, chain),
  };
  return html`
    <wetbulb-chart
      .context=${context}
      .spec=${spec}
      .painter=${painter}
      .onMove=${onMove}
      .tallest=${isNarrow ? 300 : 620}
    ></wetbulb-chart>
  `;
}

const stepList = (
  context: Context,
  run: Run,
  start: unknown,
  count = run.steps.length,
  isHidden = false,
): TemplateResult => html`
  <ol class="chain">
    <li>${start}</li>
    ${run.steps
      .slice(0, count)
      .map((_, index) => stepForm(context, run, index, isHidden && index === count - 1))}
  </ol>
`;

export function process(context: Context): TemplateResult {
  const { say, state } = context;
  const run = runOf(context);
  const start = html`
    <div class="step-head">
      ${pointNumber(1)}
      <strong>${say("plan.process.start")}</strong>
    </div>
    ${airFields(context)}
  `;
  const view = answerView(context, {
    air: html`
      ${stepList(context, run, start)}
      <wetbulb-chain-actions .context=${context}></wetbulb-chain-actions>
    `,
    form: [
      numberField(
        context,
        say("plan.process.flow"),
        "airFlow",
        state.processFlow,
        (processFlow) => context.set({ processFlow }),
        messageFor(run.flowError, "airFlow"),
        { optional: true },
      ),
      stateMenu(context, "layout", say("measure.layout"), (layout) =>
        say(`measure.layouts.${layout}`),
      ),
    ],
    isFormLong: true,
    outcome: outcomeOf(context, run),
    caveats: [say("plan.process.note"), say("plan.process.assumes")],
    picture: run.result && [chartOf(context, run), saveChartButton(context)],
  });
  return html`
    <div class="process">${view}</div>
  `;
}

/** A slide for each step. Hidden, it leaves out where that step leads. */
export function processShow(context: Context): Untitled {
  const whole = runOf(context);
  const run = { ...whole, spec: { ...whole.spec, withConditions: false } };
  const start = html`
    <div class="reading air-fields">${pairFields(context)}</div>
  `;
  const move = (air: Climate): void => context.set(fieldsAt(context, air) ?? {});
  const sound = run.result?.steps.length ?? 0;
  const answerAfter = (count: number): string => {
    const reached = run.result?.steps[count - 1];
    if (reached && count < run.steps.length) return showAir(context, reached.air);
    const outcome = outcomeOf(context, run);
    return sentences(outcome?.lead, outcome?.more);
  };
  const slide = (count: number): Slide => ({
    title: assumptions(context),
    controls: (isHidden) => stepList(context, run, start, count, isHidden),
    body: (isHidden) => html`
      ${chartOf(context, run, Math.min(isHidden ? count - 1 : count, sound), move)}
      <p class="answer" role="status">${isHidden ? "?" : answerAfter(count)}</p>
    `,
  });
  return { slides: Array.from({ length: run.steps.length || 1 }, (_, index) => slide(index + 1)) };
}
