import { html, nothing, type TemplateResult } from "lit";
import type { LabResult, LabSetup, WetbulbError } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { figure } from "../controls/figure.js";
import { hint } from "../controls/hint.js";
import { messageFor, stateField, warningList } from "../controls/inputs.js";
import { slider } from "../controls/slider.js";
import type { Untitled } from "../controls/stage.js";
import { veil } from "../controls/stage.js";
import { facts } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { parameters } from "../state/state.js";

/** The core's name for each control, and its slider's ends and step. The field takes any value. */
const controls = {
  labSpeed: ["airSpeed", 0, 10, 0.1],
  labRadius: ["bulbRadius", 0.0005, 0.02, 0.0005],
  labEmissivity: ["emissivity", 0, 1, 0.02],
  labTemperature: ["dryBulb", 0, 40, 0.5],
  labHumidity: ["relativeHumidity", 0, 100, 1],
} as const;

export function labSetup({ state, units }: Context): LabSetup {
  return {
    units,
    tolerance: state.labTolerance,
    ...Object.fromEntries(
      Object.entries(controls).map(([key, [field]]) => [
        field,
        state[key as keyof typeof controls],
      ]),
    ),
  };
}

function sliderFor(
  context: Context,
  key: keyof typeof controls,
  label = context.say(`learn.laboratory.controls.${key}`),
): TemplateResult {
  const [, ...scale] = controls[key];
  const dimension = parameters[key].dimension ?? "plain";
  return slider(context, label, dimension, context.state[key], scale, (value) =>
    context.set({ [key]: value }),
  );
}

function control(
  context: Context,
  key: keyof typeof controls,
  error: WetbulbError | undefined,
): TemplateResult {
  const { say } = context;
  return html`
    <div>
      ${stateField(
        context,
        key,
        say(`learn.laboratory.controls.${key}`),
        messageFor(error, controls[key][0]),
      )}${sliderFor(context, key)}
    </div>
  `;
}

/** On a phone the controls are a screen away from the graphs, so each has the main one again. */
function speedNearby(context: Context): TemplateResult {
  const { say } = context;
  const label = say("learn.laboratory.speedIs", {
    speed: context.round(context.state.labSpeed, "speed"),
  });
  return html`
    <div class="field near-figure screen-only">
      <span>${label}</span>
      ${sliderFor(context, "labSpeed", label)}
    </div>
  `;
}

function chartReading(context: Context, lab: LabResult): string {
  const { say } = context;
  const reading = {
    speed: context.round(context.state.labSpeed, "speed"),
    humidity: context.show(lab.assumedHumidity, "percent"),
  };
  const error = Math.abs(lab.humidityError);
  const leastShown = 0.05;
  if (error < leastShown) return say("learn.laboratory.readsRight", reading);
  return say(lab.humidityError > 0 ? "learn.laboratory.readsHigh" : "learn.laboratory.readsLow", {
    ...reading,
    points: context.points(error),
  });
}

function speedNeeded(context: Context, { neededSpeed }: LabResult): string {
  const { say } = context;
  const tolerance = context.points(context.state.labTolerance);
  if (neededSpeed === null) return say("learn.laboratory.noSpeedEnough", { tolerance });
  if (neededSpeed === 0) return say("learn.laboratory.anySpeed", { tolerance });
  return say("learn.laboratory.fromSpeed", {
    tolerance,
    speed: context.show(neededSpeed, "speed"),
  });
}

export function laboratory(context: Context): TemplateResult {
  const { say, wb } = context;
  const setup = labSetup(context);
  const { value: lab, error } = attempt(() => wb.laboratory(setup));
  const numbers =
    lab &&
    facts([
      [say("learn.laboratory.reynolds"), lab.reynolds.toFixed(0)],
      [say("learn.laboratory.evaporationFactor"), context.show(lab.evaporationFactor, "plain")],
      [say("learn.laboratory.heatFactor"), context.show(lab.heatFactor, "plain")],
      [say("learn.laboratory.radiativeShare"), context.show(lab.radiativeShare, "percent")],
    ]);
  const answer = lab ? sentences(chartReading(context, lab), speedNeeded(context, lab)) : nothing;
  return html`
    <div class="laboratory">
      <div class="fields sliders">
        ${(Object.keys(controls) as (keyof typeof controls)[]).map((key) =>
          control(context, key, error),
        )}
        ${stateField(
          context,
          "labTolerance",
          say("learn.laboratory.tolerance"),
          messageFor(error, "tolerance"),
        )}
      </div>
      <div class="exhibits">
        <div class="wide">
          ${figure(
            context,
            "learn.laboratory.balanceFigure",
            (size) => wb.thermometersFigure({ ...setup, ...size }),
            290,
          )}
          <p class="answer" role="status">${answer}</p>
          ${warningList(lab?.warnings ?? [])}
          <p class="prose">${say("learn.laboratory.why")}</p>
        </div>
        <div>
          <h3>${say("learn.laboratory.coefficientTitle")}</h3>
          ${speedNearby(context)}${figure(context, "learn.laboratory.coefficientFigure", (size) =>
            wb.coefficientFigure({ ...setup, ...size }),
          )}
          <p class="prose">${say("learn.laboratory.coefficient")}</p>
        </div>
        <div>
          <h3>${say("learn.laboratory.depressionTitle")}</h3>
          ${speedNearby(context)}${figure(context, "learn.laboratory.depressionFigure", (size) =>
            wb.depressionFigure({ ...setup, ...size }),
          )}
          <p class="prose">${say("learn.laboratory.depression")}</p>
        </div>
        <div class="wide">${numbers}${hint(say("learn.laboratory.source"))}</div>
      </div>
    </div>
  `;
}

export function laboratoryShow(context: Context): Untitled {
  const { say, wb } = context;
  const setup = labSetup(context);
  const { value: lab, error } = attempt(() => wb.laboratory(setup));
  const figures = {
    balance: wb.thermometersFigure,
    coefficient: wb.coefficientFigure,
    depression: wb.depressionFigure,
  };
  return {
    controls: html`
      <div class="fields">
        ${(Object.keys(controls) as (keyof typeof controls)[]).map((key) =>
          control(context, key, error),
        )}
      </div>
    `,
    result:
      lab &&
      html`
        <p class="answer">${chartReading(context, lab)}</p>
      `,
    slides: (Object.keys(figures) as (keyof typeof figures)[]).map((name) => ({
      title: say(`learn.laboratory.${name}Title`),
      body: (isHidden) =>
        isHidden
          ? veil
          : figure(context, `learn.laboratory.${name}Figure`, (size) =>
              figures[name]({ ...setup, ...size }),
            ),
    })),
  };
}
