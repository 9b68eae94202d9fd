import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { messageFor, numberField, stateField } from "../../controls/inputs.js";
import type { MeasureContext } from "../../state/context.js";
import { attempt } from "../../state/reading.js";

/** Finds the wet thermometer's correction from what both read with the wick dry. */
export class BothDry extends Part {
  @property({ attribute: false }) context!: MeasureContext;
  @state() private dryReads = Number.NaN;
  @state() private wetReads = Number.NaN;

  protected override render(): TemplateResult {
    const { context, dryReads, wetReads } = this;
    const { say, wb, state, units } = context;
    const isFilled = !Number.isNaN(dryReads) && !Number.isNaN(wetReads);
    const { value, error } = attempt(() =>
      wb.matchingCorrection(dryReads, wetReads, state.dryCorrection, units),
    );
    const field = (key: "dryReads" | "wetReads"): TemplateResult =>
      numberField(context, say(`settings.bothDry.${key}`), "temperature", this[key], (typed) => {
        this[key] = typed;
      });
    return html`
      <details>
        <summary>${say("settings.bothDry.title")}</summary>
        <p class="hint">${say("settings.bothDry.how")}</p>
        <div class="fields">${field("dryReads")}${field("wetReads")}</div>
        <p class="message" aria-live="polite">${isFilled ? error?.message : ""}</p>
        <div class="buttons">
          <button
            ?disabled=${Boolean(error)}
            @click=${() => context.commit({ wetCorrection: value })}
          >
            ${say("settings.bothDry.use")}
          </button>
        </div>
      </details>
    `;
  }
}

define("wetbulb-both-dry", BothDry);

export function correctionSettings(context: MeasureContext): TemplateResult {
  const { say, error } = context;
  const fields = (["dryCorrection", "wetCorrection"] as const).map((key) =>
    stateField(context, key, say(`settings.fields.${key}`), messageFor(error, key)),
  );
  return html`
    <fieldset>
      <legend>${say("settings.corrections")}</legend>
      ${fields}
      <p class="hint wide">${say("settings.correctionsHint")}</p>
      <wetbulb-both-dry class="wide" .context=${context}></wetbulb-both-dry>
    </fieldset>
  `;
}
