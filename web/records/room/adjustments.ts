import { html, type nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Dimension, Sampling, Sensitivity } from "../../../wasm/api/index.js";
import { define } from "../../base/define.js";
import type { Label } from "../../base/words.js";
import { entryField, menu, numberField, textField } from "../../controls/inputs.js";
import { hint } from "../../controls/sections.js";
import { whileOpen } from "../../controls/while-open.js";
import type { Context } from "../../state/context.js";
import { checksByDate } from "../../storage/checks.js";
import { StoredPart } from "../../storage/collection.js";
import type { Adjustments, Sensor } from "../logger/sensors/sensor.js";

const minuteText = (time: number): string => new Date(time).toISOString().slice(0, 16);
const mostChecksOffered = 5;

/** What the user says of a sensor: its name, what to leave out, and how to correct it. */
export class AdjustmentsPanel extends StoredPart {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) sensor!: Sensor;
  /** The period in view, from which an exclusion starts. */
  @property({ attribute: false }) period: [number, number] = [0, 0];
  @property({ attribute: false }) adjust: (patch: Partial<Adjustments>) => void = () => {};
  @state() private draft: { from?: string; to?: string; reason?: string } = {};
  @state() private fault: Label | undefined;

  private exclude(): void {
    const {
      from = minuteText(this.period[0]),
      to = minuteText(this.period[1]),
      reason = "",
    } = this.draft;
    const exclusion = {
      from: Date.parse(`${from}Z`),
      to: Date.parse(`${to}Z`) + 59_999,
      reason: reason.trim().slice(0, 200),
    };
    this.fault = exclusion.reason ? undefined : "logger.adjust.needsReason";
    if (!(exclusion.from < exclusion.to)) this.fault = "logger.adjust.needsPeriod";
    if (this.fault) return;
    this.adjust({
      exclusions: [...this.sensor.exclusions, exclusion].sort((a, b) => a.from - b.from),
    });
    this.draft = {};
  }

  private renderExclusions(): TemplateResult {
    const { say } = this.context;
    const { exclusions } = this.sensor;
    const {
      from = minuteText(this.period[0]),
      to = minuteText(this.period[1]),
      reason = "",
    } = this.draft;
    const change = (patch: AdjustmentsPanel["draft"]): void => {
      this.draft = { ...this.draft, ...patch };
    };
    const items = exclusions.map(
      (exclusion) => html`
        <div class="saved">
          <p>${say("logger.document.excluded", { start: this.context.clockText(exclusion.from), end: this.context.clockText(exclusion.to), reason: exclusion.reason })}</p>
          <button class="quiet" @click=${() => this.adjust({ exclusions: exclusions.filter((other) => other !== exclusion) })}>${say("logger.adjust.include")}</button>
        </div>
      `,
    );
    return html`
      <h2>${say("logger.adjust.exclusions")}</h2>
      ${items}
      <div class="fields level roomy">
        ${entryField(say("logger.adjust.from"), from, (text) => change({ from: text }), "datetime-local")}
        ${entryField(say("logger.adjust.to"), to, (text) => change({ to: text }), "datetime-local")}
        ${textField(say("logger.adjust.reason"), reason, (text) => change({ reason: text }))}
        <button @click=${this.exclude}>${say("logger.adjust.exclude")}</button>
      </div>
      <p class="message" aria-live="polite">${this.fault && say(this.fault)}</p>
    `;
  }

  /** The checks of this logger, or if none has its name the latest of all. */
  private renderChecks(): TemplateResult[] {
    const { context, sensor } = this;
    const { say, wb } = context;
    const all = checksByDate(wb);
    const own = all.filter(({ name }) =>
      [sensor.logger, sensor.name].some((text) => text.trim().toLowerCase() === name.toLowerCase()),
    );
    return (own.length > 0 ? own : all)
      .slice(0, mostChecksOffered)
      .map(({ name, date, offset }) => {
        const check = { name, date: context.dateText(Date.parse(date)) };
        const use = (): void =>
          this.adjust({
            offsets: { ...sensor.offsets, relativeHumidity: offset },
            offsetReason: say("logger.adjust.byCheck", check),
          });
        return html`<button @click=${use}>${say("logger.adjust.useCheck", { ...check, offset: context.points(offset, true) })}</button>`;
      });
  }

  private renderPair(
    key: "offsets" | "baseline",
    quantity: "dryBulb" | "relativeHumidity",
    dimension: Dimension,
  ): TemplateResult {
    const pair = this.sensor[key];
    const blank = key === "offsets" ? 0 : null;
    const set = (value: number): void =>
      this.adjust({ [key]: { ...pair, [quantity]: Number.isNaN(value) ? blank : value } });
    const value = pair[quantity] === blank ? Number.NaN : (pair[quantity] ?? Number.NaN);
    return numberField(
      this.context,
      this.context.say(`logger.adjust.${key}.${quantity}`),
      dimension,
      value,
      set,
      "",
      { optional: true, signed: key === "offsets" },
    );
  }

  private renderFields(): TemplateResult {
    const { context, sensor, adjust } = this;
    const { say, wb } = context;
    return html`
      <div class="fields level roomy">
        ${entryField(say("logger.adjust.name"), sensor.name, (name) => adjust({ name: name.slice(0, 100) || sensor.name }))}
        ${menu(
          say("logger.adjust.sampling"),
          (["interval", "on-change"] as const).map((id) => [
            id,
            say(`logger.adjust.samplings.${id}`),
          ]),
          sensor.sampling,
          (sampling) => adjust({ sampling: sampling as Sampling }),
        )}
        ${menu(
          say("logger.adjust.sensitivity"),
          wb.sensitivities.map((id) => [id, say(`logger.adjust.sensitivities.${id}`)]),
          sensor.sensitivity,
          (sensitivity) => adjust({ sensitivity: sensitivity as Sensitivity }),
        )}
      </div>
      ${this.renderExclusions()}
      <h2>${say("logger.adjust.calibration")}</h2>
      <div class="fields level roomy">
        ${this.renderPair("offsets", "dryBulb", "temperatureDifference")}${this.renderPair("offsets", "relativeHumidity", "percent")}
        ${entryField(say("logger.adjust.offsetReason"), sensor.offsetReason, (text) => adjust({ offsetReason: text.slice(0, 200) }))}
      </div>
      <div class="buttons">${this.renderChecks()}</div>
      <h2>${say("logger.adjust.baselineTitle")}</h2>
      ${hint(say("logger.adjust.baselineHint"))}
      <div class="fields level roomy">${this.renderPair("baseline", "dryBulb", "temperature")}${this.renderPair("baseline", "relativeHumidity", "percent")}</div>
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    return html`
      <details>
        <summary>${this.context.say("logger.adjust.title")}</summary>
        ${whileOpen(() => this.renderFields())}
      </details>
    `;
  }
}

define("wetbulb-adjustments", AdjustmentsPanel);
