import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { ReportFigures } from "../../../../wasm/api/index.js";
import { define, Part } from "../../../base/define.js";
import { entryField, menu, textField } from "../../../controls/inputs.js";
import { saveCsv, saveFile, savePng, saveSvg } from "../../../controls/save.js";
import { whileOpen } from "../../../controls/while-open.js";
import type { Context } from "../../../state/context.js";
import type { Shown } from "../../room/figures.js";
import { type Contents, documentFile, documentWidth, reportDocument } from "./document.js";
import { csvOf, excursionTable, monthTable } from "./tables.js";

const figureNames = [
  "dryBulbFigure",
  "humidityFigure",
  "dewPointFigure",
  "swingFigure",
  "mouldFigure",
  "chart",
] as const;
const savedWidth = 1000;

/** Every way to take a report away: as a document, as tables and as figures. */
export class Handover extends Part {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) shown!: Shown;
  /** While the figures are being brought up to date. */
  @property({ attribute: false }) busy = false;
  @property({ attribute: false }) draw!: (width: number) => Promise<ReportFigures | undefined>;
  @property({ attribute: false }) rows!: () => Promise<Blob | undefined>;
  @state() private ownTitle: string | undefined;
  @state() private figure: (typeof figureNames)[number] = "humidityFigure";

  private get documentTitle(): string {
    return this.ownTitle ?? this.context.say("logger.document.title");
  }

  private fileName(part: string): string {
    return `${this.shown.sensor.name} ${part}`.replace(/[\s\\/:*?"<>|]+/g, "-");
  }

  private async withDocument(use: (contents: Contents) => void): Promise<void> {
    const { sensor, statistics } = this.shown;
    const figures = await this.draw(documentWidth);
    if (figures) use({ title: this.documentTitle.slice(0, 100), sensor, statistics, figures });
  }

  private async saveFigure(save: typeof saveSvg): Promise<void> {
    const svg = (await this.draw(savedWidth))?.[this.figure];
    if (svg) save(this.fileName(this.context.say(`logger.figures.${this.figure}`)), svg);
  }

  private action(label: string, run: () => unknown, kind = ""): TemplateResult {
    return html`
      <button class=${kind} ?disabled=${this.busy} @click=${run}>${label}</button>
    `;
  }

  private renderParts(): TemplateResult {
    const { context } = this;
    const { say } = context;
    const { statistics, figures } = this.shown;
    const tables = [
      monthTable(context, statistics, true),
      ...(statistics.guideline ? [excursionTable(context, statistics, Infinity, true)] : []),
    ];
    const saveRows = async (): Promise<void> => {
      const rows = await this.rows();
      if (rows) saveCsv(this.fileName(say("logger.report.rowsFile")), rows);
    };
    return html`
      <div class="buttons">
        ${tables.map((table) =>
          this.action(say("logger.tables.export", { name: table.title }), () =>
            saveCsv(this.fileName(table.title), csvOf(context, table)),
          ),
        )}
        ${this.action(say("logger.export"), saveRows)}
      </div>
      <div class="fields level roomy">
        ${menu(
          say("logger.figures.menu"),
          figureNames
            .filter((name) => figures[name])
            .map((name) => [name, say(`logger.figures.${name}`)]),
          this.figure,
          (figure) => Object.assign(this, { figure }),
        )}
        ${this.action(say("app.saveFigure"), () => this.saveFigure(saveSvg))}${this.action(
          say("measure.savePng"),
          () => this.saveFigure(savePng),
        )}
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { context } = this;
    const { say, state } = context;
    const { sensor, adjust } = this.shown;
    const print = (contents: Contents): void => context.print(reportDocument(context, contents));
    const save = (contents: Contents): void =>
      saveFile(`${this.fileName(contents.title)}.html`, documentFile(context, contents));
    return html`
      <details>
        <summary>${say("logger.document.make")}</summary>
        <div class="fields level roomy">
          ${textField(say("logger.document.titleField"), this.documentTitle, (ownTitle) =>
            Object.assign(this, { ownTitle }),
          )}
          ${textField(say("logger.document.institution"), state.institution, (institution) =>
            context.commit({ institution: institution.slice(0, 150) }),
          )}
          ${entryField(say("logger.document.loggerField"), sensor.model, (model) =>
            adjust({ model: model.slice(0, 150) }),
          )}
        </div>
        <div class="buttons">
          ${this.action(
            say("logger.print"),
            () => this.withDocument(print),
            "primary",
          )}${this.action(say("logger.document.save"), () => this.withDocument(save))}
        </div>
      </details>
      <details>
        <summary>${say("logger.figures.title")}</summary>
        ${whileOpen(() => this.renderParts())}
      </details>
    `;
  }
}

define("wetbulb-handover", Handover);
