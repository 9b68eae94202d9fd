// The building's table: each room with its risks and its months.

import type { TemplateResult } from "lit";
import { html } from "lit";
import { table } from "../../controls/table.js";
import type { RoomsContext } from "../context.js";
import { limitsName } from "../judging.js";
import type { MonthKind } from "../list/line.js";
import { kindOf, statusOfLine } from "../list/line.js";
import { monthKindsIn, monthLetters } from "../list/rooms-list.js";
import type { Line } from "../list/standings.js";
import { limitsOfRoom } from "../list/standings.js";
import { inLimitsText, levelText, riskChip, risks } from "../logger/report/risks.js";
import { csvOf } from "../logger/report/tables.js";

/** Without colour, a month is still told by its sign. */
const signs: Record<MonthKind, string> = {
  tooDamp: "▲",
  tooDry: "▼",
  tooWarm: "+",
  tooCold: "−",
  tooFast: "~",
  within: "",
  unjudged: "?",
  empty: "",
};

const monthCell = (kind: MonthKind, isMostly: boolean, title: string): TemplateResult => html`
  <span class="month-mark ${kind} ${isMostly ? "mostly" : ""}" title=${title}>${signs[kind]}</span>
`;

export function reviewTable(context: RoomsContext, lines: Line[], until: number): TemplateResult {
  const { say } = context;
  const letters = monthLetters(context, until).map(
    (letter) => html`
      <span class="month-mark">${letter}</span>
    `,
  );
  const row = (line: Line): unknown[] => {
    const { months = [], ratings = [], inLimits } = line.standing ?? {};
    return [
      html`
        ${line.room.name}
        <small>${statusOfLine(context, line).headline}</small>
      `,
      inLimitsText(context, inLimits),
      months.map((month) =>
        monthCell(kindOf(month), month.isMostly, say(`rooms.months.${kindOf(month)}`)),
      ),
      ...risks.map((_, i) => (ratings[i] ? riskChip(context, ratings[i]) : "–")),
    ];
  };
  const headings = [
    say("rooms.columns.room"),
    say("rooms.columns.inLimits"),
    letters,
    ...risks.map((risk) => say(`risks.names.${risk}`)),
  ];
  const keys = monthKindsIn(lines).map(
    (kind) => html`
      <span>${monthCell(kind, false, "")} ${say(`rooms.months.${kind}`)}</span>
    `,
  );
  return html`
    <div class="building">${table(say("app.views.records"), headings, lines.map(row))}</div>
    <p class="keys">${keys}</p>
  `;
}

/** It holds what was measured, and never a what-if. */
export function reviewCsv(context: RoomsContext, lines: Line[]): string {
  const { say } = context;
  const starts =
    lines.find(({ standing }) => standing)?.standing?.months.map(({ start }) => start) ?? [];
  const row = (line: Line): string[] => {
    const { months = [], ratings = [], inLimits } = line.standing ?? {};
    return [
      line.room.isExample
        ? say("app.withTag", { name: line.room.name, tag: say("example.tag") })
        : line.room.name,
      statusOfLine(context, line).headline,
      limitsName(context, limitsOfRoom(context, line.room)),
      inLimits === undefined
        ? "–"
        : context.format(Math.floor(10 * inLimits + 1e-9) / 10, "percent").number,
      ...risks.map((_, i) => (ratings[i] ? levelText(context, ratings[i]) : "–")),
      ...months.map((month) => say(`rooms.months.${kindOf(month)}`)),
    ];
  };
  const headings = [
    say("rooms.columns.room"),
    say("review.verdict"),
    say("limits.menu"),
    say("app.withUnit", { name: say("rooms.columns.inLimits"), unit: "%" }),
    ...risks.map((risk) => say(`risks.names.${risk}`)),
    ...starts.map((start) => new Date(start).toISOString().slice(0, 7)),
  ];
  return csvOf(context, { title: "", headings, rows: lines.map(row) });
}
