import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Dimension, Sampling, Sensitivity, WetbulbError } from "../../../wasm/api/index.js";
import { define, Part } from "../../base/define.js";
import { hint } from "../../controls/hint.js";
import { entryField, menu, messageFor, numberField } from "../../controls/inputs.js";
import { attempt } from "../../state/reading.js";
import { type Adjustments, adjustLogger } from "../../storage/commands/loggers.js";
import { nameKey } from "../../storage/identity.js";
import { checksByDate, roomName } from "../../storage/queries.js";
import type { Logger } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { loggerName } from "../logger/record.js";
import { specFor } from "../logger/spec.js";
import "./exclusions.js";

const mostChecksOffered = 5;

function faultIn(context: RoomsContext, logger: Logger): WetbulbError | undefined {
  const column = (value: number): Float64Array => Float64Array.of(value);
  const oneRow = { name: "", time: column(0), dryBulb: column(20), relativeHumidity: column(50) };
  return attempt(() => context.wb.summarise(oneRow, specFor(context, undefined, logger))).error;
}

/** What the user says of a logger: its make, what to leave out, and how to correct it. */
export class AdjustmentsPanel extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) logger!: Logger;
  /** Numbers that are typed and not yet stored, by the names of their fields. */
  @state() private typed: Record<string, number | undefined> = {};

  /** `what` tells this change from others in the list of those that can be undone. */
  private adjust(change: (logger: Logger) => Partial<Adjustments>, what = ""): Promise<unknown> {
    const command = adjustLogger(this.logger.id, change);
    return this.context.desk.journal.run(command, (say) => what || say("rooms.loggerChanged"));
  }

  /** The checks of this logger, or if none has its name the latest of all. */
  private renderChecks(): TemplateResult[] {
    const { context, logger } = this;
    const { say, records } = context;
    const all = checksByDate(records);
    const own = all.filter(({ name }) =>
      [loggerName(records, logger), roomName(records, logger.room)].some(
        (text) => nameKey(text) === nameKey(name),
      ),
    );
    return (own.length > 0 ? own : all)
      .slice(0, mostChecksOffered)
      .map(({ name, date, offset }) => {
        const check = { name, date: context.dateText(Date.parse(date)) };
        const use = (): unknown =>
          this.adjust(({ offsets }) => ({
            offsets: { ...offsets, relativeHumidity: offset },
            offsetReason: say("logger.adjust.byCheck", check),
          }));
        return html`
          <button @click=${use}>
            ${say("logger.adjust.useCheck", { ...check, offset: context.points(offset, true) })}
          </button>
        `;
      });
  }

  /** A number that is stored when it is finished, if the core takes it. Blank is NaN. */
  private renderNumber(
    { field, label, dimension }: { field: string; label: string; dimension: Dimension },
    stored: number,
    withValue: (logger: Logger, value: number) => Partial<Adjustments>,
  ): TemplateResult {
    const faultWith = (value: number): string =>
      messageFor(
        faultIn(this.context, { ...this.logger, ...withValue(this.logger, value) }),
        field,
      );
    const type = (value: number | undefined): void => {
      this.typed = { ...this.typed, [field]: value };
    };
    const keep = async (value: number): Promise<void> => {
      const what = this.context.say("rooms.changed", { name: label });
      const isKept = !faultWith(value) && (await this.adjust((now) => withValue(now, value), what));
      if (isKept && Object.is(this.typed[field], value)) type(undefined);
    };
    const value = this.typed[field] ?? stored;
    return numberField(this.context, label, dimension, value, type, faultWith(value), {
      optional: true,
      signed: !field.startsWith("baseline"),
      onCommit: keep,
    });
  }

  private renderPair(
    key: "offsets" | "baseline",
    quantity: "dryBulb" | "relativeHumidity",
    dimension: Dimension,
  ): TemplateResult {
    const label = this.context.say(`logger.adjust.${key}.${quantity}`);
    const stored = this.logger[key][quantity];
    const blank = key === "offsets" ? 0 : null;
    return this.renderNumber(
      { field: `${key}.${quantity}`, label, dimension },
      stored === blank ? Number.NaN : (stored ?? Number.NaN),
      (logger, value) => ({
        [key]: { ...logger[key], [quantity]: Number.isNaN(value) ? blank : value },
      }),
    );
  }

  protected override render(): TemplateResult {
    const { context, logger } = this;
    const adjust = (patch: Partial<Adjustments>): unknown => this.adjust(() => patch);
    const { say, wb } = context;
    return html`
      <div class="fields level roomy">
        ${entryField(say("logger.document.loggerField"), logger.model, (model) =>
          adjust({ model: model.slice(0, 150) }),
        )}
        ${menu(
          say("logger.adjust.sampling"),
          (["interval", "on-change"] as const).map((id) => [
            id,
            say(`logger.adjust.samplings.${id}`),
          ]),
          logger.sampling,
          (sampling) => adjust({ sampling: sampling as Sampling }),
        )}
        ${menu(
          say("logger.adjust.sensitivity"),
          wb.sensitivities.map((id) => [id, say(`logger.adjust.sensitivities.${id}`)]),
          logger.sensitivity,
          (sensitivity) => adjust({ sensitivity: sensitivity as Sensitivity }),
        )}
      </div>
      <wetbulb-exclusions .context=${context} .logger=${logger}></wetbulb-exclusions>
      <h3>${say("logger.adjust.calibration")}</h3>
      <div class="fields level roomy">
        ${this.renderPair("offsets", "dryBulb", "temperatureDifference")}${this.renderPair(
          "offsets",
          "relativeHumidity",
          "percent",
        )}
        ${entryField(say("logger.adjust.offsetReason"), logger.offsetReason, (text) =>
          adjust({ offsetReason: text.slice(0, 200) }),
        )}
        ${this.renderNumber(
          { field: "clockShiftHours", label: say("logger.adjust.clockShift"), dimension: "plain" },
          logger.clockShiftHours || Number.NaN,
          (_, hours) => ({ clockShiftHours: hours || 0 }),
        )}
      </div>
      <div class="buttons">${this.renderChecks()}</div>
      <h3>${say("logger.adjust.baselineTitle")}</h3>
      ${hint(say("logger.adjust.baselineHint"))}
      <div class="fields level roomy">
        ${this.renderPair("baseline", "dryBulb", "temperature")}${this.renderPair(
          "baseline",
          "relativeHumidity",
          "percent",
        )}
      </div>
    `;
  }
}

define("wetbulb-adjustments", AdjustmentsPanel);
