import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { WetbulbError } from "../../wasm/api/error.js";
import { define, Part } from "../base/define.js";
import type { Label } from "../base/words.js";
import {
  type Choices,
  isSecondClick,
  menu,
  messageFor,
  named,
  numberField,
  textField,
} from "../controls/inputs.js";
import type { MeasureContext } from "../state/context.js";
import type { MeasureEnvironment } from "../state/environment.js";
import type { LimitSet } from "../state/limit-set.js";
import { limitSetOf, limitsOf } from "../state/limit-set.js";
import { attempt } from "../state/reading.js";
import type { State } from "../state/state.js";

const bizotReadings = ["bizot", "bizot-mean", "bizot-range"] as const;
const keptPrefix = "kept:";
const longestName = 60;

/** Limits that are kept under their names. */
export interface KeptLimits {
  sets: LimitSet[];
  keep(set: LimitSet): void;
  forget(name: string): void;
}

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/**
 * The menu of guidelines, with fields for the user's own limits. It fires `limits-input` at each key,
 * and `limits-change` when usable limits are committed. The `detail` of each is a `LimitSet`.
 */
export class LimitsForm extends Part {
  @property({ attribute: false }) environment!: MeasureEnvironment;
  @property({ attribute: false, hasChanged: differ }) value!: LimitSet;
  @property({ attribute: false }) none: Label = "limits.none";
  /** Whether it also asks what only a logger's record can judge. */
  @property({ attribute: false }) withRules = false;
  @property({ attribute: false }) kept: KeptLimits | undefined;
  @state() private draft!: LimitSet;
  /** Choosing a guideline goes back to these numbers, and not to any that were refused. */
  private lastSound!: LimitSet;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("value")) return;
    // An owner whose results follow the typing hands each draft back.
    if (!differ(this.draft, this.value)) return;
    this.draft = this.value;
    if (!this.lastSound || !this.faultIn({ ...this.value, limits: "own" }))
      this.lastSound = this.value;
  }

  private faultIn(set: LimitSet): WetbulbError | undefined {
    const { wb, units } = this.environment;
    const limits = limitsOf(set);
    return limits ? attempt(() => wb.resolveLimits(limits, units)).error : undefined;
  }

  private edit(patch: Partial<LimitSet>): void {
    this.draft = limitSetOf({ ...this.draft, ...patch });
    this.dispatchEvent(new CustomEvent("limits-input", { detail: this.draft }));
  }

  private readonly commit = (): void => {
    if (this.faultIn(this.draft)) return;
    this.lastSound = this.draft;
    this.dispatchEvent(new CustomEvent("limits-change", { detail: this.draft }));
  };

  private renderMenu(): TemplateResult {
    const { say, tables } = this.environment;
    const { limits, limitsName } = this.draft;
    const kept = this.kept?.sets ?? [];
    const isReading = (id: string): boolean => id.startsWith("bizot-");
    const choices: Choices = [
      ["", say(this.none)],
      ...kept.map((set) => [keptPrefix + set.limitsName, set.limitsName] as const),
      ...named(tables.guidelines.filter(({ id }) => !isReading(id))),
      ["own", say("limits.own")],
    ];
    const choose = (id: string): void => {
      const set = kept.find((each) => keptPrefix + each.limitsName === id);
      this.edit(set ?? { ...this.lastSound, limits: id, limitsName: "" });
      this.commit();
    };
    const isKept = limits === "own" && kept.some((set) => set.limitsName === limitsName);
    const unnamed = isReading(limits) ? "bizot" : limits;
    const readings: Choices = bizotReadings.map((id) => [id, say(`limits.bizot.${id}`)]);
    const reading = html`
      <div class="wide">${menu(say("limits.bizot.menu"), readings, limits, choose)}</div>
    `;
    return html`
      <div class="wide">
        ${menu(say("limits.menu"), choices, isKept ? keptPrefix + limitsName : unnamed, choose)}
      </div>
      ${this.withRules && limits.startsWith("bizot") ? reading : nothing}
    `;
  }

  private renderPair(quantity: "Temperature" | "Humidity", fault: string): TemplateResult[] {
    const [low, high] = [`min${quantity}`, `max${quantity}`] as const;
    const atFault = Number.isNaN(this.draft[low]) ? low : high;
    return [low, high].map((key) =>
      numberField(
        this,
        this.environment.say(`limits.fields.${key}`),
        quantity === "Temperature" ? "temperature" : "percent",
        this.draft[key],
        (value) => this.edit({ [key]: value }),
        key === atFault ? fault : "",
        { onCommit: this.commit },
      ),
    );
  }

  private renderRules(error: WetbulbError | undefined): TemplateResult[] {
    return (["temperatureSwing", "humiditySwing"] as const).map((key) =>
      numberField(
        this,
        this.environment.say(`limits.fields.${key}`),
        key === "temperatureSwing" ? "temperatureDifference" : "percent",
        this.draft[key] || Number.NaN,
        (value) => this.edit({ [key]: value || 0 }),
        messageFor(error, `limits.${key}`),
        { optional: true, onCommit: this.commit },
      ),
    );
  }

  private renderKeeping(kept: KeptLimits, isSound: boolean): TemplateResult {
    const { say } = this.environment;
    const set = { ...this.draft, limitsName: this.draft.limitsName.trim() };
    const isKept = kept.sets.some((each) => !differ(limitSetOf(each), limitSetOf(set)));
    const toggle = (event: MouseEvent): void => {
      if (isSecondClick(event)) return;
      if (isKept) kept.forget(set.limitsName);
      else kept.keep(set);
      this.edit(set);
      this.commit();
    };
    const rename = (name: string): void => this.edit({ limitsName: name.slice(0, longestName) });
    return html`
      <div @change=${this.commit}>
        ${textField(say("limits.fields.limitsName"), this.draft.limitsName, rename)}
      </div>
      <button class="in-form" ?disabled=${!set.limitsName || !isSound} @click=${toggle}>
        ${say(isKept ? "limits.forget" : "limits.keep")}
      </button>
    `;
  }

  protected override render(): unknown {
    if (this.draft.limits !== "own") return [this.renderMenu()];
    const error = this.faultIn(this.draft);
    return [
      this.renderMenu(),
      this.renderPair("Temperature", messageFor(error, "limits.dryBulb")),
      this.renderPair("Humidity", messageFor(error, "limits.relativeHumidity")),
      this.withRules ? this.renderRules(error) : nothing,
      this.withRules && this.kept ? this.renderKeeping(this.kept, !error) : nothing,
    ];
  }
}

define("wetbulb-limits", LimitsForm);

export interface LimitsOptions {
  none?: Label;
  withRules?: boolean;
  kept?: KeptLimits;
  onInput?(limits: LimitSet): void;
}

export function limitsForm(
  { environment }: { environment: MeasureEnvironment },
  value: LimitSet,
  onChange: (limits: LimitSet) => void,
  { none = "limits.none", withRules = false, kept, onInput }: LimitsOptions = {},
): TemplateResult {
  return html`
    <wetbulb-limits
      .environment=${environment}
      .value=${limitSetOf(value)}
      .none=${none}
      .withRules=${withRules}
      .kept=${kept}
      @limits-input=${(event: CustomEvent<LimitSet>) => onInput?.(event.detail)}
      @limits-change=${(event: CustomEvent<LimitSet>) => onChange(event.detail)}
    ></wetbulb-limits>
  `;
}

/** The form for the limits in the settings. Results follow what is typed. */
export const settingsLimitsForm = (
  context: MeasureContext,
  options: LimitsOptions = {},
): TemplateResult =>
  limitsForm(context, context.state, (limits) => context.commit(limits as Partial<State>), {
    ...options,
    onInput: (limits) => context.set(limits as Partial<State>),
  });
