// A room's story on one screen: the verdict, the graphs, and the few figures that matter.

import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Hemisphere } from "../../../wasm/api/index.js";
import { sentences } from "../../base/words.js";
import { hint } from "../../controls/hint.js";
import { menu, warningList } from "../../controls/inputs.js";
import { actionButton, card } from "../../controls/layout.js";
import { verdict } from "../../controls/status.js";
import { facts } from "../../controls/table.js";
import type { RoomsContext } from "../context.js";
import { inLimitsText, riskGrounds, riskItems } from "../logger/report/risks.js";
import {
  changes,
  climateText,
  extentText,
  grounds,
  share,
  statusOfRecord,
} from "../logger/report/verdict.js";
import type { Statistics } from "../logger/service.js";
import { hemisphereOf } from "../logger/spec.js";
import { doubts, handCheck } from "./doubts.js";
import type { FigureName, RecordView } from "./record-view.js";
import { graphsOf } from "./record-view.js";
import { reportButton } from "./tools.js";

const departureNames = ["tooDry", "tooDamp", "tooWarm", "tooCold", "tooFast"] as const;
/** These have a place of their own. */
const shownElsewhere = ["low-coverage", "looks-on-change", "suspect-readings", "outside-range"];

function departureFacts(context: RoomsContext, { guideline, departures }: Statistics): unknown {
  const { say } = context;
  const broken = departureNames
    .filter((name) => departures[name] > 0)
    .sort((a, b) => departures[b] - departures[a]);
  if (!guideline || broken.length === 0) return nothing;
  return html`
    <h3>${say("logger.report.outOfLimits")}</h3>
    ${facts(broken.map((name) => [say(`rooms.months.${name}`), share(context, departures[name])]))}
  `;
}

function classFacts({ context, classes }: RecordView): unknown {
  if (!classes) return nothing;
  const isPartly = classes.some(({ outlook }) => outlook.isPartlyJudged);
  return html`
    <h3>${context.say("risks.classes")}</h3>
    <div class="classes">
      ${facts(classes.map(({ name, outlook }) => [name, inLimitsText(context, outlook.inLimits)]))}
    </div>
    ${isPartly ? hint(context.say("risks.classesPartly")) : nothing}
  `;
}

function sidePanel(view: RecordView, statistics: Statistics): TemplateResult {
  const { context, room, sensor, viewing } = view;
  const { say, set } = context;
  const helped = { label: say("helped.title"), run: () => set({ roomTab: "helped" }) };
  const more = { label: say("logger.report.allFigures"), run: () => set({ roomTab: "figures" }) };
  return html`
    ${
      room.kind === "outdoors"
        ? nothing
        : html`
            <h3>${say("risks.title")}</h3>
            ${riskItems(context, statistics)}
            <small>${riskGrounds(context, statistics.ratings)}</small>
          `
    }
    ${departureFacts(context, statistics)} ${classFacts(view)} ${handCheck(view, statistics)}
    <h3>${say("logger.report.record")}</h3>
    <p class="mean">
      ${say("logger.report.mean", {
        air: climateText(context, statistics.dryBulb.mean, statistics.relativeHumidity.mean),
      })}
    </p>
    ${hint(extentText(context, statistics, viewing.period))}
    ${hint(sentences(...grounds(context, statistics, sensor), ...changes(context, sensor)))}
    ${warningList(statistics.warnings.filter(({ code }) => !shownElsewhere.includes(code)))}
    ${room.kind === "outdoors" ? nothing : actionButton(helped, "quiet onward")}
    ${actionButton(more, "quiet onward")} ${reportButton(context)}
  `;
}

function scatter({ context, figures }: RecordView): unknown {
  if (!figures?.chart) return nothing;
  const { say, commit } = context;
  const winters = (["north", "south"] as const).map(
    (id) => [id, say(`logger.report.winters.${id}`)] as const,
  );
  return card(
    html`
      <div class="drawing">${unsafeHTML(figures.chart)}</div>
      <div class="fields roomy screen-only">
        ${menu(say("logger.report.winter"), winters, hemisphereOf(context), (hemisphere) =>
          commit({ hemisphere: hemisphere as Hemisphere }),
        )}
      </div>
    `,
    { title: say("logger.report.bySeason") },
  );
}

export function climateTab(view: RecordView): TemplateResult {
  const { context, analysis, figures } = view;
  const statistics = analysis?.statistics;
  const isCompared = Boolean(figures?.overlaid.length);
  const names: FigureName[] = isCompared
    ? ["humidityFigure", "dryBulbFigure", "dewPointFigure"]
    : ["humidityFigure", "dryBulbFigure", "dayMap", "mouldFigure"];
  return html`
    <div role="status" class="room-verdict">
      ${statistics ? verdict(context.say, statusOfRecord(context, statistics, "brief")) : nothing}
    </div>
    ${statistics ? doubts(view, statistics) : nothing}
    <div class="story">
      ${card([
        graphsOf(view, names),
        isCompared ? hint(context.say("logger.graphs.means")) : nothing,
      ])}
      ${statistics ? [card(sidePanel(view, statistics), { kind: "side" }), scatter(view)] : nothing}
    </div>
  `;
}
