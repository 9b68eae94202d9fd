import { html, nothing, type TemplateResult } from "lit";
import { hint } from "../controls/sections.js";
import type { Context } from "../state/context.js";

export interface Answer {
  form: unknown;
  /** It begins with the best estimate. Nothing while the input is wrong. */
  answer?: string | undefined;
  details?: unknown;
  caveats?: (string | undefined)[] | undefined;
  picture?: unknown;
}

/** The answer stays in view above its fields. Then come the figures, and the caveats folded. */
export function answerView(
  { say }: Context,
  { form, answer, details, caveats = [], picture }: Answer,
): TemplateResult {
  const folded = html`
    <details class="caveats screen-only">
      <summary>${say("plan.caveats")}</summary>
      ${caveats.map(hint)}
    </details>
    <div class="on-paper">${caveats.map(hint)}</div>
  `;
  return html`
    <div class="answer-layout">
      <div>
        <p class="answer pinned" role="status">${answer}</p>
        <div class="fields">${form}</div>
        ${details}${answer && caveats.length > 0 ? folded : nothing}
        ${
          answer
            ? html`
                <div class="buttons">
                  <button @click=${() => window.print()}>${say("plan.print")}</button>
                </div>
              `
            : nothing
        }
      </div>
      <div>${picture}</div>
    </div>
  `;
}

/** To two figures, which is all that these models are good for. */
export const roughly = (value: number): number => Number(value.toPrecision(2));
