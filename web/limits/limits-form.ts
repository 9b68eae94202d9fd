import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../base/define.js";
import type { Label } from "../base/words.js";
import {
  type Choices,
  menu,
  messageFor,
  named,
  numberField,
  stateField,
  textField,
} from "../controls/inputs.js";
import type { Context } from "../state/context.js";
import { limitSetOf } from "../state/limit-set.js";
import type { State } from "../state/state.js";
import { commit, StoredPart } from "../storage/collection.js";
import { storedLimitSets } from "./limit-sets.js";
import { guidelineOf } from "./limits.js";

const bizotReadings = ["bizot", "bizot-mean", "bizot-range"] as const;
const keptPrefix = "kept:";

/** The menu of guidelines and of kept limits, with fields for the user's own. */
export class LimitsForm extends StoredPart {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) none: Label = "limits.none";
  /** Whether it also asks what only a logger's record can judge, and keeps sets by name. */
  @property({ attribute: false }) withRules = false;
  @state() private refused = false;

  private renderMenu(): TemplateResult {
    const { say, wb, state, tables, set } = this.context;
    const kept = storedLimitSets.read(wb).items;
    const isReading = (id: string): boolean => id.startsWith("bizot-");
    const choices: Choices = [
      ["", say(this.none)],
      ...kept.map(({ id }) => [keptPrefix + id, id] as const),
      ...named(tables.guidelines.filter(({ id }) => !isReading(id))),
      ["own", say("limits.own")],
    ];
    const isKept = state.limits === "own" && kept.some(({ id }) => id === state.limitsName);
    const choose = (id: string): void =>
      set(
        (kept.find((item) => keptPrefix + item.id === id)?.set ?? {
          limits: id,
          limitsName: "",
        }) as Partial<State>,
      );
    const reading = menu(
      say("limits.bizot.menu"),
      bizotReadings.map((id) => [id, say(`limits.bizot.${id}`)]),
      state.limits,
      choose,
    );
    return html`
      <div class="wide">${menu(say("limits.menu"), choices, isKept ? keptPrefix + state.limitsName : isReading(state.limits) ? "bizot" : state.limits, choose)}</div>
      ${this.withRules && state.limits.startsWith("bizot") ? html`<div class="wide">${reading}</div>` : nothing}
    `;
  }

  private renderPair(
    low: "minTemperature" | "minHumidity",
    high: "maxTemperature" | "maxHumidity",
    field: string,
  ): TemplateResult[] {
    const { context } = this;
    const atFault = Number.isNaN(context.state[low]) ? low : high;
    return [low, high].map((key) =>
      stateField(
        context,
        key,
        context.say(`limits.fields.${key}`),
        key === atFault ? messageFor(guidelineOf(context)?.error, field) : "",
      ),
    );
  }

  private renderRules(): TemplateResult {
    const { context } = this;
    const { say, wb, state, set } = context;
    const error = guidelineOf(context)?.error;
    const swing = (
      key: "temperatureSwing" | "humiditySwing",
      dimension: "temperatureDifference" | "percent",
    ): TemplateResult =>
      numberField(
        context,
        say(`limits.fields.${key}`),
        dimension,
        state[key] || Number.NaN,
        (value) => set({ [key]: value || 0 }),
        messageFor(error, `limits.${key}`),
        { optional: true },
      );
    const id = state.limitsName.trim();
    const current = { ...limitSetOf(state), limitsName: id };
    const isKept = JSON.stringify(storedLimitSets.find(wb, id)?.set) === JSON.stringify(current);
    const toggle = (): void => {
      this.refused = !commit([
        isKept ? storedLimitSets.remove(id) : storedLimitSets.put({ version: 1, id, set: current }),
      ]);
      set({ limitsName: id });
    };
    return html`
      ${swing("temperatureSwing", "temperatureDifference")}${swing("humiditySwing", "percent")}
      ${textField(say("limits.fields.limitsName"), state.limitsName, (limitsName) => set({ limitsName: limitsName.slice(0, 60) }))}
      <button class="in-form" ?disabled=${!id || Boolean(error)} @click=${toggle}>${say(isKept ? "limits.forget" : "limits.keep")}</button>
      <p class="message wide" aria-live="polite">${this.refused ? say("notebook.notKept") : ""}</p>
    `;
  }

  protected override render(): unknown {
    if (this.context.state.limits !== "own") return this.renderMenu();
    return [
      this.renderMenu(),
      this.renderPair("minTemperature", "maxTemperature", "limits.dryBulb"),
      this.renderPair("minHumidity", "maxHumidity", "limits.relativeHumidity"),
      this.withRules ? this.renderRules() : nothing,
    ];
  }
}

define("wetbulb-limits", LimitsForm);

export const limitsForm = (
  context: Context,
  { none = "limits.none", withRules = false }: { none?: Label; withRules?: boolean } = {},
): TemplateResult => html`
  <wetbulb-limits .context=${context} .none=${none} .withRules=${withRules}></wetbulb-limits>
`;
