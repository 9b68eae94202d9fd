import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { cache } from "lit/directives/cache.js";
import type { Series } from "../../../wasm/api/index.js";
import { define, SizedPart } from "../../base/define.js";
import { dotted } from "../../base/words.js";
import { openRecords } from "../../common/open-record.js";
import { dropdown } from "../../controls/dropdown.js";
import { checkbox, menu } from "../../controls/inputs.js";
import { type Adjustments, adjustLogger } from "../../storage/commands/loggers.js";
import { downloadsOf, loggersIn, roomName } from "../../storage/queries.js";
import type { Logger, Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { limitsIn, limitsName, specFor } from "../judging.js";
import { extentOf, loggerName, merged, recordKey, sensorOf } from "../logger/record.js";
import "../logger/report/handover.js";
import type { Subject } from "../logger/service.js";
import { job } from "../logger/session.js";
import { workStatus } from "../logger/status.js";
import { byName } from "../parts.js";
import { headline, reportView, type Shown } from "./figures.js";
import { roomLimitsForm } from "./limits.js";
import { asInterval, type Period, periodFields, zoomed } from "./period.js";

/** From this width the graphs stand beside the figures. */
const twoColumns = 900;
const columnGap = 32;
const mostCompared = 4;

/** The climate report of one of a room's loggers. */
export class Climate extends SizedPart {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) room!: Room;
  /** At least one. */
  @property({ attribute: false }) loggers: Logger[] = [];
  @state() private chosen = "";
  @state() private compared: string[] = [];
  @state() private period: Period = {};

  /** The merged records in use, by their keys: null while one is read, and false if it cannot be. */
  private readonly series = new Map<string, Series | null | false>();
  /** Whose the service's latest answers are. */
  private reported: string | undefined;

  private get logger(): Logger {
    return this.loggers.find(({ id }) => id === this.chosen) ?? (this.loggers[0] as Logger);
  }

  private get others(): Logger[] {
    const { loggers } = this.context.records;
    return this.compared.flatMap((id) => (id !== this.logger.id && loggers.get(id)) || []);
  }

  private nameOf(logger: Logger): string {
    const { records } = this.context;
    const isAlone = loggersIn(records, logger.room).length === 1;
    return dotted(roomName(records, logger.room), !isAlone && loggerName(records, logger));
  }

  private seriesOf(logger: Logger): Series | null | false {
    const { wb, records } = this.context;
    const key = recordKey(records, logger);
    if (!this.series.has(key)) {
      this.series.set(key, null);
      merged(wb, downloadsOf(records, logger.id))
        .catch(() => false as const)
        .then((series) => {
          this.series.set(key, series);
          this.requestUpdate();
        });
    }
    return this.series.get(key) ?? null;
  }

  private subjectOf(logger: Logger): Subject {
    const { context } = this;
    const spec = specFor(context, context.records.rooms.get(logger.room), logger);
    return {
      key: recordKey(context.records, logger),
      name: this.nameOf(logger),
      spec: { ...spec, period: asInterval(this.period) },
    };
  }

  private drawing(width: number): { subject: Subject; others: Subject[]; width: number } {
    const others = this.others.filter((other) => this.seriesOf(other));
    return {
      subject: this.subjectOf(this.logger),
      others: others.map((other) => this.subjectOf(other)),
      width,
    };
  }

  protected override willUpdate(): void {
    const { context, logger, room } = this;
    const { logs } = context.desk;
    if (logger.id !== this.reported) logs.forget("analyse", "draw");
    this.reported = logger.id;
    const series = this.seriesOf(logger);
    if (!series || this.width === 0 || !this.isConnected) {
      logs.want([]);
      return;
    }
    openRecords.set(context.calculator, {
      name: room.name,
      series,
      spec: specFor(context, room, logger),
    });
    const column = this.width >= twoColumns ? (this.width - columnGap) * 0.6 : this.width;
    const drawing = this.drawing(Math.max(200, Math.floor(column)));
    const inUse = [logger, ...this.others].map((each) => recordKey(context.records, each));
    for (const key of this.series.keys()) if (!inUse.includes(key)) this.series.delete(key);
    logs.series = new Map([...this.series].flatMap(([key, rows]) => (rows ? [[key, rows]] : [])));
    logs.want([job("analyse", drawing.subject), job("draw", drawing)]);
  }

  private renderComparison(): unknown {
    const { compared, logger } = this;
    const { say, records } = this.context;
    if (records.loggers.size < 2) return nothing;
    const box = ({ id, name }: { id: string; name: string }): TemplateResult =>
      checkbox(name, compared.includes(id), (isTicked) => {
        this.compared = isTicked
          ? [...compared, id].slice(-mostCompared)
          : compared.filter((other) => other !== id);
      });
    const boxes = (): TemplateResult => {
      const others = [...records.loggers.values()].filter(({ id }) => id !== logger.id);
      return html`
        <div class="compared">
          ${others
            .map((other) => ({ id: other.id, name: this.nameOf(other) }))
            .sort(byName)
            .map(box)}
        </div>
      `;
    };
    return dropdown(say("rooms.compare"), boxes);
  }

  private renderChoices(extent: [number, number], times: [number, number]): TemplateResult {
    const { context, logger, loggers, room } = this;
    const { say, records } = context;
    const fields = (body: unknown): TemplateResult => html`
      <div class="fields">${body}</div>
    `;
    const choose = (period: Period): unknown => Object.assign(this, { period });
    const loggerChoices = loggers.map((each) => [each.id, loggerName(records, each)] as const);
    const period = say("plan.limits.between", {
      low: context.dateText(times[0]),
      high: context.dateText(times[1]),
    });
    return html`
      <div class="toolbar report-tools screen-only">
        ${
          loggers.length > 1
            ? menu(say("logger.document.logger"), loggerChoices, logger.id, (chosen) =>
                Object.assign(this, { chosen }),
              )
            : nothing
        }
        ${dropdown(period, () => fields(periodFields(context, this.period, extent, choose)))}
        ${
          room.kind === "outdoors"
            ? nothing
            : dropdown(limitsName(context, limitsIn(context, room, logger)), () =>
                fields(roomLimitsForm(context, room, logger)),
              )
        }
        ${this.renderComparison()}
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { context, logger } = this;
    const { say, records, desk } = context;
    const { logs } = desk;
    if (this.seriesOf(logger) === false)
      return html`
        <p class="message" role="alert">${say("rooms.rowsUnreadable")}</p>
      `;
    const extent = extentOf(records, logger);
    const adjust = (patch: Partial<Adjustments>): unknown =>
      desk.journal.run(
        adjustLogger(logger.id, () => patch),
        (now) => now("rooms.loggerChanged"),
      );
    const [analysis, figures] = [logs.latest("analyse"), logs.latest("draw")];
    const shown: Shown | undefined = analysis &&
      figures && {
        ...analysis,
        sensor: sensorOf(records, logger),
        figures,
        adjust,
        zoom: (period) => Object.assign(this, { period: zoomed(period, extent) }),
      };
    const isBusy = !logs.isCurrent("analyse") || !logs.isCurrent("draw");
    const handover = html`
      <wetbulb-handover
        .context=${context}
        .shown=${shown}
        .busy=${isBusy}
        .draw=${(width: number) => logs.once("draw", this.drawing(width))}
        .rows=${() => logs.once("csv", this.subjectOf(logger))}
      ></wetbulb-handover>
    `;
    return html`
      ${this.renderChoices(extent, [this.period.from ?? extent[0], this.period.to ?? extent[1]])}
      ${workStatus(context, logs)}
      <div aria-busy=${isBusy}>
        ${shown ? [headline(context, shown), reportView(context, shown)] : nothing}
      </div>
      <div class="screen-only">${cache(shown ? handover : nothing)}</div>
    `;
  }
}

define("wetbulb-climate", Climate);
