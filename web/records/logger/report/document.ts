// The report as a document of numbered pages, each of which fits both A4 and Letter.

import { html, render, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { ReportFigures } from "../../../../wasm/api/index.js";
import { dotted, sentences, today } from "../../../base/words.js";
import { facts, table } from "../../../controls/table.js";
import type { Context } from "../../../state/context.js";
import type { Sensor } from "../record.js";
import type { Statistics } from "../service.js";
import styles from "./document.css";
import {
  excursionTable,
  monthTable,
  otherFacts,
  ruleFacts,
  summaryTable,
  type Table,
} from "./tables.js";
import { changes, grounds, periodText, rulesInFull, share, verdict } from "./verdict.js";

export interface Contents {
  title: string;
  sensor: Sensor;
  statistics: Statistics;
  /** Drawn `documentWidth` wide. */
  figures: ReportFigures;
}

// In CSS pixels, as document.css sets them. A browser cannot be asked where it will break a page.
export const documentWidth = 680;
const pageHeight = 900;
const lineHeight = 18;
const rowHeight = 21;
const headingHeight = 40;
const charactersInLine = 95;
const mostExcursions = 30;

interface Block {
  height: number;
  content: unknown;
}

const paragraph = (text: string): Block => ({
  height: 6 + lineHeight * Math.ceil(text.length / charactersInLine),
  content: html`
    <p>${text}</p>
  `,
});

const drawing = (svg: string): Block[] =>
  svg
    ? [
        {
          height: 8 + Number(svg.match(/height="(\d+)/)?.[1]),
          content: html`
            <div class="figure">${unsafeHTML(svg)}</div>
          `,
        },
      ]
    : [];

/** The heading stays with the first block. */
function section(title: string, [first, ...rest]: Block[]): Block[] {
  return first
    ? [
        {
          height: headingHeight + first.height,
          content: html`
            <h2>${title}</h2>
            ${first.content}
          `,
        },
        ...rest,
      ]
    : [];
}

function tableBlocks({ title, headings, rows }: Table): Block[] {
  const rowsAtOnce = 18;
  const blocks: Block[] = [];
  for (let first = 0; first < rows.length; first += rowsAtOnce) {
    const part = rows.slice(first, first + rowsAtOnce);
    blocks.push({
      height: 8 + rowHeight * (part.length + (headings.length > 5 ? 2 : 1)),
      content: table(title, headings, part),
    });
  }
  return blocks;
}

const factBlocks = (rows: (readonly [string, string])[]): Block[] =>
  rows.length > 0
    ? [
        {
          height: rows.reduce(
            (sum, row) => sum + 3 + lineHeight * Math.ceil(row.join().length / charactersInLine),
            8,
          ),
          content: facts(rows),
        },
      ]
    : [];

function firstPage(
  context: Context,
  { title, sensor, statistics, figures }: Contents,
): TemplateResult {
  const { say, state } = context;
  const { guideline } = statistics;

  const isChanged = changes(context, sensor).length > 0;
  const rows: [string, string | undefined][] = [
    [say("logger.document.institution"), state.institution],
    [say("logger.document.place"), sensor.name],
    [say("logger.document.period"), periodText(context, statistics, figures.frame.times)],
    sensor.model
      ? [say("logger.document.logger"), sensor.model]
      : [say("logger.document.source"), sensor.files.join(", ").slice(0, 150)],
    [
      say("logger.tables.coverage"),
      dotted(
        share(context, statistics.coverage),
        say("logger.report.readings", { count: statistics.readings }),
        statistics.gaps > 0 && say("logger.report.gaps", { count: statistics.gaps }),
      ),
    ],
    [say("limits.menu"), guideline && dotted(guideline.name, guideline.source)],
    [say("plan.temperature"), guideline && rulesInFull(context, guideline, "dryBulb")],
    [say("plan.humidity"), guideline && rulesInFull(context, guideline, "relativeHumidity")],
  ];
  return html`
    <h1>${sensor.isExample ? dotted(title, say("example.notice")) : title}</h1>
    <div class="particulars">${facts(rows.filter(([, text]) => text))}</div>
    <p class="verdict">${verdict(context, statistics)}</p>
    <p>
      ${sentences(
        ...grounds(context, statistics, sensor),
        isChanged && say("logger.document.seeChanges"),
      )}
    </p>
    ${[figures.dryBulbFigure, figures.humidityFigure]
      .flatMap(drawing)
      .map(({ content }) => content)}
  `;
}

function excursionBlocks(context: Context, statistics: Statistics): Block[] {
  const { excursionCount: count, guideline } = statistics;
  if (!guideline) return [];
  const text =
    count > mostExcursions
      ? context.say("logger.tables.longestOf", { count, shown: mostExcursions })
      : context.say("logger.tables.noExcursions");
  return [
    ...tableBlocks(excursionTable(context, statistics, mostExcursions)),
    ...(count === 0 || count > mostExcursions ? [paragraph(text)] : []),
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
          sentences(say("plan.source", { source: guideline.source }), guideline.note),
        ]
      : []),
    say("logger.method.mould", { material: say(`logger.adjust.sensitivities.${sensitivity}`) }),
    say("logger.method.figures"),
  ];
}

function laterBlocks(context: Context, { sensor, statistics, figures }: Contents): Block[] {
  const { say } = context;
  const changed = changes(context, sensor);
  const remarks = [
    ...statistics.warnings
      .filter(({ code }) => code !== "looks-on-change" && code !== "low-coverage")
      .map(({ message }) => message),
    ...sensor.notes,
  ];
  return [
    ...section(say("logger.tables.months"), tableBlocks(monthTable(context, statistics))),
    ...section(say("logger.tables.excursions"), excursionBlocks(context, statistics)),
    ...section(
      say("logger.document.changes"),
      [...(changed.length > 0 ? changed : [say("logger.document.noChanges")]), ...remarks].map(
        paragraph,
      ),
    ),
    ...section(say("logger.report.summary"), [
      ...tableBlocks(summaryTable(context, statistics)),
      ...factBlocks(ruleFacts(context, statistics)),
      ...factBlocks(otherFacts(context, statistics)),
      ...drawing(figures.mouldFigure),
    ]),
    ...section(
      say("logger.method.title"),
      methodParagraphs(context, statistics, sensor).map(paragraph),
    ),
  ];
}

export function reportDocument(context: Context, contents: Contents): TemplateResult {
  const { say } = context;
  const pages: unknown[][] = [[firstPage(context, contents)]];
  let left = 0;
  for (const { height, content } of laterBlocks(context, contents)) {
    if (height > left) {
      pages.push([]);
      left = pageHeight;
    }
    pages[pages.length - 1]?.push(content);
    left -= height;
  }
  const made = say("logger.document.made", { date: context.dateText(Date.parse(today())) });
  const sheets = pages.map(
    (content, i) => html`
      <section>
        <div>${content}</div>
        <div class="page-foot">
          <span>${dotted(contents.sensor.name, made)}</span>
          <span>${say("logger.document.page", { number: i + 1, pages: pages.length })}</span>
        </div>
      </section>
    `,
  );
  return html`
    <div class="document">${sheets}</div>
  `;
}

/** One file that needs nothing else, and runs nothing. */
export function documentFile(context: Context, contents: Contents): Blob {
  const body = document.createElement("div");
  render(reportDocument(context, contents), body);
  const title = Object.assign(document.createElement("title"), {
    textContent: dotted(contents.title, contents.sensor.name),
  });
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=760">${title.outerHTML}<style>${styles}@page{margin:12mm}</style>`;
  return new Blob(
    [
      `<!doctype html><html lang="${context.language}"><head>${head}</head><body><main>${body.innerHTML.replace(/<!--.*?-->/g, "")}</main></body></html>`,
    ],
    { type: "text/html" },
  );
}
