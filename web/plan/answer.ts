import { html, nothing, type TemplateResult } from "lit";
import type { Climate, Concern } from "../../wasm/api/index.js";
import { airFields } from "../common/air-fields.js";
import { hint } from "../controls/hint.js";
import { card } from "../controls/layout.js";
import { spokenVerdict } from "../controls/status.js";
import type { Context } from "../state/context.js";

export interface Outcome {
  concern?: Concern;
  /** One sentence, with the best estimate. */
  lead: string;
  more?: string;
}

export interface Answer {
  /** The air's own fields, unless the question places them itself or needs none. */
  air?: unknown;
  form: unknown;
  /** Nothing while the input is wrong. */
  outcome?: Outcome | undefined;
  details?: unknown;
  caveats?: (string | false | undefined)[] | undefined;
  picture?: unknown;
  /** On paper the caveats then stand under the picture, and not under the form. */
  isFormLong?: boolean;
}

/** The answer stays in view above its fields. Then come the figures, and the caveats folded. */
export function answerView(
  context: Context,
  { air = airFields(context), form, outcome, details, caveats = [], picture, isFormLong }: Answer,
): TemplateResult {
  const { say } = context;
  const { concern = "none", lead, more }: Outcome = outcome ?? { lead: say("plan.noAnswer") };
  const hints = caveats.map((text) => hint(text || undefined));
  const onPaper = html`<div class="on-paper caveats">${hints}</div>`;
  const folded = html`
    <details class="caveats screen-only">
      <summary>${say("plan.caveats")}</summary>
      ${hints}
    </details>
  `;
  return html`
    <div class="plan-answer" role="status">
      ${spokenVerdict(concern, lead, more)}
    </div>
    <div class="answer-layout">
      ${card(html`
        ${air}
        <div class="fields">${form}</div>
${isFormLong ? nothing : onPaper}
      `)}
      ${card(html`
        ${details}
        <div class="picture">${picture}</div>
        ${hints.length > 0 ? folded : nothing} ${isFormLong ? onPaper : nothing}
      `)}
    </div>
  `;
}

/** To two figures, which is all that these models are good for. */
export const roughly = (value: number): number => Number(value.toPrecision(2));

export const airText = (context: Context, { dryBulb, relativeHumidity }: Climate): string =>
  context.say("app.air", {
    temperature: context.round(dryBulb, "temperature"),
    humidity: context.round(relativeHumidity, "percent"),
  });
