import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { cache } from "lit/directives/cache.js";
import { define, Part } from "../../base/define.js";
import { openRecords } from "../../common/open-record.js";
import { tabRow } from "../../controls/layout.js";
import { loggersIn } from "../../storage/queries.js";
import type { Logger, Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { exampleNotice, unkeptNotice } from "../list/notices.js";
import type { Task } from "../logger/client.js";
import { LoadedSeries } from "../logger/loaded-series.js";
import { recordKey, sensorOf } from "../logger/record.js";
import { workStatus } from "../logger/status.js";
import { openRecordOf } from "../logger/surroundings.js";
import { pageHead } from "../parts.js";
import { climateTab } from "./climate.js";
import { figuresTab } from "./figures.js";
import { helpedTab } from "./helped.js";
import type { RoomTab } from "./jobs.js";
import { companionsOf, jobsFor } from "./jobs.js";
import { triedLimitsNotice } from "./limits.js";
import { readingsTab } from "./readings.js";
import type { RecordView, Viewing } from "./record-view.js";
import { subjectOf } from "./record-view.js";
import { recordTools } from "./tools.js";
import { whatIfTab } from "./what-if.js";
import { whyTab } from "./why.js";
import "../logger/report/handover.js";
import "./set-up.js";

type MainTab = "climate" | "why" | "whatIf" | "readings" | "setUp";

/** A step beyond the Climate tab, which stays marked. */
const beyondClimate: RoomTab[] = ["figures", "report", "helped"];

/** A room's page: its tabs, and the work on the logger that they show. */
export class RoomPage extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) room!: Room;
  @state() private viewing: Viewing = { logger: "", compared: [], period: {}, width: 0 };

  private readonly series = new LoadedSeries(() => this.requestUpdate());
  /** Whose the service's latest answers are. */
  private reported: string | undefined;
  /** The tasks that the open tab waits for. */
  private awaited: Task[] = [];

  private get logger(): Logger | undefined {
    const loggers = loggersIn(this.context.records, this.room.id);
    const { limits } = this.viewing;
    const logger = loggers.find(({ id }) => id === this.viewing.logger) ?? loggers[0];
    return logger && limits ? { ...logger, limits } : logger;
  }

  private get tabs(): MainTab[] {
    if (!this.logger) return ["readings", "setUp"];
    const ofIndoors: MainTab[] = this.room.kind === "outdoors" ? [] : ["why", "whatIf"];
    return ["climate", ...ofIndoors, "readings", "setUp"];
  }

  private get tab(): RoomTab {
    const open = [...this.tabs, ...(this.logger ? beyondClimate : [])];
    return open.find((name) => name === this.context.state.roomTab) ?? open[0] ?? "setUp";
  }

  private get showsRecord(): boolean {
    return this.tab !== "readings" && this.tab !== "setUp";
  }

  protected override willUpdate(): void {
    const { context, logger, room, viewing } = this;
    const { logs } = context.desk;
    if (logger?.id !== this.reported)
      logs.forget("analyse", "draw", "classes", "explain", "replay", "yearOnYear");
    this.reported = logger?.id;
    this.awaited = ["analyse"];
    const series = logger && this.series.of(context, logger);
    if (!logger || typeof series !== "object" || !this.showsRecord || !this.isConnected) {
      logs.want([]);
      return;
    }
    openRecords.set(context.calculator, openRecordOf(context, room, logger, series));
    const wants = { context, room, logger, viewing, tab: this.tab };
    const companions = companionsOf(wants);
    const states = companions.map((other) => this.series.of(context, other));
    logs.series = this.series.keepOnly(
      [logger, ...companions].map((each) => recordKey(context.records, each)),
    );
    if (states.includes("loading")) {
      logs.want([]);
      return;
    }
    const { first, later } = jobsFor(
      wants,
      companions.filter((_, i) => states[i] !== "unreadable"),
    );
    this.awaited = first.map(({ task }) => task);
    logs.want([...first, ...later]);
  }

  private viewOf(logger: Logger): RecordView {
    const { context, room, viewing } = this;
    const { logs } = context.desk;
    return {
      context,
      room,
      viewing,
      sensor: sensorOf(context.records, logger),
      subject: subjectOf(context, logger, viewing.period),
      choose: (patch) => {
        this.viewing = { ...this.viewing, ...patch };
      },
      analysis: logs.latest("analyse"),
      figures: logs.latest("draw"),
      classes: logs.isCurrent("classes") ? logs.latest("classes") : undefined,
      isBusy: !this.awaited.every((task) => logs.isCurrent(task)),
    };
  }

  private renderRecord(view: RecordView): TemplateResult {
    const { context, tab } = this;
    if (this.series.of(context, view.sensor) === "unreadable")
      return html`
        <p class="message" role="alert">${context.say("rooms.rowsUnreadable")}</p>
      `;
    if (tab === "report")
      return html`
        <wetbulb-handover .view=${view}></wetbulb-handover>
      `;
    const bodies = { figures: figuresTab, why: whyTab, whatIf: whatIfTab, helped: helpedTab };
    return (bodies[tab as keyof typeof bodies] ?? climateTab)(view);
  }

  private renderBody(view: RecordView | undefined): TemplateResult {
    const { context, room } = this;
    if (view) return this.renderRecord(view);
    return this.tab === "readings"
      ? readingsTab(context, room)
      : html`
          <wetbulb-room-set-up .context=${context} .room=${room}></wetbulb-room-set-up>
        `;
  }

  protected override render(): TemplateResult {
    const { context, room, logger, tab } = this;
    const { say, set, desk } = context;
    const view = logger && this.showsRecord ? this.viewOf(logger) : undefined;
    const tabs = this.tabs.map((name) => ({
      label: say(`rooms.tabs.${name}`),
      isOpen: name === (beyondClimate.includes(tab) ? "climate" : tab),
      open: () => set({ roomTab: name }),
    }));
    const title = room.isExample
      ? say("app.withTag", { name: room.name, tag: say("example.tag") })
      : room.name;
    return html`
      <div class="room-head">
        ${pageHead(context, title)} ${view ? recordTools(view, tab) : nothing}
        ${tabRow("sub-tabs", room.name, tabs)}
      </div>
      ${room.isExample && tab === "setUp" ? exampleNotice(context) : unkeptNotice(context)}
      ${view ? [triedLimitsNotice(view), workStatus(context, desk.logs)] : nothing}
      <div aria-busy=${view?.isBusy ?? false}>${cache(this.renderBody(view))}</div>
    `;
  }
}

define("wetbulb-room", RoomPage);
