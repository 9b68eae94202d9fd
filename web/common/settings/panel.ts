import { html, nothing, type TemplateResult } from "lit";
import { dotted } from "../../base/words.js";
import { nameIn } from "../../controls/inputs.js";
import { afterResult } from "../../controls/late.js";
import { whileOpen } from "../../controls/while-open.js";
import type { MeasureContext } from "../../state/context.js";
import { assumptions } from "../assumptions.js";

const lateForm = afterResult(async () => (await import("./form.js")).settingsForm);

/** The one line of assumptions, which opens the settings. */
export function settingsPanel(
  context: MeasureContext,
  assumed = assumptions(context),
): TemplateResult {
  const { say, error, pair, state, tables } = context;
  const fault = error && !((error.field ?? "") in pair) ? error.message : "";
  const limits =
    state.limits === "own"
      ? state.limitsName || say("limits.own")
      : state.limits && nameIn(tables.guidelines, state.limits);
  return html`
    <details class="settings">
      <summary>
        <span>
          <span class="assumed">${dotted(assumed, limits)}</span>
          <span class="cue">${say("settings.settings")}</span>
          ${
            fault
              ? html`
                  <span class="message">${fault}</span>
                `
              : nothing
          }
        </span>
      </summary>
      ${whileOpen(
        () => html`
          <div class="settings-form">${lateForm(context)}</div>
        `,
      )}
    </details>
  `;
}
