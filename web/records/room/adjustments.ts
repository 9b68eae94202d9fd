import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Dimension, Sampling, Sensitivity, WetbulbError } from "../../../wasm/api/index.js";
import { define, Part } from "../../base/define.js";
import type { Label } from "../../base/words.js";
import { entryField, menu, messageFor, numberField, textField } from "../../controls/inputs.js";
import { hint } from "../../controls/sections.js";
import { whileOpen } from "../../controls/while-open.js";
import { attempt } from "../../state/reading.js";
import { type Adjustments, adjustLogger } from "../../storage/commands/loggers.js";
import { isSame, nameKey } from "../../storage/identity.js";
import { checksByDate, downloadsOf, roomName } from "../../storage/queries.js";
import type { Logger } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { specFor } from "../judging.js";
import { extentOf, loggerName } from "../logger/record.js";

const minuteText = (time: number): string => new Date(time).toISOString().slice(0, 16);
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
  @state() private draft: { from?: string; to?: string; reason?: string } = {};
  @state() private fault: Label | undefined;
  /** Numbers that are typed and not yet stored, by the names of their fields. */
  @state() private typed: Record<string, number | undefined> = {};

  /** The whole record, from which an exclusion starts. */
  private get period(): [number, number] {
    const downloads = downloadsOf(this.context.records, this.logger.id);
    return downloads.length > 0 ? extentOf(downloads) : [0, 0];
  }

  /** `what` tells this change from others in the list of those that can be undone. */
  private adjust(change: (logger: Logger) => Partial<Adjustments>, what = ""): Promise<unknown> {
    const command = adjustLogger(this.logger.id, change);
    return this.context.desk.journal.run(command, (say) => what || say("rooms.loggerChanged"));
  }

  private exclusionText({ from, to, reason }: Logger["exclusions"][number]): string {
    const { say, clockText } = this.context;
    return say("logger.document.excluded", { start: clockText(from), end: clockText(to), reason });
  }

  private async exclude(): Promise<void> {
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
    const isKept = await this.adjust(
      ({ exclusions }) => ({
        exclusions: [...exclusions.filter((other) => !isSame(other, exclusion)), exclusion].sort(
          (a, b) => a.from - b.from,
        ),
      }),
      this.exclusionText(exclusion),
    );
    if (isKept) this.draft = {};
  }

  private renderExclusions(): TemplateResult {
    const { say } = this.context;
    const { exclusions } = this.logger;
    const {
      from = minuteText(this.period[0]),
      to = minuteText(this.period[1]),
      reason = "",
    } = this.draft;
    const change = (patch: AdjustmentsPanel["draft"]): void => {
      this.draft = { ...this.draft, ...patch };
    };
    const include = (exclusion: Logger["exclusions"][number]): unknown =>
      this.adjust((now) => ({
        exclusions: now.exclusions.filter((other) => !isSame(other, exclusion)),
      }));
    const items = exclusions.map(
      (exclusion) => html`
        <div class="saved">
          <p>${this.exclusionText(exclusion)}</p>
          <button class="quiet" @click=${() => include(exclusion)}>
            ${say("logger.adjust.include")}
          </button>
        </div>
      `,
    );
    return html`
      <h2>${say("logger.adjust.exclusions")}</h2>
      ${items}
      <div class="fields level roomy">
        ${entryField(
          say("logger.adjust.from"),
          from,
          (text) => change({ from: text }),
          "datetime-local",
        )}
        ${entryField(say("logger.adjust.to"), to, (text) => change({ to: text }), "datetime-local")}
        ${textField(say("logger.adjust.reason"), reason, (text) => change({ reason: text }))}
        <button @click=${this.exclude}>${say("logger.adjust.exclude")}</button>
      </div>
      <p class="message" aria-live="polite">${this.fault && say(this.fault)}</p>
    `;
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

  private renderPair(
    key: "offsets" | "baseline",
    quantity: "dryBulb" | "relativeHumidity",
    dimension: Dimension,
  ): TemplateResult {
    const label = this.context.say(`logger.adjust.${key}.${quantity}`);
    const pair = this.logger[key];
    const blank = key === "offsets" ? 0 : null;
    const withValue = (logger: Logger, value: number): Partial<Adjustments> => ({
      [key]: { ...logger[key], [quantity]: Number.isNaN(value) ? blank : value },
    });
    const field = `${key}.${quantity}`;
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
    const stored = pair[quantity] === blank ? Number.NaN : (pair[quantity] ?? Number.NaN);
    const value = this.typed[field] ?? stored;
    return numberField(this.context, label, dimension, value, type, faultWith(value), {
      optional: true,
      signed: key === "offsets",
      onCommit: keep,
    });
  }

  private renderFields(): TemplateResult {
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
      ${this.renderExclusions()}
      <h2>${say("logger.adjust.calibration")}</h2>
      <div class="fields level roomy">
        ${this.renderPair("offsets", "dryBulb", "temperatureDifference")}${this.renderPair(
          "offsets",
          "relativeHumidity",
          "percent",
        )}
        ${entryField(say("logger.adjust.offsetReason"), logger.offsetReason, (text) =>
          adjust({ offsetReason: text.slice(0, 200) }),
        )}
      </div>
      <div class="buttons">${this.renderChecks()}</div>
      <h2>${say("logger.adjust.baselineTitle")}</h2>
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

  protected override render(): TemplateResult {
    return html`
      <details>
        <summary>${this.context.say("logger.adjust.title")}</summary>
        ${whileOpen(() => this.renderFields())}
      </details>
    `;
  }
}

define("wetbulb-adjustments", AdjustmentsPanel);
