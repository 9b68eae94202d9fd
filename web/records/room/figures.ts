// The report on screen.

import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { dotted, sentences } from "../../base/words.js";
import { warningList } from "../../controls/inputs.js";
import { hint } from "../../controls/sections.js";
import { facts, table } from "../../controls/table.js";
import { whileOpen } from "../../controls/while-open.js";
import type { Context } from "../../state/context.js";
import type { Adjustments } from "../../storage/commands/loggers.js";
import type { Answer } from "../logger/client.js";
import type { Sensor } from "../logger/record.js";
import { methodParagraphs } from "../logger/report/document.js";
import "./graphs.js";
import {
  excursionTable,
  monthTable,
  otherFacts,
  ruleFacts,
  summaryTable,
  type Table,
} from "../logger/report/tables.js";
import { changes, grounds, periodText, share, verdict } from "../logger/report/verdict.js";

export interface Shown extends Answer<"analyse"> {
  sensor: Sensor;
  figures: Answer<"draw">;
  adjust(patch: Partial<Adjustments>): void;
  zoom(period: [number, number]): void;
}

const excursionsOnScreen = 50;

const drawn = ({ title, headings, rows }: Table): TemplateResult => table(title, headings, rows);

const folded = (title: string, body: () => unknown): TemplateResult => html`
  <details>
    <summary>${title}</summary>
    ${whileOpen(body)}
  </details>
`;

export function headline(
  context: Context,
  { sensor, statistics, figures, adjust }: Shown,
): TemplateResult {
  const { say } = context;
  const { readings, gaps, coverage, warnings } = statistics;
  const extent = dotted(
    periodText(context, statistics, figures.frame.times),
    say("logger.report.readings", { count: readings }),
    gaps > 0 && say("logger.report.gaps", { count: gaps }),
    say("logger.report.covered", { share: share(context, coverage) }),
  );
  const mayBeHeld = warnings.some(({ code }) => code === "looks-on-change");
  return html`
    <p class="answer" role="status">${verdict(context, statistics)}</p>
    ${hint(extent)}${hint(
      sentences(...grounds(context, statistics, sensor), ...changes(context, sensor)),
    )}
    ${warningList(warnings.filter(({ code }) => code !== "low-coverage"))}
    ${
      mayBeHeld
        ? html`
            <button @click=${() => adjust({ sampling: "on-change" })}>
              ${say("logger.report.hold")}
            </button>
          `
        : nothing
    }
  `;
}

export function reportView(
  context: Context,
  { sensor, statistics, readings, figures, zoom }: Shown,
): TemplateResult {
  const { say } = context;
  const { excursionCount: count, guideline } = statistics;
  const excursions = (): unknown => [
    count > 0
      ? drawn(excursionTable(context, statistics, excursionsOnScreen))
      : hint(say("logger.tables.noExcursions")),
    count > excursionsOnScreen
      ? hint(say("logger.tables.longestOf", { count, shown: excursionsOnScreen }))
      : nothing,
  ];
  return html`
    <div class="report">
      <wetbulb-graphs
        .context=${context}
        .images=${[
          figures.dryBulbFigure,
          figures.humidityFigure,
          figures.dewPointFigure,
          figures.swingFigure,
          figures.mouldFigure,
        ]}
        .frame=${figures.frame}
        .sensors=${[{ ...readings, name: sensor.name }, ...figures.overlaid]}
        .onZoom=${zoom}
      ></wetbulb-graphs>
      <div>
        ${drawn(summaryTable(context, statistics))}${facts([
          ...ruleFacts(context, statistics),
          ...otherFacts(context, statistics),
        ])}
      </div>
      ${
        figures.chart
          ? html`
              <div class="drawing">${unsafeHTML(figures.chart)}</div>
            `
          : nothing
      }
    </div>
    ${folded(say("logger.tables.months"), () => drawn(monthTable(context, statistics)))}
    ${guideline ? folded(say("logger.tables.excursions"), excursions) : nothing}
    ${folded(say("logger.method.title"), () =>
      methodParagraphs(context, statistics, sensor).map(hint),
    )}
  `;
}
