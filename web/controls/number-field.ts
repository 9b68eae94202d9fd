import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Dimension } from "../../wasm/api/index.js";
import { define, Part } from "../base/define.js";
import type { MeasureContext } from "../state/context.js";
import { attempt } from "../state/reading.js";

let fieldCount = 0;

/** A number in the user's unit. It reports API units, and NaN while its text is no number. */
export class NumberField extends Part {
  @property({ attribute: false }) context!: MeasureContext;
  @property({ attribute: false }) label = "";
  @property({ attribute: false }) dimension: Dimension = "plain";
  @property({ attribute: false }) value = Number.NaN;
  /** The core's objection to the value. */
  @property({ attribute: false }) error = "";
  /** Shown in place of the label, which then only screen readers get. */
  @property({ attribute: false }) heading: TemplateResult | undefined;
  /** Whether an empty field is as good as a number. */
  @property({ attribute: false }) optional = false;
  /** Whether it may be negative, where its dimension does not say so. */
  @property({ attribute: false }) signed = false;
  @property({ attribute: false }) onValue: (value: number) => void = () => {};

  private readonly fieldId = `field-${++fieldCount}`;
  /** What the user typed, kept as long as it still stands for the value. */
  private draft: { text: string; value: number; meaning: string; fault: string } | undefined;

  private get meaning(): string {
    return `${this.label} ${this.context.format(0, this.dimension).symbol}`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { draft } = this;
    if (!draft || changed.size === 0) return;
    // An optional field's owner may take 0 for blank, as "0.5" is being typed.
    const stands =
      Object.is(draft.value, this.value) ||
      (this.optional && draft.value === 0 && Number.isNaN(this.value));
    if (!stands || (draft.meaning !== this.meaning && !draft.fault)) this.draft = undefined;
  }

  private type(text: string): void {
    const { say, wb, units } = this.context;
    const { value = Number.NaN, error } = attempt(() => wb.parse(text, this.dimension, units));
    const unfinished = /^\s*[-−]?\s*$/.test(text);
    const fault = unfinished ? say("app.enterNumber") : (error?.message ?? "");
    this.draft = {
      text,
      value,
      meaning: this.meaning,
      fault: this.optional && text.trim() === "" ? "" : fault,
    };
    this.value = value;
    this.onValue(value);
    this.requestUpdate();
  }

  /** A pasted "68 °F" gives way to the same value in the field's own unit. */
  private dropTypedUnit(): void {
    if (!this.draft || this.draft.fault || !/[^\d\s.,−+-]/.test(this.draft.text)) return;
    this.draft = undefined;
    this.requestUpdate();
  }

  private changeSign(): void {
    const text = this.querySelector("input")?.value.trim() ?? "";
    this.type(/^[-−–]/.test(text) ? text.slice(1) : `−${text.replace(/^\+/, "")}`);
  }

  protected override render(): TemplateResult {
    const { say } = this.context;
    const { fieldId, draft } = this;
    const blank = Number.isNaN(this.value);
    const { fieldText, symbol } = this.context.format(blank ? 0 : this.value, this.dimension);
    const ifBlank = this.error && !this.optional ? say("app.enterNumber") : "";
    const message = draft?.fault || (blank ? ifBlank : this.error);
    // The iPhone's decimal keypad has no minus key.
    const signed =
      this.signed ||
      (["temperature", "enthalpy", "length"].includes(this.dimension) && symbol !== "K");
    return html`
      ${this.heading}
      <label id="${fieldId}-label" for=${fieldId} class=${this.heading ? "unseen" : ""}>
        ${this.label}
      </label>
      <div class="entry ${message ? "wrong" : ""}">
        ${
          signed
            ? html`
                <button
                  class="sign"
                  aria-label=${say("app.changeSign")}
                  aria-describedby="${fieldId}-label"
                  @pointerdown=${(event: Event) => event.preventDefault()}
                  @click=${this.changeSign}
                >
                  ±
                </button>
              `
            : nothing
        }
        <input
          id=${fieldId}
          inputmode="decimal"
          autocomplete="off"
          spellcheck="false"
          .value=${live(draft?.text ?? (blank ? "" : fieldText))}
          aria-invalid=${Boolean(message)}
          aria-describedby="${fieldId}-unit ${fieldId}-message"
          @input=${(event: Event) => this.type((event.target as HTMLInputElement).value)}
          @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
          @blur=${this.dropTypedUnit}
        />
        <span class="unit" id="${fieldId}-unit">${symbol}</span>
      </div>
      <p class="message" id="${fieldId}-message" aria-live="polite">${message}</p>
    `;
  }
}

define("wetbulb-number", NumberField);
