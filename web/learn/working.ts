import { html, nothing, type TemplateResult } from "lit";
import type { Stage, Step } from "../../wasm/api/index.js";
import { airFields } from "../common/air-fields.js";
import { givenTexts } from "../common/air-text.js";
import { assumptions } from "../common/assumptions.js";
import { hint } from "../controls/hint.js";
import type { Slide, Untitled } from "../controls/stage.js";
import { whileOpen } from "../controls/while-open.js";
import { type Context, methodOf } from "../state/context.js";
import { equation, symbol } from "./mathml.js";

const mainStages: Stage[] = ["pressure", "dryBulb", "atWetBulb", "vapor", "atDryBulb", "ratio"];

/** Each symbol of the core's formulas, and its name in the catalogue. The rest are helpers. */
const symbolNames = {
  td: "dryBulb",
  tw: "wetBulb",
  "t*": "idealWetBulb",
  t: "celsius",
  T: "kelvin",
  p: "pressure",
  p0: "seaLevel",
  z: "altitude",
  e: "vapor",
  e0: "pure",
  es: "atDryBulb",
  ew: "atWetBulb",
  A: "coefficient",
  RH: "humidity",
  x: "mixingRatio",
  q: "specific",
  ρ: "absolute",
  h: "enthalpy",
  Z: "compressibility",
  U: "speed",
  R: "radius",
  ε: "emissivity",
} as const;

const markOf = ({ units }: Context): string => (units.decimalComma ? "," : ".");

function legend({ say }: Context, formula: string): TemplateResult {
  // Numbers are matched too, so that the "e" of an exponent is no symbol.
  const used = new Set(formula.match(/[\d.][\d.eE]*|\p{L}[\p{L}\d]*\*?/gu));
  const items = Object.entries(symbolNames)
    .filter(([name]) => used.has(name))
    .map(
      ([name, id]) => html`
        <span>${symbol(name)} ${say(`learn.symbols.${id}`)}</span>
      `,
    );
  return html`
    <p class="hint legend">${items}</p>
  `;
}

function outcome(context: Context, { result }: Step): TemplateResult {
  const [, name, value = ""] = result.match(/^(?:(\S+) = )?(.*)$/) ?? [];
  return html`
    <p class="formula outcome">
      ${name ? [symbol(name), " = "] : nothing}${value.replace(".", markOf(context))}
    </p>
  `;
}

const formulas = (context: Context, step: Step): unknown =>
  step.equation && [
    step.equation === step.substituted
      ? nothing
      : [equation(step.equation, markOf(context)), legend(context, step.equation)],
    equation(step.substituted, markOf(context)),
  ];

const inFull = (context: Context, step: Step): TemplateResult => html`
  <li>
    <strong>${step.title}</strong>
    <span class="hint">${step.source}</span>
    ${formulas(context, step)}${outcome(context, step)}
  </li>
`;

interface MainStep {
  title: string;
  last: Step;
  folded: Step[];
  further: Step[];
}

/** A stage's last step gives its result. A saturation curve goes by the title of its first. */
function mainSteps({ wb, air, pair, site, options }: Context): MainStep[] {
  const steps = air ? wb.working({ ...pair, ...site }, options) : [];
  const further = steps.filter(({ stage }) => stage === "further");
  return mainStages.flatMap((wanted) => {
    const own = steps.filter(({ stage }) => stage === wanted);
    const last = own[own.length - 1];
    if (!last) return [];
    const isFolded = last.isCurve || last.equation.includes("\n");
    return [
      {
        title: last.isCurve ? (own[0]?.title ?? "") : last.title,
        last,
        folded: isFolded ? own : own.slice(0, -1),
        further,
      },
    ];
  });
}

const folded = (context: Context, title: string, steps: Step[]): unknown =>
  steps.length === 0
    ? nothing
    : html`
        <details class="long-working">
          <summary>${title}</summary>
          ${whileOpen(
            () => html`
              <ul class="steps">
                ${steps.map((step) => inFull(context, step))}
              </ul>
            `,
          )}
        </details>
      `;

export function working(context: Context): TemplateResult {
  const { say } = context;
  const main = mainSteps(context);
  const items = main.map(
    ({ title, last, folded: long }) => html`
      <li>
        <strong>${title}</strong>
        <span class="hint">${long.includes(last) ? "" : last.source}</span>
        ${long.includes(last) ? nothing : formulas(context, last)}${outcome(context, last)}${folded(
          context,
          say("learn.working.formula"),
          long,
        )}
      </li>
    `,
  );
  return html`
    ${airFields(context)}
    <ol class="steps">
      ${items}
    </ol>
    ${folded(context, say("learn.working.further"), main[0]?.further ?? [])}
    ${hint(say("learn.working.intro", { citation: methodOf(context)?.citation ?? "" }))}
  `;
}

export function workingShow(context: Context): Untitled {
  const { say } = context;
  const given = givenTexts(context).map(
    (text) => html`
      <p>${text}</p>
    `,
  );
  const main = mainSteps(context);
  // A value that is only read from the curve is quoted under the step that uses it.
  const hasSlide = ({ last }: MainStep, index: number): boolean =>
    !last.isCurve || index === main.length - 1;
  const slide = (current: MainStep): Slide => {
    const { title, last, folded: long } = current;
    const soFar = main
      .slice(0, main.indexOf(current))
      .map((step) => html`<div>${step.title}${outcome(context, step.last)}</div>`);
    return {
      title,
      body: (isHidden) => html`
        <div class="large">
          ${long.includes(last) ? hint(say("learn.working.fromCurve")) : formulas(context, last)}
          ${isHidden ? html`<p class="formula outcome">?</p>` : outcome(context, last)}
        </div>
        <div class="so-far">${soFar}</div>
      `,
    };
  };
  return {
    controls: html`
      <div class="large">${given}</div>
      ${hint(assumptions(context))}
    `,
    slides: main.filter(hasSlide).map(slide),
  };
}
