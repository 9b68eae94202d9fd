// One room in the list: its latest reading, its time in limits and its months.

import { html, nothing, type TemplateResult } from "lit";
import type { MonthMark, RoomStanding } from "../../../wasm/api/index.js";
import { dotted } from "../../base/words.js";
import { chip } from "../../controls/status.js";
import type { RoomsContext } from "../context.js";
import { agoText, wallClockNow } from "../parts.js";
import type { Line } from "./standings.js";

export type MonthKind = Exclude<MonthMark["departure"], "none"> | "within" | "unjudged" | "empty";

export function kindOf({ hasReadings, isJudged, departure }: MonthMark): MonthKind {
  if (!hasReadings) return "empty";
  if (!isJudged) return "unjudged";
  return departure === "none" ? "within" : departure;
}

export function monthStrip(context: RoomsContext, months: MonthMark[]): TemplateResult {
  const { say } = context;
  const words = (month: MonthMark): string =>
    say("app.about", {
      subject: context.monthText(month.start),
      message: say(`rooms.months.${kindOf(month)}`),
    });
  const cells = months.map(
    (month) => html`
      <span
        class="month ${kindOf(month)} ${month.isMostly ? "mostly" : ""}"
        title=${words(month)}
      ></span>
    `,
  );
  const read = months.filter(({ hasReadings }) => hasReadings).map(words);
  return html`
    <span class="months" role="img" aria-label=${read.join("; ") || say("rooms.months.empty")}>
      ${cells}
    </span>
  `;
}

export function latestTexts(
  context: RoomsContext,
  { latest, isLatestByHand }: RoomStanding,
): [air: string, age: string] {
  if (!latest) return ["–", ""];
  const { dryBulb, relativeHumidity, time } = latest;
  const age = agoText(context, wallClockNow() - time);
  return [
    dotted(
      dryBulb !== undefined && context.show(dryBulb, "temperature"),
      relativeHumidity !== undefined && context.round(Math.round(relativeHumidity), "percent"),
    ),
    isLatestByHand ? context.say("rooms.byHand", { age }) : age,
  ];
}

/** Rounded down, so that a lapse never reads as 100 %. */
export const inLimitsText = (context: RoomsContext, percent: number): string =>
  context.round(Math.floor(percent + 1e-9), "percent");

function judgement(
  context: RoomsContext,
  standing: RoomStanding,
  fault: string | undefined,
): TemplateResult {
  const { say } = context;
  const { inLimits, isByHand, departure, months, concern, headline } = standing;
  return html`
    <span class="in-limits">
      ${
        inLimits === undefined
          ? nothing
          : html`
              <span class="unseen">${say("rooms.columns.inLimits")}</span>
              ${inLimitsText(context, inLimits)}
              <small>${dotted(isByHand && say("rooms.ofReadings"), departure)}</small>
            `
      }
    </span>
    ${monthStrip(context, months)}
    <span class="status">
      ${
        fault
          ? chip({ concern: "watch", headline: fault })
          : chip({ concern, headline: headline || say("rooms.months.empty") })
      }
    </span>
  `;
}

export function roomLine(context: RoomsContext, { room, standing, fault }: Line): TemplateResult {
  const { say, go } = context;
  const [air, age] = standing ? latestTexts(context, standing) : [fault ?? "…", ""];
  const isOutdoors = room.kind === "outdoors";
  const tags = dotted(
    room.kind === "case" && say("rooms.kinds.case"),
    room.isExample && say("example.tag"),
    room.isUnkept && say("rooms.unkeptTag"),
  );
  return html`
    <li class="room-line opens" aria-busy=${!standing && !fault}>
      <span class="room-name">
        <button @click=${() => go({ room: room.id })}>${room.name}</button>
        <small>${tags}</small>
      </span>
      <span class="latest">
        ${air}
        <small>${age}</small>
      </span>
      ${
        isOutdoors
          ? html`
              <span class="not-judged">${say("rooms.outdoors")}</span>
            `
          : standing && judgement(context, standing, fault)
      }
    </li>
  `;
}
