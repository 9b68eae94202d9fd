// Did it help? The months after an event, or the last year, beside the same a year earlier.

import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { withinCalendar } from "../../controls/date-field.js";
import { hint } from "../../controls/hint.js";
import type { Choices } from "../../controls/inputs.js";
import { menu } from "../../controls/inputs.js";
import { card } from "../../controls/layout.js";
import type { Status } from "../../controls/status.js";
import { verdict } from "../../controls/status.js";
import { contrastTable, statusOfYears } from "../logger/report/contrast.js";
import type { RecordView } from "./record-view.js";

/** The event that is chosen, or else the room's latest. Nothing for the last year. */
export function sinceIn({
  viewing,
  room,
}: Pick<RecordView, "viewing" | "room">): number | undefined {
  const times = room.events.map(({ time }) => time);
  if (viewing.since === "lastYear" || times.length === 0) return undefined;
  return times.find((time) => time === viewing.since) ?? Math.max(...times);
}

export function helpedTab(view: RecordView): TemplateResult {
  const { context, room, choose } = view;
  const { say, desk, dateText } = context;
  const answer = desk.logs.latest("yearOnYear");
  const comparison = answer?.comparison;
  const choices: Choices = [
    ...[...room.events]
      .sort((a, b) => b.time - a.time)
      .map(
        ({ time, label }) =>
          [
            String(time),
            say("app.about", { subject: dateText(withinCalendar(time)), message: label }),
          ] as const,
      ),
    ["", say("logger.presets.year")],
  ];
  const dates = ([from, to]: [number, number]): string =>
    say("plan.limits.between", { low: dateText(from), high: dateText(to) });
  const status: Status = comparison
    ? statusOfYears(context, comparison)
    : { concern: "none", headline: say("helped.tooShort"), detail: say("helped.needs") };
  const body = html`
    <div class="fields roomy">
      ${menu(say("helped.since"), choices, String(sinceIn(view) ?? ""), (time) =>
        choose({ since: time ? Number(time) : "lastYear" }),
      )}
    </div>
    ${room.events.length === 0 ? hint(say("helped.eventHint")) : nothing}
    <div role="status" class="room-verdict">${answer ? verdict(say, status) : nothing}</div>
    ${
      comparison
        ? contrastTable(context, comparison, [dates(comparison.earlier), dates(comparison.later)])
        : nothing
    }
  `;
  return card(body, { title: say("helped.title"), kind: "handover" });
}
