import { html, nothing, type TemplateResult } from "lit";
import type { ChainStep, Dimension } from "../../../wasm/api/index.js";
import { dotted, sentences } from "../../base/words.js";
import { showAir } from "../../common/air-text.js";
import { isSecondClick, messageFor, numberField } from "../../controls/inputs.js";
import { type SliderScale, slider } from "../../controls/slider.js";
import type { Context } from "../../state/context.js";
import type { Run } from "./run.js";
import { type Step, textOfSteps } from "./steps.js";

export const pointNumber = (number: number): TemplateResult => html`
  <span class="point-number">${number}</span>
`;

/** Where it ends, what it takes, and what happens on the way. */
function findings(context: Context, done: ChainStep): TemplateResult {
  const { say } = context;
  const { air, effect, heat, water, fog, power, waterFlow, condensationPoint } = done;
  const signed = (value: number, dimension: Dimension): string =>
    (value > 0 ? "+" : "") + context.show(value, dimension);
  const hasHeat = ["heats", "cools", "dew", "frost"].includes(effect);
  const hasWater = ["dew", "frost", "dampens", "dries"].includes(effect);
  const lines = [
    showAir(context, air),
    hasHeat &&
      dotted(
        say("plan.process.heat", { amount: signed(heat, "heat") }),
        power !== null && signed(power, "largePower"),
      ),
    hasWater &&
      dotted(
        say("plan.process.water", { amount: signed(water, "massRatio") }),
        waterFlow !== null && say("plan.process.anHour", { amount: signed(waterFlow, "water") }),
      ),
    sentences(
      condensationPoint !== null &&
        say(`plan.process.${condensationPoint < 0 ? "frostFrom" : "dewFrom"}`, {
          temperature: context.show(condensationPoint, "temperature"),
        }),
      effect === "frost" && say("plan.process.asFrost"),
      fog > 0 && say("plan.process.fog", { amount: context.show(fog, "massRatio") }),
      effect === "idle" && say("plan.process.idle"),
    ),
  ];
  return html`
    <p class="hint step-findings">
      ${lines.filter(Boolean).map(
        (line) => html`
          <span>${line}</span>
        `,
      )}
    </p>
  `;
}

function otherAirFields(
  context: Context,
  step: Step,
  faultIn: (field: string) => string,
  change: (patch: Partial<Step>) => void,
): TemplateResult {
  const field = (name: "dryBulb" | "relativeHumidity", dimension: Dimension): TemplateResult =>
    numberField(
      context,
      context.say(`plan.process.other.${name}`),
      dimension,
      step[name],
      (value) => change({ [name]: value }),
      faultIn(`air.${name}`),
    );
  return html`
    <div class="fields">
      ${field("dryBulb", "temperature")}${field("relativeHumidity", "percent")}
    </div>
  `;
}

/** A temperature's slider spans the chart, so that it cannot move the axes. */
function scaleOf({ wb, units }: Context, { kind }: Step, { spec }: Run): SliderScale {
  if (kind !== "temperature") return [0, 100, 1];
  const [low, high] = spec.range?.dryBulb ?? [0, 30];
  return [low, high, wb.parse("0.5", "temperatureDifference", units)];
}

export function stepForm(context: Context, run: Run, index: number, isHidden = false): unknown {
  const { say } = context;
  const step = run.steps[index] as Step;
  const done = run.result?.steps[index];
  const number = index + 2;
  const replace = (...others: Step[]): void =>
    context.set({
      processSteps: textOfSteps(run.steps.flatMap((old) => (old === step ? others : old))),
    });
  const change = (patch: Partial<Step>): void => replace({ ...step, ...patch });
  const aim = (target: number): void => change({ target });
  const faultIn = (...fields: string[]): string =>
    messageFor(run.stepError, ...fields.map((field) => `steps.${index}.${field}`));
  const dimension = step.kind === "temperature" ? "temperature" : "percent";
  const isCooled = done && done.effect !== "heats";
  const title = step.kind === "temperature" ? (isCooled ? "cool" : "heat") : step.kind;
  const label = say("plan.process.target", {
    number,
    kind: say(`plan.process.kinds.${step.kind}`),
  });
  // The core takes the share from 0 to 1, and would say so.
  const fault = faultIn("share")
    ? say("plan.process.badShare")
    : faultIn("dryBulb", "relativeHumidity");
  return html`
    <li>
      <div class="step-head">
        ${pointNumber(number)}
        <strong>${say(`plan.process.titles.${title}`)}</strong>
        ${numberField(context, label, dimension, step.target, aim, fault, { isLabelHidden: true })}
        <button
          class="quiet"
          aria-label=${say("plan.process.remove", { number })}
          @click=${(event: MouseEvent) => isSecondClick(event) || replace()}
        >
          ×
        </button>
      </div>
      ${slider(context, label, dimension, step.target, scaleOf(context, step, run), aim)}
      ${step.kind === "mix" ? otherAirFields(context, step, faultIn, change) : nothing}
      ${done && !isHidden ? findings(context, done) : nothing}
    </li>
  `;
}
