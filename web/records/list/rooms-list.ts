// The building at a glance: a verdict, and its rooms with the worst first.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { dotted, sentences } from "../../base/words.js";
import { hint } from "../../controls/hint.js";
import { card } from "../../controls/layout.js";
import { verdict } from "../../controls/status.js";
import type { RoomsContext } from "../context.js";
import { risks } from "../logger/report/risks.js";
import { buildingStatus } from "./building.js";
import { kindOf, type MonthKind, roomLine } from "./line.js";
import type { SortColumn } from "./order.js";
import { byNeed, columnName, sorted } from "./order.js";
import type { Line } from "./standings.js";

/** "J", "F" and so on, for the twelve months up to `until`. */
export function monthLetters({ locale }: RoomsContext, until: number): string[] {
  const letter = new Intl.DateTimeFormat(locale, { month: "narrow", timeZone: "UTC" });
  return Array.from({ length: 12 }, (_, i) => {
    const month = new Date(until);
    return letter.format(month.setUTCMonth(month.getUTCMonth() - 11 + i));
  });
}

/** Each sorts by its column: one way, then the other, and then by need again. */
function columnHeads(context: RoomsContext, until: number): TemplateResult {
  const { say, desk } = context;
  const { order } = desk.standings;
  const head = (
    column: SortColumn,
    kind = "",
    label: unknown = columnName(context, column),
  ): TemplateResult => {
    const isSorted = order.column === column;
    const sort = (): void => {
      desk.standings.order =
        isSorted && order.isReversed ? byNeed : { column, isReversed: isSorted };
      desk.redraw();
    };
    return html`
      <button
        class="${kind} ${isSorted && order.isReversed ? "reversed" : ""}"
        aria-label=${say("rooms.sortBy", { name: columnName(context, column) })}
        aria-pressed=${isSorted}
        @click=${sort}
      >
        ${label}
      </button>
    `;
  };
  const letters = monthLetters(context, until).map(
    (letter) => html`
      <span aria-hidden="true" data-letter=${letter}></span>
    `,
  );
  return html`
    <div class="room-line heads">
      ${head("room", "room-head-name")} ${head("latest", "latest")} ${head("inLimits", "in-limits")}
      ${head("months", "months", letters)}
      <span class="ratings">${risks.map((risk) => head(risk))}</span>
    </div>
  `;
}

/** Those that any of `lines` has. */
export function monthKindsIn(lines: Line[]): MonthKind[] {
  const kinds: MonthKind[] = [
    "tooDry",
    "within",
    "tooDamp",
    "tooCold",
    "tooWarm",
    "tooFast",
    "unjudged",
    "empty",
  ];
  const shown = new Set(
    lines.flatMap(({ room, standing }) =>
      room.kind === "outdoors" ? [] : (standing?.months.map(kindOf) ?? []),
    ),
  );
  return kinds.filter((kind) => shown.has(kind));
}

function legend({ say }: RoomsContext, lines: Line[]): TemplateResult {
  const keys = monthKindsIn(lines).map(
    (kind) => html`
      <span>
        <span class="month mostly ${kind}"></span>
        ${say(`rooms.months.${kind}`)}
      </span>
    `,
  );
  return html`
    <p class="legend" aria-hidden="true">${keys}</p>
  `;
}

export function roomsList(context: RoomsContext): TemplateResult {
  const { say, desk } = context;
  const until = desk.standings.until(context);
  const lines = desk.standings.allLines(context);
  const status = buildingStatus(context, lines);
  const months = lines.find(({ standing }) => standing)?.standing?.months;
  const span = months && {
    low: context.monthText(months[0]?.start ?? until),
    high: context.monthText(until),
  };
  return html`
    <div role="status">${status ? verdict(say, status) : nothing}</div>
    ${card(
      html`
        ${columnHeads(context, until)}
        <ul aria-label=${say("app.views.records")}>
          ${repeat(
            sorted(lines, desk.standings.order),
            ({ room }) => room.id,
            (line) => roomLine(context, line),
          )}
        </ul>
      `,
      { kind: "room-lines" },
    )}
    ${legend(context, lines)}
    <details class="basis">
      <summary>${dotted(span && say("plan.limits.between", span), say("plan.caveats"))}</summary>
      ${hint(sentences(say("rooms.basis"), say("risks.thresholds")))}
    </details>
  `;
}
