import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { define, Part } from "../../base/define.js";
import { textOf } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import type { Context } from "../../state/context.js";
import { attempt } from "../../state/reading.js";
import { initialState } from "../../state/state.js";
import { currentRows, textOfRows } from "./rows.js";

/** Adds typed or pasted lines to a check's points. */
export class PastedPoints extends Part {
  @property({ attribute: false }) context!: Context;
  @state() private text = "";
  @state() private fault = "";

  private add(): void {
    const { context } = this;
    const { wb, units, state: form } = context;
    const { value, error } = attempt(() => wb.parseCheckRows(this.text, units));
    this.fault = error?.message ?? "";
    if (!value) return;
    // What the form starts with was not typed here, and a point without a reading is none yet.
    const own = form.checks === initialState.checks ? [] : currentRows(context);
    const added = value.map(({ salt = "", dryBulb = 0, wetBulb = Number.NaN, reading = 0 }) => ({
      salt,
      dryBulb,
      wetBulb,
      reading,
    }));
    this.text = "";
    context.set({
      checks: textOfRows([...own.filter(({ reading }) => !Number.isNaN(reading)), ...added]),
    });
  }

  protected override render(): TemplateResult {
    const { say, format } = this.context;
    return html`
      <label class="field">
        <span>${say("plan.hygrometer.pasteHelp", { unit: format(0, "temperature").symbol })}</span>
        <textarea
          rows="3"
          spellcheck="false"
          aria-invalid=${Boolean(this.fault)}
          .value=${live(this.text)}
          @input=${(event: Event) => Object.assign(this, { text: textOf(event), fault: "" })}
        ></textarea>
      </label>
      <p class="message" aria-live="polite">${this.fault}</p>
      <div class="buttons">
        ${actionButton({
          label: say("plan.hygrometer.addPasted"),
          run: () => this.add(),
          isDisabled: !this.text.trim(),
        })}
      </div>
    `;
  }
}

define("wetbulb-pasted-points", PastedPoints);

export const pastedPoints = (context: Context): TemplateResult => html`
  <wetbulb-pasted-points .context=${context}></wetbulb-pasted-points>
`;
