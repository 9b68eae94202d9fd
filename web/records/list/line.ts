// One room in the list: its latest reading, its time in limits and its months.

import { html, nothing, type TemplateResult } from "lit";
import type { MonthMark, Rating, RoomStanding } from "../../../wasm/api/index.js";
import { dotted } from "../../base/words.js";
import { agoText, wallClockNow } from "../../common/ago.js";
import type { Status } from "../../controls/status.js";
import { chip } from "../../controls/status.js";
import type { RoomsContext } from "../context.js";
import { inLimitsText, riskChip } from "../logger/report/risks.js";
import type { Line } from "./standings.js";

export type MonthKind = Exclude<MonthMark["departure"], "none"> | "within" | "unjudged" | "empty";

export function kindOf({ hasReadings, isJudged, departure }: MonthMark): MonthKind {
  if (!hasReadings) return "empty";
  if (!isJudged) return "unjudged";
  return departure === "none" ? "within" : departure;
}

function monthStrip(context: RoomsContext, months: MonthMark[]): TemplateResult {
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

function inLimitsCell(
  context: RoomsContext,
  { inLimits, isByHand, departure }: RoomStanding,
): unknown {
  const { say } = context;
  if (inLimits === undefined) return nothing;
  return html`
    <span class="unseen">${say("rooms.columns.inLimits")}</span>
    ${inLimitsText(context, inLimits)}
    <small>${dotted(isByHand && say("rooms.ofReadings"), departure)}</small>
  `;
}

/** The verdict, or what keeps the room from having one. */
export function statusOfLine({ say }: RoomsContext, { standing, fault }: Line): Status {
  if (fault) return { concern: "watch", headline: fault };
  const hasReadings = standing?.months.some((month) => month.hasReadings);
  return {
    concern: standing?.concern ?? "none",
    headline:
      standing?.headline || say(hasReadings ? "logger.verdict.unjudged" : "rooms.months.empty"),
  };
}

function judgement(context: RoomsContext, line: Line, standing: RoomStanding): TemplateResult {
  const cell = (rating: Rating): TemplateResult => html`
    <span>
      <span class="unseen">${context.say(`risks.names.${rating.risk}`)}</span>
      ${riskChip(context, rating)}
    </span>
  `;
  const isRated = standing.ratings.some(({ level }) => level !== "unrated");
  return html`
    <span class="in-limits">${inLimitsCell(context, standing)}</span>
    ${monthStrip(context, standing.months)}
    <span class="status">${chip(statusOfLine(context, line))}</span>
    <span class="ratings">
      ${isRated ? standing.ratings.map(cell) : html`<small>${context.say("risks.unrated")}</small>`}
    </span>
  `;
}

export function roomLine(context: RoomsContext, line: Line): TemplateResult {
  const { room, standing, fault } = line;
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
          : standing && judgement(context, line, standing)
      }
    </li>
  `;
}
