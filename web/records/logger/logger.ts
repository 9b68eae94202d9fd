import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Appended, KnownRecipe, Log, SheetCorrection } from "../../../wasm/api/index.js";
import { define, SizedPart } from "../../base/define.js";
import { openRecord } from "../../common/open-record.js";
import { hint } from "../../controls/sections.js";
import type { Context } from "../../state/context.js";
import { limitSetOf } from "../../state/limit-set.js";
import type { State } from "../../state/state.js";
import { newId } from "../../storage/collection.js";
import { askForPersistence } from "../../storage/persistence.js";
import { knownRecipes } from "../files/recipes.js";
import { filesIn, intakeView, statusView } from "./intake.js";
import { isUnsure, understandingView } from "./reading/understanding.js";
import "./report/handover.js";
import { type Period, periodFields, zoomed } from "./report/period.js";
import { headline, reportView, type Shown } from "./report/report.js";
import "../room/adjustments.js";
import "./sensors/append-offer.js";
import { cache } from "lit/directives/cache.js";
import { keptEvent } from "./sensors/kept.js";
import { limitsChoice } from "./sensors/limits-choice.js";
import { overviewTable } from "./sensors/overview.js";
import { type Adjustments, extentOf, type Sensor } from "./sensors/sensor.js";
import { Shelf } from "./sensors/shelf.js";
import { keyOf, subjectOf } from "./sensors/subject.js";
import type { Subject } from "./service.js";
import { job, LogSession } from "./session.js";

/** From this width the graphs stand beside the figures. */
const twoColumns = 900;
const columnGap = 32;

/** Takes loggers' files, and shows how they were read, their sensors and one sensor's report. */
export class Logger extends SizedPart {
  @property({ attribute: false }) context!: Context;
  /** The recipes are as they were when the files came, so that confirming one reads nothing again. */
  @state() private batch = { id: "", files: [] as File[], knownRecipes: [] as KnownRecipe[] };
  @state() private corrections: SheetCorrection[] = [];
  @state() private chosenId = "";
  @state() private overlaid: string[] = [];
  @state() private period: Period = {};
  @state() private undoRemoval: (() => Promise<void>) | undefined;

  private readonly session = new LogSession(() => this.requestUpdate());
  private readonly shelf = new Shelf(() => this.requestUpdate());
  /** Whose the latest figures are. */
  private reported: string | undefined;

  private readonly loadKept = async (): Promise<void> => {
    await this.shelf.load(this.context.wb);
    const limits = this.shelf.kept.find(({ commonLimits }) => commonLimits?.limits)?.commonLimits;
    if (limits && !this.context.state.limits) this.context.set(limits as Partial<State>);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener(keptEvent, this.loadKept);
    this.session.resume();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener(keptEvent, this.loadKept);
    this.session.cancel();
  }

  protected override firstUpdated(): void {
    this.loadKept();
  }

  private get log(): Log | undefined {
    return this.batch.files.length > 0 ? this.session.latest("open") : undefined;
  }

  private get sensor(): Sensor | undefined {
    const { all, loose, kept } = this.shelf;
    return all.find(({ id }) => id === this.chosenId) ?? loose[0] ?? kept[0];
  }

  private take(files: File[], isAdded = false): void {
    if (this.session.progress !== undefined || files.length === 0) this.session.cancel();
    this.session.forget("open");
    if (!isAdded) {
      this.shelf.close();
      Object.assign(this, { corrections: [], overlaid: [], chosenId: "" });
    }
    this.batch = { id: newId(), files, knownRecipes: knownRecipes(this.context.wb) };
    this.period = {};
  }

  private readonly add = (files: File[]): void => {
    if (files.length > 0) this.take([...this.batch.files, ...files], true);
  };

  private async keep(): Promise<void> {
    const [shownId = "", { period }] = [this.sensor?.id, this];
    const ids = await this.shelf.keepLoose();
    if (!ids) return;
    this.take([]);
    Object.assign(this, { chosenId: ids.get(shownId) ?? shownId, period });
    askForPersistence();
  }

  private drawing(
    sensor: Sensor,
    width: number,
  ): { subject: Subject; others: Subject[]; width: number } {
    const others = this.shelf.all.filter(
      (other) => other !== sensor && this.overlaid.includes(other.id),
    );
    const subject = (each: Sensor): Subject => subjectOf(this.context, each, this.period);
    return { subject: subject(sensor), others: others.map(subject), width };
  }

  protected override willUpdate(): void {
    const { context, session, shelf, log } = this;
    const { wb, site, options } = context;
    if (this.width === 0 || !this.isConnected) return;
    shelf.commonLimits = limitSetOf(context.state);
    shelf.take(wb, log && !isUnsure(log) ? log : undefined);
    const { sensor } = this;
    const { id, files, knownRecipes: known } = this.batch;
    const reading = { ...site, ...options, corrections: this.corrections, knownRecipes: known };
    const jobs =
      files.length > 0
        ? [job("open", { files, options: reading }, id + JSON.stringify(reading))]
        : [];
    if (sensor?.id !== this.reported) session.forget("analyse", "draw");
    this.reported = sensor?.id;
    openRecord.current = sensor && {
      name: sensor.name,
      series: sensor.series,
      spec: subjectOf(context, sensor, {}).spec,
    };
    if (sensor) {
      const column = this.width >= twoColumns ? (this.width - columnGap) * 0.6 : this.width;
      const drawing = this.drawing(sensor, Math.max(200, Math.floor(column)));
      jobs.push(job("analyse", drawing.subject), job("draw", drawing));
      if (shelf.all.length > 1)
        jobs.push(
          job(
            "rank",
            shelf.all.map((each) => subjectOf(context, each, this.period)),
          ),
        );
    }
    session.series = new Map(shelf.all.map(({ series }) => [keyOf(series), series]));
    session.want(jobs);
  }

  private renderOffer(): unknown {
    const { offer } = this.shelf;
    if (!offer) return nothing;
    const append = async (earlier: Sensor, appended: Appended): Promise<void> => {
      await this.shelf.append(earlier, offer.later, appended);
      this.chosenId = earlier.id;
      if (this.shelf.loose.length === 0) this.take([], true);
    };
    return html`<wetbulb-append-offer .context=${this.context} .offer=${offer} .onAppend=${append} .onKeepApart=${() => this.shelf.keepApart(offer.later)}></wetbulb-append-offer>`;
  }

  private renderOverview(): unknown {
    const { all } = this.shelf;
    if (all.length < 2) return nothing;
    const standings = this.session.isCurrent("rank") ? this.session.latest("rank") : undefined;
    return overviewTable(this.context, {
      sensors: all.map((sensor) => [sensor, standings?.[keyOf(sensor.series)]]),
      isRanking: !standings,
      shown: this.sensor,
      overlaid: this.overlaid,
      show: ({ id }) =>
        Object.assign(this, {
          chosenId: id,
          overlaid: this.overlaid.filter((other) => other !== id),
        }),
      overlay: (overlaid) => Object.assign(this, { overlaid }),
    });
  }

  private renderKeeping(sensor: Sensor | undefined): TemplateResult {
    const { say } = this.context;
    const { kept, refused, unreadable } = this.shelf;
    const line = (text: string, label: string, run: () => void): TemplateResult =>
      html`<div class="saved"><p>${text}</p><button class="quiet" @click=${run}>${label}</button></div>`;
    const remove = async (): Promise<void> => {
      this.undoRemoval = sensor && (await this.shelf.remove(sensor));
    };
    const undo = (): void => {
      this.undoRemoval?.();
      this.undoRemoval = undefined;
    };
    return html`
      <div role="status">
        ${refused ? html`<p class="message">${say("logger.keep.refused")}</p>` : nothing}
        ${unreadable > 0 ? hint(say("logger.keep.unreadable", { count: unreadable })) : nothing}
        ${this.undoRemoval ? line(say("logger.keep.deleted"), say("logger.keep.undo"), undo) : nothing}
        ${sensor && kept.includes(sensor) ? line(say("logger.keep.kept", { name: sensor.name }), say("logger.keep.delete"), remove) : nothing}
      </div>
    `;
  }

  private renderSensor(sensor: Sensor): TemplateResult {
    const { context, session } = this;
    const extent = extentOf(sensor.series);
    const adjust = (patch: Partial<Adjustments>): void => this.shelf.adjust(sensor.id, patch);
    const choose = (period: Period): unknown => Object.assign(this, { period });
    const [analysis, figures] = [session.latest("analyse"), session.latest("draw")];
    const shown: Shown | undefined = analysis &&
      figures && {
        ...analysis,
        sensor,
        figures,
        adjust,
        zoom: (period) => choose(zoomed(period, extent)),
      };
    const busy = !session.isCurrent("analyse") || !session.isCurrent("draw");
    const handover = html`
      <wetbulb-handover
        .context=${context}
        .shown=${shown}
        .busy=${busy}
        .draw=${(width: number) => session.once("draw", this.drawing(sensor, width))}
        .rows=${() => session.once("csv", subjectOf(context, sensor, this.period))}
      ></wetbulb-handover>
    `;
    return html`
      <h2 class="report-title">${context.say("logger.report.title", { sensor: sensor.name })}</h2>
      <div aria-busy=${busy}>${shown ? headline(context, shown) : nothing}</div>
      <div class="fields report-choices screen-only">
        ${limitsChoice(context, sensor, this.shelf.all.length > 1, adjust)}${periodFields(context, this.period, extent, choose)}
      </div>
      <div class="screen-only">
        ${keyed(sensor.id, html`<wetbulb-adjustments .context=${context} .sensor=${sensor} .period=${figures?.frame.times ?? extent} .adjust=${adjust}></wetbulb-adjustments>`)}
        ${cache(shown ? handover : nothing)}
      </div>
      <div aria-busy=${busy}>${shown ? reportView(context, shown) : nothing}</div>
    `;
  }

  protected override render(): TemplateResult {
    const { context, log, sensor, corrections, shelf } = this;
    const { say } = context;
    const drop = (event: DragEvent): void => {
      event.preventDefault();
      this.add(filesIn(context, event.dataTransfer));
    };
    const intake = {
      files: this.batch.files,
      hasSensors: shelf.all.length > 0,
      replace: (files: File[]) => this.take(files),
      add: this.add,
      keep: shelf.loose.length > 0 ? () => this.keep() : undefined,
    };
    const faults =
      log?.series.length === 0
        ? log.sheets.map(({ name, fault }) =>
            say("app.about", { subject: name, message: fault || say("logger.noReadings") }),
          )
        : [];
    const correct = (next: SheetCorrection[]): unknown =>
      Object.assign(this, { corrections: next });
    return html`
      <div class="logger" @dragover=${(event: Event) => event.preventDefault()} @drop=${drop}>
        ${intakeView(context, intake)}${statusView(context, this.session, faults)}
        ${log ? understandingView({ context, log, corrections, correct }) : nothing}
        ${this.renderOffer()}${this.renderOverview()}${this.renderKeeping(sensor)}
        ${sensor ? this.renderSensor(sensor) : nothing}
      </div>
    `;
  }
}

define("wetbulb-logger", Logger);
