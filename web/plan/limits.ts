import type { TemplateResult } from "lit";
import type { Guideline } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart } from "../common/change-chart.js";
import { keptLimitsForm } from "../common/kept-limits.js";
import { hint } from "../controls/sections.js";
import { facts } from "../controls/table.js";
import { assessed, limitsSpan, limitZones, sentence, swingRule } from "../limits/limits.js";
import type { Context } from "../state/context.js";
import type { State } from "../state/state.js";
import { answerView } from "./answer.js";

function fluctuationNote(context: Context, guideline: Guideline): string {
  const { say } = context;
  const [first, second] = [
    swingRule(context, guideline.humiditySwing, true),
    swingRule(context, guideline.temperatureSwing, false),
  ].filter(Boolean);
  if (!first) return say("plan.limits.oneReading");
  return second
    ? say("plan.limits.oneReadingTwoRules", { first, second })
    : say("plan.limits.oneReadingOneRule", { first });
}

function details(context: Context, guideline: Guideline): TemplateResult {
  const { say } = context;
  return facts([
    [say("plan.temperature"), limitsSpan(context, guideline, "dryBulb")],
    [say("plan.humidity"), limitsSpan(context, guideline, "relativeHumidity")],
  ]);
}

export function limits(context: Context): TemplateResult {
  const { say } = context;
  const assessment = assessed(context);
  const guideline = assessment?.guideline;
  return answerView(context, {
    form: keptLimitsForm(
      context,
      context.state,
      (limits) => context.commit(limits as Partial<State>),
      {
        onInput: (limits) => context.set(limits as Partial<State>),
      },
    ),
    answer: assessment && sentence(context, assessment),
    details: guideline
      ? [details(context, guideline), hint(fluctuationNote(context, guideline))]
      : hint(say("plan.limits.choose")),
    caveats: guideline && [
      guideline.note,
      sentences(say("plan.limits.doubt"), say("plan.source", { source: guideline.source })),
    ],
    picture: changeChart(context, [], { zones: limitZones(context) }),
  });
}
