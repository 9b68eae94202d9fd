// The building at a glance: a verdict, and its rooms with the worst first.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Concern } from "../../../wasm/api/index.js";
import { sentences } from "../../base/words.js";
import { card } from "../../controls/layout.js";
import { type Status, verdict } from "../../controls/status.js";
import type { RoomsContext } from "../context.js";
import { byName } from "../parts.js";
import { kindOf, type MonthKind, roomLine } from "./line.js";
import type { Line } from "./standings.js";

const worstFirst: (Concern | undefined)[] = ["act", "watch", "fine", "none", undefined];
const mostNamed = 3;

function inOrder(a: Line, b: Line): number {
  const rank = ({ room, standing }: Line): number =>
    room.kind === "outdoors" ? worstFirst.length : worstFirst.indexOf(standing?.concern);
  const share = ({ standing }: Line): number => standing?.broken ?? 0;
  return rank(a) - rank(b) || share(b) - share(a) || byName(a.room, b.room);
}

/** Once there are rooms of the user's own, it is about those alone. */
function buildingStatus({ say }: RoomsContext, lines: Line[]): Status | undefined {
  const own = lines.filter(({ room }) => !room.isExample);
  const indoors = (own.length > 0 ? own : lines).filter(({ room }) => room.kind !== "outdoors");
  const total = indoors.length;
  if (total === 0) return undefined;
  if (indoors.some(({ standing, fault }) => !standing && !fault))
    return { concern: "none", headline: say("rooms.verdict.working") };
  for (const concern of ["act", "watch"] as const) {
    const worst = indoors.filter(({ standing }) => standing?.concern === concern);
    const named = worst
      .slice(0, mostNamed)
      .map(({ room, standing }) =>
        say("rooms.verdict.room", { room: room.name, headline: standing?.headline ?? "" }),
      );
    const headline =
      total === 1
        ? say(`rooms.verdict.only.${concern}`)
        : say(`rooms.verdict.${concern}`, { count: worst.length, total });
    if (worst.length > 0) return { concern, headline, detail: sentences(...named) };
  }
  const fine = indoors.filter(
    ({ standing, fault }) => standing?.concern === "fine" && !fault,
  ).length;
  if (fine === total)
    return { concern: "fine", headline: say("rooms.verdict.fine", { count: total }) };
  return {
    concern: "none",
    headline: say("rooms.verdict.unjudged", { count: total - fine }),
    detail: say("rooms.verdict.needs"),
  };
}

function columnHeads(context: RoomsContext, until: number): TemplateResult {
  const { say, locale } = context;
  const letter = new Intl.DateTimeFormat(locale, { month: "narrow", timeZone: "UTC" });
  const letters = Array.from({ length: 12 }, (_, i) => {
    const month = new Date(until);
    return html`
      <span>${letter.format(month.setUTCMonth(month.getUTCMonth() - 11 + i))}</span>
    `;
  });
  return html`
    <div class="room-line heads" aria-hidden="true">
      <span class="room-name">${say("rooms.columns.room")}</span>
      <span class="latest">${say("rooms.columns.latest")}</span>
      <span class="in-limits">${say("rooms.columns.inLimits")}</span>
      <span class="months">${letters}</span>
    </div>
  `;
}

function legend({ say }: RoomsContext, lines: Line[]): TemplateResult {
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
  const keys = kinds
    .filter((kind) => shown.has(kind))
    .map(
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
  const { say, records, desk } = context;
  const until = desk.standings.until(context);
  const lines = [...records.rooms.values()]
    .map((room) => desk.standings.lineOf(context, room, until))
    .sort(inOrder);
  const status = buildingStatus(context, lines);
  const months = lines.find(({ standing }) => standing)?.standing?.months;
  const span = months && {
    from: context.monthText(months[0]?.start ?? until),
    to: context.monthText(until),
  };
  return html`
    <div role="status">${status ? verdict(say, status) : nothing}</div>
    ${card(
      html`
        ${columnHeads(context, until)}
        <ul aria-label=${say("app.views.records")}>
          ${repeat(
            lines,
            ({ room }) => room.id,
            (line) => roomLine(context, line),
          )}
        </ul>
      `,
      { kind: "room-lines" },
    )}
    ${legend(context, lines)}
    <p class="hint">${span ? say("rooms.basis", span) : nothing}</p>
  `;
}
