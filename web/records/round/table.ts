// One walk, to look at, print or share.

import { html, noChange, nothing, type TemplateResult } from "lit";
import { dotted } from "../../base/words.js";
import { assumptions } from "../../common/assumptions.js";
import { dropdown } from "../../controls/dropdown.js";
import { hint } from "../../controls/hint.js";
import { actionButton, card } from "../../controls/layout.js";
import { chip } from "../../controls/status.js";
import { table } from "../../controls/table.js";
import { whileOpen } from "../../controls/while-open.js";
import { forgetRound } from "../../storage/commands/walks.js";
import { readingsOn, roomName } from "../../storage/queries.js";
import { type Reading, type Walk, wallClock } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { pageHead } from "../parts.js";
import { exportReadings } from "../readings/csv.js";
import { readingList } from "../readings/list.js";
import { asRead, judged, statusOf, timeOf } from "../readings/words.js";

function cellsOf(context: RoomsContext, reading: Reading): unknown[] {
  const room = context.records.rooms.get(reading.room);
  const then = judged(context, reading.inputs, room);
  const { air } = then;
  const status = statusOf(then, room);
  const time = new Date(wallClock(reading.time)).toLocaleTimeString(context.locale, {
    timeZone: "UTC",
    timeStyle: "short",
  });
  return [
    html`
      <strong>${room?.name ?? context.say("readings.noRoom")}</strong>
      <span class="hint">
        ${time}
        <span class="on-sheet">${` · ${asRead(context, reading)}`}</span>
      </span>
      ${reading.note}
    `,
    air && context.show(air.dryBulb, "temperature"),
    air && then.showHumidity(air),
    status && [
      chip(status),
      then.glance.meaning?.mould === "unlikely" ? nothing : hint(status.detail),
    ],
  ];
}

const skippedCells = ({ say, records }: RoomsContext, room: string): unknown[] => [
  html`
    <strong>${roomName(records, room)}</strong>
    <span class="hint">${say("round.notRead")}</span>
  `,
  "–",
  "–",
  undefined,
];

/** In the order of its rooms. Those without a reading are there too. */
function walkTable(context: RoomsContext, walk: Walk): TemplateResult {
  const { say, records } = context;
  const readings = readingsOn(records, walk.id);
  const rows = [...new Set([...walk.rooms, ...readings.map(({ room }) => room)])].flatMap(
    (room) => {
      const read = readings.filter((reading) => reading.room === room);
      return read.length > 0
        ? read.map((reading) => cellsOf(context, reading))
        : [skippedCells(context, room)];
    },
  );
  const headings = [
    say("rooms.columns.room"),
    say("round.temperature"),
    say("round.humidity"),
    say("readings.verdict"),
  ];
  const columns = rows.some((row) => row[3]) ? headings.length : headings.length - 1;
  const assumed = new Set(
    readings.map(({ inputs }) => assumptions(judged(context, inputs, undefined))),
  );
  return html`
    <div class="round-table">
      <h2 class="on-sheet">${dotted(walk.name, timeOf(context, walk))}</h2>
      ${table(
        walk.name,
        headings.slice(0, columns),
        rows.map((row) => row.slice(0, columns)),
      )}
      ${[...assumed].map(hint)}
    </div>
  `;
}

export function walkScreen(context: RoomsContext, walk: Walk): TemplateResult {
  const { say, records, desk } = context;
  const readings = readingsOn(records, walk.id);
  const share = (): unknown =>
    exportReadings(context, readings, `${walk.name} ${walk.time.slice(0, 10)}`, walk);
  const forget = (): unknown =>
    desk.journal.run(forgetRound(walk.name), (now) => now("round.forgotten", { name: walk.name }));
  const actions = [
    actionButton({ label: say("round.share"), run: share }, "primary"),
    dropdown(say("rooms.more"), () => [
      actionButton({
        label: say("round.print"),
        run: () => context.print(walkTable(context, walk)),
      }),
      actionButton({ label: say("round.forget"), run: forget }),
    ]),
  ];
  const editing = html`
    <details class="screen-only" .open=${desk.edits.size > 0 || noChange}>
      <summary>${say("round.editReadings")}</summary>
      ${whileOpen(() => readingList(context, readings))}
    </details>
  `;
  return html`
    ${pageHead(context, dotted(walk.name, timeOf(context, walk)), actions)}
    <div class="walk">
      ${card([walkTable(context, walk), readings.length > 0 ? editing : nothing])}
    </div>
  `;
}
