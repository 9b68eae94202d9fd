// The form on first use: units, psychrometer, altitude and limits.

import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { define, Part } from "../base/define.js";
import { otherScale } from "../common/other-scale.js";
import { messageFor, numberField } from "../controls/inputs.js";
import { limitsForm } from "../limits/limits-form.js";
import { type Context, contextWith } from "../state/context.js";
import { withInstrument } from "../state/instrument.js";
import type { LimitSet } from "../state/limit-set.js";
import { limitSetOf } from "../state/limit-set.js";
import { attempt } from "../state/reading.js";
import type { State } from "../state/state.js";

/** The regions that use °F, by CLDR's unit preferences. */
const usesFahrenheit = /-(US|PR|BS|BZ|KY|PW)\b/;

type Choices = Pick<State, "units" | "instrument" | "altitude">;

export class Welcome extends Part {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) onAnswer: () => void = () => {};
  @state() private choices!: Choices;
  @state() private limits!: LimitSet;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.choices) return;
    this.limits = limitSetOf(this.context.state);
    const { units, instrument, altitude } = this.context.state;
    this.choices = {
      units: usesFahrenheit.test(navigator.language) ? "us" : units,
      instrument,
      altitude,
    };
  }

  protected override firstUpdated(): void {
    this.querySelector<HTMLElement>("input:checked")?.focus();
  }

  private accept(choices: Choices): void {
    const { context } = this;
    const patch = {
      ...choices,
      ...this.limits,
      ...withInstrument(context.state, choices.instrument),
      temperatureUnit: "",
    } as Partial<State>;
    if (choices.altitude !== context.state.altitude) patch.pressureFrom = "altitude";
    // Digits that were typed in the chosen scale all along stay as they are.
    const other = otherScale(context);
    const isMeant = other?.symbol === contextWith(context, patch).format(0, "temperature").symbol;
    context.commit({ ...(isMeant && other?.patch), ...patch });
    this.onAnswer();
  }

  private radio<Key extends "units" | "instrument">(
    choices: Choices,
    key: Key,
    value: Choices[Key],
  ): TemplateResult {
    const choose = (): void => {
      this.choices = { ...choices, [key]: value };
    };
    return html`
      <input type="radio" name=${key} .checked=${choices[key] === value} @change=${choose} />
    `;
  }

  private renderForm(choices: Choices): TemplateResult {
    const { say, wb } = this.context;
    const chosen = contextWith(this.context, { units: choices.units });
    const { altitude } = choices;
    const { error } = attempt(() =>
      wb.solve({ dryBulb: 20, relativeHumidity: 0, altitude }, { units: chosen.units }),
    );
    const systems = (["si", "us"] as const).map(
      (system) => html`
        <label class="check">
          ${this.radio(choices, "units", system)} ${say(`welcome.systems.${system}`)}
        </label>
      `,
    );
    const kinds = wb.instrumentDrawings(chosen.units).map(
      ({ id, name, description, svg }) => html`
        <label class="check kind">
          ${this.radio(choices, "instrument", id)}
          <span aria-hidden="true">${unsafeHTML(svg)}</span>
          <span>
            <strong>${name}</strong>
            ${description}
          </span>
        </label>
      `,
    );
    const setLimits = (limits: LimitSet): void => {
      this.limits = limits;
    };
    const { limitsError } = contextWith(chosen, this.limits as Partial<State>).glance;
    const setAltitude = (typed: number): void => {
      this.choices = { ...choices, altitude: typed };
    };
    return html`
      <fieldset>
        <legend>${say("welcome.units")}</legend>
        ${systems}
      </fieldset>
      <fieldset>
        <legend>${say("welcome.instrument")}</legend>
        ${kinds}
      </fieldset>
      ${numberField(
        chosen,
        say("welcome.altitude"),
        "length",
        altitude,
        setAltitude,
        messageFor(error, "altitude"),
      )}
      <p class="hint">${say("welcome.altitudeHint")}</p>
      <div class="fields">
        ${limitsForm(chosen, this.limits, setLimits, { onInput: setLimits })}
      </div>
      <p class="hint">${say("welcome.limitsHint")}</p>
      <div class="buttons">
        <button
          class="primary"
          ?disabled=${Boolean(error ?? limitsError)}
          @click=${() => this.accept(choices)}
        >
          ${say("welcome.accept")}
        </button>
        <button class="quiet" @click=${this.onAnswer}>${say("welcome.decline")}</button>
      </div>
    `;
  }

  protected override render(): TemplateResult {
    return html`
      <section class="welcome screen-only" aria-label=${this.context.say("welcome.title")}>
        ${this.renderForm(this.choices)}
      </section>
    `;
  }
}

define("wetbulb-welcome", Welcome);
