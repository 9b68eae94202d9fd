import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import type { Label } from "../../base/words.js";
import { menu } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import { saveCsv, savePng, saveSvg } from "../../controls/save.js";
import type { Table } from "../logger/report/tables.js";
import { csvOf, excursionTable, monthTable } from "../logger/report/tables.js";
import { fileNameFor } from "../parts.js";
import type { FigureName, RecordView } from "./record-view.js";

const figureNames = [
  "humidityFigure",
  "dryBulbFigure",
  "dayMap",
  "dewPointFigure",
  "swingFigure",
  "mouldFigure",
  "chart",
] as const satisfies FigureName[];
const savedWidth = 1000;

/** A record's tables, rows and figures as files. */
export class Exports extends Part {
  @property({ attribute: false }) view!: RecordView;
  @state() private figure: FigureName = "humidityFigure";

  private saveTable(table: Table): void {
    saveCsv(fileNameFor(this.view.sensor.name, table.title), csvOf(this.view.context, table));
  }

  /** The screen's analysis lists only the longest. */
  private async saveExcursions(excursionsListed: number): Promise<void> {
    const { context, subject } = this.view;
    const spec = { ...subject.spec, excursionsListed };
    const all = await context.desk.logs.once("analyse", { ...subject, spec });
    if (all) this.saveTable(excursionTable(context, all.statistics, excursionsListed, true));
  }

  private async saveRows(): Promise<void> {
    const { context, sensor, subject } = this.view;
    const rows = await context.desk.logs.once("csv", subject);
    if (rows) saveCsv(fileNameFor(sensor.name, context.say("logger.report.rowsFile")), rows);
  }

  private async saveFigure(save: typeof saveSvg): Promise<void> {
    const { context, sensor, subject } = this.view;
    const figures = await context.desk.logs.once("draw", {
      subject,
      others: [],
      width: savedWidth,
    });
    const name = fileNameFor(sensor.name, context.say(`logger.figures.${this.figure}`));
    if (figures?.[this.figure]) save(name, figures[this.figure]);
  }

  protected override render(): unknown {
    const { context, analysis, figures, isBusy } = this.view;
    if (!analysis) return nothing;
    const { say } = context;
    const { statistics } = analysis;
    const action = (label: string, run: () => unknown): TemplateResult =>
      actionButton({ label, run, isDisabled: isBusy });
    const csv = (name: Label): string => say("logger.tables.export", { name: say(name) });
    return html`
      <div class="buttons">
        ${action(csv("logger.tables.months"), () =>
          this.saveTable(monthTable(context, statistics, true)),
        )}
        ${
          statistics.guideline
            ? action(csv("logger.tables.excursions"), () =>
                this.saveExcursions(statistics.excursionCount),
              )
            : nothing
        }
        ${action(say("logger.export"), () => this.saveRows())}
      </div>
      <div class="fields level roomy">
        ${menu(
          say("logger.figures.menu"),
          figureNames
            .filter((name) => figures?.[name])
            .map((name) => [name, say(`logger.figures.${name}`)]),
          this.figure,
          (figure) => Object.assign(this, { figure }),
        )}
        ${action(say("app.saveFigure"), () => this.saveFigure(saveSvg))}
        ${action(say("measure.savePng"), () => this.saveFigure(savePng))}
      </div>
    `;
  }
}

define("wetbulb-exports", Exports);
