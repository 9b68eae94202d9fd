import { html, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define, Part } from "../base/define.js";
import { type KeptLimits, type LimitsOptions, limitsForm } from "../limits/limits-form.js";
import type { MeasureContext } from "../state/context.js";
import type { LimitSet } from "../state/limit-set.js";
import { forget, keepLimits } from "../storage/commands/kept.js";
import { store } from "../storage/store.js";
import { StoreWatcher } from "../storage/watcher.js";
import { Journal } from "./journal.js";

/** Gives the form for limits those that are kept in the store under their names. */
class WithKeptLimits extends Part {
  @property({ attribute: false }) context!: MeasureContext;
  @property({ attribute: false }) form!: (kept: KeptLimits) => TemplateResult;

  protected readonly watcher = new StoreWatcher(this);
  private readonly journal = new Journal(() => this.requestUpdate());

  protected override render(): TemplateResult {
    const form = this.form({
      sets: [...store.records.limits.values()].map(({ set }) => set),
      keep: (set) => this.journal.run(keepLimits(set)),
      forget: (name) => this.journal.run(forget("limits", name)),
    });
    return html`
      ${form} ${this.journal.render(this.context.say, "faults")}
    `;
  }
}

define("wetbulb-kept-limits", WithKeptLimits);

/** The whole form: with the rules that only a logger can judge, and with limits to keep by name. */
export function keptLimitsForm(
  context: MeasureContext,
  value: LimitSet,
  onChange: (limits: LimitSet) => void,
  options: LimitsOptions = {},
): TemplateResult {
  const form = (kept: KeptLimits): TemplateResult =>
    limitsForm(context, value, onChange, { ...options, withRules: true, kept });
  return html`
    <wetbulb-kept-limits .context=${context} .form=${form}></wetbulb-kept-limits>
  `;
}
