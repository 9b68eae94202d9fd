import { html, nothing, type TemplateResult } from "lit";
import type { Climate, Mould, MouldRemedy } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart, labelled } from "../common/change-chart.js";
import { messageFor, numberField, warningList } from "../controls/inputs.js";
import { facts } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { answerView, roughly } from "./answer.js";
import { dormancy, germinationTime, mouldSentence } from "./mould-words.js";

function details(context: Context, climate: Climate, mould: Mould): TemplateResult {
  const { say } = context;
  const { daysToFirstGrowth: days } = mould;
  return html`
    ${facts([
      [
        say("plan.mould.there"),
        say("app.air", {
          temperature: context.show(climate.dryBulb, "temperature"),
          humidity: context.showHumidity(climate),
        }),
      ],
      [say("plan.mould.critical"), context.show(mould.criticalHumidity, "percent")],
      [say("plan.mould.bySedlbauer"), germinationTime(context, mould)],
      [
        say("plan.mould.byVtt"),
        days === null
          ? say("plan.mould.noneShown")
          : say("plan.mould.days.about", { count: roughly(days) }),
      ],
    ])}${dormancy(mould) ? nothing : warningList(mould.warnings)}
  `;
}

function remedyText(context: Context, remedy: MouldRemedy, isRoom: boolean): string {
  const humidity = context.round(remedy.relativeHumidity, "percent");
  if (remedy.temperature === null) return context.say("plan.mould.remedy.dry", { humidity });
  return context.say(`plan.mould.remedy.${isRoom ? "room" : "surface"}`, {
    humidity,
    temperature: context.round(remedy.temperature, "temperature"),
  });
}

export function mould(context: Context): TemplateResult {
  const { say, wb, state, pair, site, options, uncertainty } = context;
  const isRoom = Number.isNaN(state.mouldSurface);
  const { value: found, error } = attempt(() =>
    wb.surfaceMould({ ...pair, ...site }, isRoom ? {} : { temperature: state.mouldSurface }, {
      ...options,
      uncertainty,
    }),
  );
  const climate = found?.air;
  const form = html`
    <div class="wide">
      ${numberField(
        context,
        say("plan.mould.surface"),
        "temperature",
        state.mouldSurface,
        (mouldSurface) => context.set({ mouldSurface }),
        messageFor(error, "temperature"),
        { optional: true },
      )}
    </div>
  `;
  const picture = changeChart(
    context,
    climate && !isRoom ? [labelled(climate, say("plan.condensation.surface"))] : [],
    { mouldLimit: true },
  );
  if (!found) return answerView(context, { form, picture });

  const answer = sentences(
    say(`plan.${found.risk === "growth" ? "yes" : "no"}.${found.isTooClose ? "close" : "clear"}`),
    mouldSentence(context, found),
    found.remedy && remedyText(context, found.remedy, isRoom),
  );
  return answerView(context, {
    form,
    answer,
    details: details(context, found.air, found),
    caveats: [say("plan.mould.models"), say("plan.mould.limits")],
    picture,
  });
}
