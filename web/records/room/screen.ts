// A room's page.

import { html, nothing, type TemplateResult } from "lit";
import type { VisitsFigures } from "../../../wasm/api/index.js";
import { dotted, type Label, sentences, today } from "../../base/words.js";
import { figure } from "../../controls/figure.js";
import { actionButton, card, tabRow } from "../../controls/layout.js";
import { hint } from "../../controls/sections.js";
import { verdict } from "../../controls/status.js";
import { limitsOf } from "../../state/limit-set.js";
import { downloadsOf, loggersIn, readingsIn } from "../../storage/queries.js";
import type { Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { limitsIn } from "../judging.js";
import { latestTexts } from "../list/line.js";
import { exampleNotice, unkeptNotice } from "../list/notices.js";
import { pageHead } from "../parts.js";
import { exportReadings } from "../readings/csv.js";
import { readingList } from "../readings/list.js";
import { visitOf } from "../readings/words.js";
import "./climate.js";
import "./set-up.js";

function standingOf(context: RoomsContext, room: Room): unknown {
  const { say, desk } = context;
  const { standing, fault } = desk.standings.lineOf(context, room, desk.standings.until(context));
  if (!standing?.latest)
    return fault ? verdict(say, { concern: "watch", headline: room.name, detail: fault }) : nothing;
  const latest = say("rooms.latest", { reading: dotted(...latestTexts(context, standing)) });
  if (!standing.headline) return hint(latest);
  return verdict(say, { ...standing, detail: sentences(fault, latest) });
}

function readingsTab(context: RoomsContext, room: Room): unknown {
  const { say, wb, units, records } = context;
  const readings = readingsIn(records, room.id);
  if (readings.length === 0 && context.desk.edits.size === 0) return hint(say("readings.none"));
  const visits = readings.flatMap((reading) => visitOf(context, reading) ?? []);
  const limits = limitsOf(limitsIn(context, room));
  const drawn = (name: Label, key: keyof VisitsFigures): TemplateResult =>
    figure(context, name, (size) => wb.visitsFigures({ ...size, visits, limits, units })[key], 220);
  const exporting = {
    label: say("readings.export"),
    run: () => exportReadings(context, readings, `${room.name} ${today()}`),
  };
  return html`
    <div class="beside-list">
      ${card([
        drawn("rooms.humidityFigure", "relativeHumidity"),
        drawn("rooms.temperatureFigure", "dryBulb"),
        drawn("rooms.hygrometerFigure", "hygrometerError"),
      ])}
      ${card(html`
        ${readingList(context, readings)}
        <div class="buttons">${actionButton(exporting)}</div>
      `)}
    </div>
  `;
}

export function roomScreen(context: RoomsContext, room: Room): TemplateResult {
  const { say, records, state, set } = context;
  const loggers = loggersIn(records, room.id).filter(
    ({ id }) => downloadsOf(records, id).length > 0,
  );
  const bodies = {
    climate: () =>
      card(html`
      <wetbulb-climate .context=${context} .room=${room} .loggers=${loggers}></wetbulb-climate>
    `),
    readings: () => readingsTab(context, room),
    setUp: () => html`
      <wetbulb-room-set-up .context=${context} .room=${room}></wetbulb-room-set-up>
    `,
  };
  const names = (["climate", "readings", "setUp"] as const).filter(
    (name) =>
      (name !== "climate" || loggers.length > 0) && (name !== "readings" || !room.isExample),
  );
  const open = names.find((name) => name === state.roomTab) ?? names[0] ?? "setUp";
  const tabs = names.map((name) => ({
    label: say(`rooms.tabs.${name}`),
    isOpen: name === open,
    open: () => set({ roomTab: name }),
  }));
  return html`
    ${pageHead(context, room.name)}
    ${room.isExample ? exampleNotice(context) : unkeptNotice(context)}
    <div class="screen-only">${standingOf(context, room)}</div>
    ${tabRow("sub-tabs", room.name, tabs)} ${bodies[open]()}
  `;
}
