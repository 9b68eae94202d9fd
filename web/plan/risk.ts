// "Is it a risk?": the limits, mould and ageing, for this air.

import { html, nothing, type TemplateResult } from "lit";
import type { Guideline, SurfaceMould } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart } from "../common/change-chart.js";
import { keptLimitsForm } from "../common/kept-limits.js";
import { hint } from "../controls/hint.js";
import { checkbox, stateMenu } from "../controls/inputs.js";
import {
  assessed,
  limitsSpan,
  limitZones,
  sentence,
  swingRule,
  usableLimits,
} from "../limits/limits.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import type { State } from "../state/state.js";
import { answerView } from "./answer.js";
import { ageing, ageingCaveats, comparison, lifetimeSentence } from "./collection.js";
import { mouldCaveats, mouldSentence, remedyText } from "./mould-words.js";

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

const finding = (name: string, text: string, note?: string): TemplateResult => html`
  <div>
    <dt>${name}</dt>
    <dd>${text}${hint(note)}</dd>
  </div>
`;

function limitsFinding(context: Context): { view: TemplateResult; caveats: string[] } {
  const { say } = context;
  const name = say("plan.risk.limits");
  const assessment = assessed(context);
  if (!assessment) return { view: finding(name, say("plan.limits.choose")), caveats: [] };
  const { guideline } = assessment;
  const spans = say("plan.risk.spans", {
    temperature: limitsSpan(context, guideline, "dryBulb"),
    humidity: limitsSpan(context, guideline, "relativeHumidity"),
  });
  return {
    view: finding(
      name,
      sentence(context, assessment),
      sentences(spans, fluctuationNote(context, guideline)),
    ),
    caveats: [
      guideline.note,
      sentences(say("plan.limits.doubt"), say("plan.source", { source: guideline.source })),
    ],
  };
}

function formOf(context: Context, isComparing: boolean, otherFields: unknown): TemplateResult {
  const { say, state, set, commit } = context;
  const limits = keptLimitsForm(context, state, (chosen) => commit(chosen as Partial<State>), {
    onInput: (typed) => set(typed as Partial<State>),
  });
  return html`
    ${limits}
    <div class="wide">
      ${stateMenu(context, "material", say("plan.collection.material"), (id) =>
        say(`plan.collection.materials.${id}`),
      )}
    </div>
    <div class="wide screen-only">
      ${checkbox(say("plan.risk.compare"), isComparing, (isOn) =>
        set({ question: isOn ? "collection" : "limits" }),
      )}
    </div>
    ${otherFields}
  `;
}

const mouldFinding = (context: Context, mould: SurfaceMould): TemplateResult =>
  finding(
    context.say("plan.collection.mould"),
    mouldSentence(context, mould),
    mould.isTooClose ? context.say("plan.risk.mouldTooClose") : undefined,
  );

export function risk(context: Context): TemplateResult {
  const { say, wb, state, pair, site, options, uncertainty, glance } = context;
  const limits = usableLimits(context);
  const mould = attempt(() =>
    wb.surfaceMould({ ...pair, ...site }, { limits }, { ...options, uncertainty }),
  ).value;
  const now = mould && attempt(() => ageing(context, mould.air)).value;
  const compared = state.question === "collection" ? comparison(context, now) : undefined;
  const form = formOf(context, Boolean(compared), compared?.fields ?? nothing);
  const { meaning } = glance;
  if (!mould || !now || !meaning) return answerView(context, { form });

  const standing = limitsFinding(context);
  const ofThisAir = {
    concern: meaning.concern,
    lead: say("app.headline", { headline: meaning.headline }),
    more: sentences(meaning.detail, remedyText(context, mould.remedy, "room")),
  };
  const findings = html`
    <dl class="findings">
      ${standing.view}${compared ? nothing : mouldFinding(context, mould)}
      ${
        compared
          ? nothing
          : finding(
              say("plan.risk.ageing"),
              lifetimeSentence(context, now),
              now.warnings[0]?.message,
            )
      }
    </dl>
  `;
  return answerView(context, {
    form,
    outcome: compared ? compared.outcome : ofThisAir,
    details: [findings, compared?.details],
    caveats: [
      ...standing.caveats,
      ...mouldCaveats(context, mould),
      ...ageingCaveats(context, Boolean(compared)),
    ],
    picture: changeChart(context, compared?.ends ?? [], {
      zones: limitZones(context),
      mouldLimit: true,
    }),
  });
}
