// A room's readings by hand, and its loggers' downloads.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { VisitsFigures } from "../../../wasm/api/index.js";
import { dotted, type Label, sentences, today } from "../../base/words.js";
import { figure } from "../../controls/figure.js";
import { hint } from "../../controls/hint.js";
import { actionButton, card } from "../../controls/layout.js";
import { verdict } from "../../controls/status.js";
import { limitsOf } from "../../state/limit-set.js";
import { loggersIn, readingsIn } from "../../storage/queries.js";
import type { Logger, Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { limitsIn } from "../judging.js";
import { latestTexts } from "../list/line.js";
import { loggerName } from "../logger/record.js";
import { exportReadings } from "../readings/csv.js";
import { readingList } from "../readings/list.js";
import { visitOf } from "../readings/words.js";
import "./downloads.js";

function standingOf(context: RoomsContext, room: Room): unknown {
  const { say, desk } = context;
  const { standing, fault } = desk.standings.lineOf(context, room, desk.standings.until(context));
  if (!standing?.latest)
    return fault ? verdict(say, { concern: "watch", headline: room.name, detail: fault }) : nothing;
  const latest = say("rooms.latest", { reading: dotted(...latestTexts(context, standing)) });
  if (!standing.headline) return hint(latest);
  return verdict(say, { ...standing, detail: sentences(fault, latest) });
}

function byHand(context: RoomsContext, room: Room): unknown {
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

export function readingsTab(context: RoomsContext, room: Room): TemplateResult {
  const { say, records } = context;
  const downloads = (logger: Logger): TemplateResult =>
    card(
      html`
        <wetbulb-downloads .context=${context} .logger=${logger}></wetbulb-downloads>
      `,
      {
        title: say("rooms.logger", { name: loggerName(records, logger) }),
      },
    );
  return html`
    <div class="screen-only">${standingOf(context, room)}</div>
    ${room.isExample ? nothing : byHand(context, room)}
    ${repeat(loggersIn(records, room.id), ({ id }) => id, downloads)}
  `;
}
