// The annual review: a page for the director, a page for each room, and the method.

import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import type { Rating } from "../../../wasm/api/index.js";
import { dotted, sentences } from "../../base/words.js";
import type { Status } from "../../controls/status.js";
import type { Context } from "../../state/context.js";
import { limitsOf } from "../../state/limit-set.js";
import { attempt } from "../../state/reading.js";
import { readingsIn } from "../../storage/queries.js";
import type { Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { limitsIn, limitsName } from "../judging.js";
import { buildingStatus } from "../list/building.js";
import { latestTexts, statusOfLine } from "../list/line.js";
import type { Line } from "../list/standings.js";
import { limitsOfRoom } from "../list/standings.js";
import { loadsText, statusOfReplay } from "../logger/report/contrast.js";
import { authorsComment } from "../logger/report/document.js";
import type { PaperDocument } from "../logger/report/paper.js";
import { documentWidth, drawing, paragraph, section } from "../logger/report/paper.js";
import { riskGrounds, riskItems } from "../logger/report/risks.js";
import { changes, grounds, rulesInFull, statusOfRecord } from "../logger/report/verdict.js";
import { visitOf } from "../readings/words.js";
import type { Period } from "../room/period.js";
import type { LoggerPage } from "./gather.js";
import { reviewTable } from "./table.js";

export interface Review {
  /** The rooms indoors, with the one that most needs action first. */
  lines: Line[];
  until: number;
  period: Required<Period>;
  pages: Map<string, LoggerPage[]>;
  /** The author's, on the building under "", and on each room under its id. */
  commentOn(id: string): string;
}

const finding = ({ say }: Context, { headline, detail }: Status): TemplateResult => html`
  <p class="finding">
    <strong>${say("app.headline", { headline })}</strong>
    ${detail ?? nothing}
  </p>
`;

const lead = ({ say }: Context, { headline, detail }: Status): TemplateResult => html`
  <p>
    <strong>${say("app.headline", { headline })}</strong>
    ${detail ?? nothing}
  </p>
`;

const ratingsIn = (lines: Line[]): Rating[] =>
  lines.flatMap(({ standing }) => standing?.ratings ?? []);

function firstPage(context: RoomsContext, review: Review): TemplateResult {
  const { say, state, dateText } = context;
  const { lines, until, period, pages } = review;
  const status = buildingStatus(context, lines);
  const limits = new Set(lines.map(({ room }) => limitsName(context, limitsOfRoom(context, room))));
  const causes = lines
    .filter(({ standing }) => standing?.concern === "act")
    .flatMap(({ room }) => {
      const why = pages.get(room.id)?.find(({ hasCause }) => hasCause)?.why;
      return why ? say("rooms.verdict.room", { room: room.name, headline: why.headline }) : [];
    });
  const proposals = lines.flatMap(({ room }) => {
    const replay = pages.get(room.id)?.find((page) => page.replay)?.replay;
    if (!replay) return [];
    const { headline: message, ...found } = statusOfReplay(context, replay.choice, replay);
    return lead(context, { ...found, headline: dotted(room.name, message) });
  });
  const dates = say("plan.limits.between", {
    low: dateText(period.from),
    high: dateText(period.to),
  });
  return html`
    <h1>${say("review.documentTitle")}</h1>
    ${
      lines.some(({ room }) => room.isExample)
        ? html`
            <p><strong>${say("example.notice")}</strong></p>
          `
        : nothing
    }
    ${paragraph(
      dotted(
        state.institution,
        dates,
        say("app.about", { subject: say("limits.menu"), message: [...limits].join(", ") }),
      ),
    )}
    ${status ? finding(context, status) : nothing} ${reviewTable(context, lines, until)}
<p class="aside">${riskGrounds(context, ratingsIn(lines))}</p>
    ${causes.length > 0 ? section(say("review.causes"), paragraph(sentences(...causes))) : nothing}
    ${proposals.length > 0 ? section(say("whatIf.after"), ...proposals) : nothing}
    ${authorsComment(context, review.commentOn(""))}
  `;
}

function whatIfSection(context: RoomsContext, room: Room, { replay }: LoggerPage): unknown {
  if (!replay) return nothing;
  return section(
    context.say("whatIf.after"),
    lead(context, statusOfReplay(context, replay.choice, replay)),
    paragraph(loadsText(context, replay.choice, room, replay)),
  );
}

function loggerPage(
  context: RoomsContext,
  room: Room,
  page: LoggerPage,
  comment: string,
): TemplateResult {
  const { name, sensor, statistics, figures, why, fault } = page;
  const measured =
    statistics &&
    html`
      ${finding(context, statusOfRecord(context, statistics, "brief"))}
      ${riskItems(context, statistics)}
      ${[figures?.humidityFigure ?? "", figures?.dryBulbFigure ?? "", figures?.dayMap ?? ""].map(drawing)}
      ${why ? lead(context, why) : nothing}
      <p class="aside">
        ${sentences(
          statistics.warnings.find(({ code }) => code === "suspect-readings")?.message,
          ...grounds(context, statistics, sensor),
          ...changes(context, sensor),
        )}
      </p>
    `;
  return html`
    <section class="room-page">
      <h1>${name}</h1>
      ${measured} ${fault ? paragraph(fault) : nothing} ${whatIfSection(context, room, page)}
      ${authorsComment(context, comment)}
    </section>
  `;
}

/** A room that has no logger has its readings by hand, if any. */
function pageByHand(context: RoomsContext, line: Line, comment: string): TemplateResult {
  const { say } = context;
  const { room, standing } = line;
  const visits = readingsIn(context.records, room.id).flatMap(
    (reading) => visitOf(context, reading) ?? [],
  );
  const limits = limitsOf(limitsIn(context, room));
  const { value: figures } = attempt(() =>
    context.wb.visitsFigures({
      width: documentWidth,
      height: 200,
      visits,
      limits,
      units: context.units,
    }),
  );
  const latest =
    standing?.latest && say("rooms.latest", { reading: dotted(...latestTexts(context, standing)) });
  return html`
    <section class="room-page">
      <h1>${room.name}</h1>
      ${finding(context, {
        ...statusOfLine(context, line),
        detail: sentences(latest, say("review.noLogger")),
      })}
      ${[figures?.relativeHumidity ?? "", figures?.dryBulb ?? ""].map(drawing)}
      ${authorsComment(context, comment)}
    </section>
  `;
}

function methodPage(context: RoomsContext, { lines, pages }: Review): TemplateResult {
  const { say } = context;
  const all = [...pages.values()].flat();
  const guidelines = new Map(
    all.flatMap(({ statistics }) =>
      statistics?.guideline ? [[statistics.guideline.name, statistics.guideline]] : [],
    ),
  );
  const rules = [...guidelines.values()].map((guideline) =>
    say("review.method.limits", {
      name: guideline.name,
      temperature: rulesInFull(context, guideline, "dryBulb") || "–",
      humidity: rulesInFull(context, guideline, "relativeHumidity") || "–",
    }),
  );
  const paragraphs = [
    say("logger.method.time"),
    ...(rules.length > 0
      ? [...rules, say("logger.method.shares"), say("review.method.table")]
      : []),
    ...([...guidelines.values()].some(({ humiditySeason }) => humiditySeason)
      ? [say("logger.method.setPoint")]
      : []),
    say("review.method.risks"),
    riskGrounds(context, ratingsIn(lines)),
    ...(all.some(({ why }) => why)
      ? [sentences(say("review.method.why"), say("why.reading.noMachine"))]
      : []),
    ...(all.some(({ replay }) => replay) ? [say("review.method.whatIf")] : []),
  ];
  return html`
    <section class="room-page">
      <h1>${say("logger.method.title")}</h1>
      ${paragraphs.map(paragraph)}
    </section>
  `;
}

export function reviewDocument(context: RoomsContext, review: Review): PaperDocument {
  const roomPages = review.lines.map((line) => {
    const comment = review.commentOn(line.room.id);
    const pages = review.pages.get(line.room.id) ?? [];
    // Page one says all that there is to say of a room without readings.
    if (pages.length === 0)
      return line.standing?.latest || comment ? pageByHand(context, line, comment) : nothing;
    return pages.map((page, i) => loggerPage(context, line.room, page, i === 0 ? comment : ""));
  });
  return {
    name: context.state.institution || context.say("app.views.records"),
    title: context.say("review.documentTitle"),
    body: [firstPage(context, review), roomPages, methodPage(context, review)],
  };
}
