// The report for a lender. It speaks of one room alone.

import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import type { Guideline, ReportFigures } from "../../../../wasm/api/index.js";
import { dotted, sentences } from "../../../base/words.js";
import { facts, table } from "../../../controls/table.js";
import type { Context } from "../../../state/context.js";
import type { Period } from "../../room/period.js";
import type { Sensor } from "../record.js";
import type { Statistics } from "../service.js";
import type { PaperDocument } from "./paper.js";
import { drawing, paragraph, section } from "./paper.js";
import type { Listing } from "./tables.js";
import {
  excursionListing,
  gapListing,
  monthTable,
  otherFacts,
  ruleFacts,
  summaryTable,
} from "./tables.js";
import {
  changes,
  countsOf,
  grounds,
  periodText,
  rulesInFull,
  share,
  statusOfRecord,
  suspectText,
} from "./verdict.js";

export interface Contents {
  title: string;
  comment: string;
  sensor: Sensor;
  period: Period;
  statistics: Statistics;
  /** Drawn `documentWidth` wide. */
  figures: ReportFigures;
}

const mostRowsListed = 30;

/** To a lender, the author's own limits are not "your own". */
const sourceOf = ({ say }: Context, { id, source }: Guideline): string =>
  id === "own" ? say("logger.document.ownSource") : source;

function particulars(context: Context, { sensor, period, statistics }: Contents): TemplateResult {
  const { say, state } = context;
  const { guideline } = statistics;
  const rows: [string, string | undefined][] = [
    [say("logger.document.institution"), state.institution],
    [say("logger.document.place"), sensor.name],
    [say("logger.document.period"), periodText(context, statistics, period)],
    sensor.model
      ? [say("logger.document.logger"), sensor.model]
      : [say("logger.document.source"), sensor.files.join(", ").slice(0, 150)],
    [
      say("logger.tables.coverage"),
      dotted(share(context, statistics.coverage), ...countsOf(context, statistics)),
    ],
    [say("limits.menu"), guideline && dotted(guideline.name, sourceOf(context, guideline))],
    [say("plan.temperature"), guideline && rulesInFull(context, guideline, "dryBulb")],
    [say("plan.humidity"), guideline && rulesInFull(context, guideline, "relativeHumidity")],
  ];
  return html`
    <div class="particulars">${facts(rows.filter(([, text]) => text))}</div>
  `;
}

function opening(context: Context, contents: Contents): TemplateResult {
  const { say } = context;
  const { title, comment, sensor, statistics, figures } = contents;
  const { headline, detail } = statusOfRecord(context, statistics);
  const assumed = sentences(
    statistics.warnings.find(({ code }) => code === "suspect-readings")?.message,
    ...grounds(context, statistics, sensor),
    changes(context, sensor).length > 0 && say("logger.document.seeChanges"),
  );
  return html`
    <h1>${title}</h1>
    ${
      sensor.isExample
        ? html`
            <p><strong>${say("example.notice")}</strong></p>
          `
        : nothing
    }
    ${particulars(context, contents)}
    <p class="finding">
      <strong>${say("app.headline", { headline })}</strong>
      ${detail}
    </p>
    ${paragraph(assumed)} ${authorsComment(context, comment)}
    ${[figures.humidityFigure, figures.dryBulbFigure, figures.dayMap].map(drawing)}
  `;
}

export const authorsComment = ({ say }: Context, comment: string): unknown =>
  comment.trim()
    ? section(
        say("logger.document.comment"),
        html`
          <p class="comment">${comment.trim()}</p>
        `,
      )
    : nothing;

const listed = ({ title, headings, rows, remark }: Listing): TemplateResult =>
  section(
    title,
    rows.length > 0 ? table(title, headings, rows) : nothing,
    remark ? paragraph(remark) : nothing,
  );

function adjustments(context: Context, { sensor, statistics }: Contents): string[] {
  const { say } = context;
  const { suspects, warnings } = statistics;
  const changed = changes(context, sensor, mostRowsListed);
  const unlisted = suspects.length - mostRowsListed;
  return [
    ...(changed.length > 0 ? changed : [say("logger.document.noChanges")]),
    ...warnings
      .filter(({ code }) => code !== "looks-on-change" && code !== "low-coverage")
      .map(({ message }) => message),
    ...suspects.slice(0, mostRowsListed).map((suspect) => suspectText(context, suspect)),
    ...(unlisted > 0 ? [say("files.moreLikeIt", { count: unlisted })] : []),
    ...sensor.notes,
  ];
}

export function methodParagraphs(
  context: Context,
  { guideline }: Statistics,
  { sensitivity }: Sensor,
): string[] {
  const { say } = context;
  return [
    say("logger.method.time"),
    ...(guideline
      ? [
          say("logger.method.shares"),
          say(guideline.humiditySeason ? "logger.method.setPoint" : "logger.method.rules"),
          sentences(say("plan.source", { source: sourceOf(context, guideline) }), guideline.note),
        ]
      : []),
    say("logger.method.mould", { material: say(`logger.adjust.sensitivities.${sensitivity}`) }),
    say("logger.method.figures"),
  ];
}

export function lenderDocument(context: Context, contents: Contents): PaperDocument {
  const { say } = context;
  const { title, sensor, statistics, figures } = contents;
  const body = [
    opening(context, contents),
    listed(summaryTable(context, statistics)),
    facts([...ruleFacts(context, statistics), ...otherFacts(context, statistics)]),
    drawing(figures.mouldFigure),
    listed(monthTable(context, statistics)),
    statistics.guideline ? listed(excursionListing(context, statistics, mostRowsListed)) : nothing,
    listed(gapListing(context, statistics, mostRowsListed)),
    section(say("logger.document.changes"), adjustments(context, contents).map(paragraph)),
    section(
      say("logger.method.title"),
      methodParagraphs(context, statistics, sensor).map(paragraph),
    ),
  ];
  return { name: sensor.name, title, body };
}
