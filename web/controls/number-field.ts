import type { PropertyValues, TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Dimension } from "../../wasm/api/index.js";
import { define, Part } from "../base/define.js";
import type { MeasureEnvironment } from "../state/environment.js";
import { attempt } from "../state/reading.js";
import { fieldLayout } from "./field-layout.js";

let fieldCount = 0;

/** A number in the user's unit. It reports API units, and NaN while its text is no number. */
export class NumberField extends Part {
  @property({ attribute: false }) environment!: MeasureEnvironment;
  @property({ attribute: false }) label = "";
  @property({ attribute: false }) dimension: Dimension = "plain";
  @property({ attribute: false }) value = Number.NaN;
  /** The core's objection to the value. */
  @property({ attribute: false }) error = "";
  @property({ attribute: false }) isLabelHidden = false;
  /** Whether an empty field is as good as a number. */
  @property({ attribute: false }) optional = false;
  /** Whether it may be negative, where its dimension does not say so. */
  @property({ attribute: false }) signed = false;
  // Not reactive: a new function is no reason to draw the field again.
  /** Told at each key. */
  onValue: (value: number) => void = () => {};
  /** Told when the user has finished: on Enter, or on leaving the field. */
  onCommit: (value: number) => void = () => {};

  private readonly fieldId = `field-${++fieldCount}`;
  /** What the user typed, kept as long as it still stands for the value. */
  private draft: { text: string; value: number; meaning: string; fault: string } | undefined;

  private isUnfinished = false;

  constructor() {
    super();
    const isSign = (event: Event): boolean => (event.target as Element).matches(".sign");
    const inputOf = (event: Event): HTMLInputElement | null =>
      (event.target as Element).closest("input");
    this.addEventListener("input", (event) => this.type(inputOf(event)?.value ?? ""));
    this.addEventListener("focusin", (event) => inputOf(event)?.select());
    this.addEventListener("focusout", () => this.finish());
    this.addEventListener(
      "keydown",
      (event) => event.key === "Enter" && inputOf(event) && this.finish(),
    );
    this.addEventListener("pointerdown", (event) => isSign(event) && event.preventDefault());
    this.addEventListener("click", (event) => isSign(event) && this.changeSign());
  }

  private finish(): void {
    this.dropTypedUnit();
    if (!this.isUnfinished) return;
    this.isUnfinished = false;
    // Text that is no number must not pass for an optional field left blank.
    if (!(this.optional && this.draft?.fault)) this.onCommit(this.draft?.value ?? this.value);
  }

  private get meaning(): string {
    return `${this.label} ${this.environment.format(0, this.dimension).symbol}`;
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
    const { say, wb, units } = this.environment;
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
    this.isUnfinished = true;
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
    const { say } = this.environment;
    const { fieldId, draft } = this;
    const blank = Number.isNaN(this.value);
    const { symbol } = this.environment.format(0, this.dimension);
    const ifBlank = this.error && !this.optional ? say("app.enterNumber") : "";
    const signed =
      this.signed ||
      (["temperature", "enthalpy", "length"].includes(this.dimension) && symbol !== "K");
    return fieldLayout({
      id: fieldId,
      label: this.label,
      isLabelHidden: this.isLabelHidden,
      text:
        draft?.text ?? (blank ? "" : this.environment.format(this.value, this.dimension).fieldText),
      symbol,
      message: draft?.fault || (blank ? ifBlank : this.error),
      signLabel: signed ? say("app.changeSign") : "",
    });
  }
}

define("wetbulb-number", NumberField);
