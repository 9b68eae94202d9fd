import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import type { Label } from "../../base/words.js";
import { dateField } from "../../controls/date-field.js";
import { textField } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import { exclude, includeAgain } from "../../storage/commands/loggers.js";
import type { Exclusion, Logger } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { extentOf } from "../logger/record.js";
import { exclusionGroups, exclusionText } from "../logger/report/verdict.js";

const minute = 60e3;
const day = 1440 * minute;
/** Beyond so many with one reason, they are one line. */
const mostAlike = 3;

/** The periods of a logger's record that do not count, and a form for another. */
export class Exclusions extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) logger!: Logger;
  @state() private draft: Partial<Exclusion> = {};
  @state() private fault: Label | undefined;

  /** Until it is typed over, the record's last day. */
  private get typed(): Exclusion {
    const [, last] = extentOf(this.context.records, this.logger);
    const from = Math.floor(last / day) * day;
    return { from, to: from + day - minute, reason: "", ...this.draft };
  }

  private faultIn({ from, to, reason }: Exclusion): Label | undefined {
    const [first, last] = extentOf(this.context.records, this.logger);
    if (!(from < to)) return "logger.adjust.needsPeriod";
    if (to < first || from > last) return "logger.adjust.beyondRecord";
    return reason ? undefined : "logger.adjust.needsReason";
  }

  private async add(): Promise<void> {
    const { context, typed } = this;
    const period = {
      from: typed.from,
      to: typed.to + minute - 1,
      reason: typed.reason.trim().slice(0, 200),
    };
    this.fault = this.faultIn(period);
    if (this.fault) return;
    const text = exclusionText(context, [period]);
    if (await context.desk.journal.run(exclude(this.logger, [period]), () => text)) this.draft = {};
  }

  private renderLine(periods: Exclusion[]): TemplateResult {
    const { say, desk } = this.context;
    const include = (): unknown =>
      desk.journal.run(includeAgain(this.logger, periods), (now) => now("rooms.loggerChanged"));
    return html`
      <div class="saved">
        <p>${exclusionText(this.context, periods)}</p>
        ${actionButton({ label: say("logger.adjust.include"), run: include }, "quiet")}
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { say } = this.context;
    const { from, to, reason } = this.typed;
    const change = (patch: Partial<Exclusion>): void => {
      this.draft = { ...this.draft, ...patch };
    };
    return html`
      <h3>${say("logger.adjust.exclusions")}</h3>
      ${exclusionGroups(this.logger, mostAlike).map((periods) => this.renderLine(periods))}
      <div class="fields level roomy">
        ${dateField(
          say("logger.adjust.from"),
          from,
          (time) => change({ from: time }),
          "datetime-local",
        )}
        ${dateField(say("logger.adjust.to"), to, (time) => change({ to: time }), "datetime-local")}
        ${textField(say("logger.adjust.reason"), reason, (text) => change({ reason: text }))}
        <button @click=${this.add}>${say("logger.adjust.exclude")}</button>
      </div>
      <p class="message" aria-live="polite">${this.fault && say(this.fault)}</p>
    `;
  }
}

define("wetbulb-exclusions", Exclusions);
