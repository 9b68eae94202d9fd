// Every figure of a room's record, how they were found, and files of them to take away.

import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { hint } from "../../controls/hint.js";
import { warningList } from "../../controls/inputs.js";
import { card } from "../../controls/layout.js";
import { facts, table } from "../../controls/table.js";
import { whileOpen } from "../../controls/while-open.js";
import { methodParagraphs } from "../logger/report/document.js";
import type { Listing, Table } from "../logger/report/tables.js";
import {
  excursionListing,
  gapListing,
  monthTable,
  otherFacts,
  ruleFacts,
  summaryTable,
} from "../logger/report/tables.js";
import type { Statistics } from "../logger/service.js";
import type { RecordView } from "./record-view.js";
import { graphsOf } from "./record-view.js";
import "./exports.js";

const rowsOnScreen = 50;

const drawn = ({ title, headings, rows }: Table): TemplateResult => table(title, headings, rows);

const folded = (title: string, body: () => unknown): TemplateResult => html`
  <details>
    <summary>${title}</summary>
    ${whileOpen(body)}
  </details>
`;

function lists(view: RecordView, statistics: Statistics): unknown[] {
  const { context, sensor } = view;
  const { say } = context;
  const listed = (list: Listing): TemplateResult =>
    folded(list.title, () => [list.rows.length > 0 ? drawn(list) : nothing, hint(list.remark)]);
  return [
    listed(monthTable(context, statistics)),
    statistics.guideline ? listed(excursionListing(context, statistics, rowsOnScreen)) : nothing,
    listed(gapListing(context, statistics, rowsOnScreen)),
    folded(say("logger.method.title"), () =>
      methodParagraphs(context, statistics, sensor).map(hint),
    ),
    folded(
      say("logger.figures.title"),
      () => html`
        <wetbulb-exports .view=${view}></wetbulb-exports>
      `,
    ),
  ];
}

export function figuresTab(view: RecordView): TemplateResult {
  const { context, analysis } = view;
  const statistics = analysis?.statistics;
  const summary =
    statistics &&
    html`
      ${drawn(summaryTable(context, statistics))}
      ${facts([...ruleFacts(context, statistics), ...otherFacts(context, statistics)])}
      ${warningList(statistics.warnings)}
    `;
  return html`
    <div class="beside-list">
      ${card(summary, { title: context.say("logger.report.allFigures") })}
      ${card(graphsOf(view, ["dewPointFigure", "swingFigure"]))}
    </div>
    ${statistics ? card(lists(view, statistics)) : nothing}
  `;
}
