// What a climate does to a collection, alone and beside another.

import { html } from "lit";
import type { ChartPoint, Climate, Mould, Preservation } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { labelled } from "../common/change-chart.js";
import { messageFor, stateField, warningList } from "../controls/inputs.js";
import { table } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import type { Outcome } from "./answer.js";
import { mouldSentence, overWater } from "./mould-words.js";

export type Effects = Preservation & Climate & { mould: Mould };

/** `climate` has its RH over water. */
export function ageing({ wb, state, units }: Context, climate: Climate): Effects {
  return {
    ...wb.preservation({ ...climate, material: state.material, units }),
    ...climate,
    mould: wb.mould(climate, units),
  };
}

/** These are rough figures, and in a freezer they run to thousands. */
const rough = (context: Context, value: number): string =>
  context.round(Number(value.toPrecision(3)), "plain");

function times(context: Context, { lifetimeMultiplier }: Effects): string {
  if (lifetimeMultiplier === null) return "–";
  return lifetimeMultiplier < 10
    ? context.show(lifetimeMultiplier, "plain")
    : rough(context, lifetimeMultiplier);
}

export function lifetimeSentence(context: Context, now: Effects, other?: Effects): string {
  const { say, state } = context;
  if (now.lifetimeMultiplier === null || other?.lifetimeMultiplier === null)
    return say("plan.collection.noMultiplier");
  const here = { now: times(context, now), standard: context.round(20, "temperature") };
  return other
    ? say(`plan.collection.answer.${state.material}`, { ...here, other: times(context, other) })
    : say(`plan.collection.alone.${state.material}`, here);
}

export const ageingCaveats = (context: Context, withTable: boolean): (string | false)[] => [
  context.say("plan.collection.multiplierMeans"),
  withTable &&
    context.say("plan.collection.indexMeans", {
      coldest: context.round(0, "temperature"),
      warmest: context.round(35, "temperature"),
    }),
  withTable && context.say("plan.collection.woodMeans"),
];

function sideBySide(context: Context, both: Effects[]): unknown {
  const { say } = context;
  const row = (name: string, cell: (air: Effects) => unknown): unknown[] => [
    name,
    ...both.map(cell),
  ];
  const rows = [
    row(
      say("plan.collection.climate"),
      (air) => html`
        ${context.round(air.dryBulb, "temperature")}
        <br />
        ${context.round(air.relativeHumidity, "percent")}
      `,
    ),
    row(say("plan.collection.mould"), (air) => say(`plan.collection.risks.${air.mould.risk}`)),
    row(say("plan.collection.multiplier"), (air) => times(context, air)),
    row(say("plan.collection.index"), (air) => rough(context, Math.round(air.preservationIndex))),
    row(say("plan.collection.wood"), ({ woodMoisture }) =>
      woodMoisture === null ? "–" : context.show(woodMoisture, "percent"),
    ),
  ];
  const names = [say("plan.now"), say("plan.collection.other")];
  const warnings = both.flatMap((air, i) =>
    air.warnings.map(({ message }) => ({
      message: say("app.about", { subject: names[i] ?? "", message }),
    })),
  );
  return [table(say("plan.collection.table"), ["", ...names], rows), warningList(warnings)];
}

/** Where mould can grow it does its harm long before chemistry does, so it comes first. */
function outcomeOf(context: Context, now: Effects, other: Effects): Outcome {
  const { say } = context;
  const [lead = "", ...more] = [
    other.mould.risk !== "unlikely" &&
      say("app.about", {
        subject: say("plan.collection.otherClimate"),
        message: mouldSentence(context, other.mould),
      }),
    now.mould.risk !== "unlikely" &&
      say("app.about", { subject: say("plan.now"), message: mouldSentence(context, now.mould) }),
    lifetimeSentence(context, now, other),
  ].filter((text) => text !== false);
  const risks = [now.mould.risk, other.mould.risk];
  const damp = risks.includes("slow") ? "watch" : "none";
  return { concern: risks.includes("growth") ? "act" : damp, lead, more: sentences(...more) };
}

export interface Comparison {
  fields: unknown;
  outcome?: Outcome;
  details?: unknown;
  ends?: ChartPoint[];
}

export function comparison(context: Context, now: Effects | undefined): Comparison {
  const { say, state } = context;
  const given = { dryBulb: state.otherTemperature, relativeHumidity: state.otherHumidity };
  const { value: other, error } = attempt(() => ageing(context, overWater(context, given)));
  const fields = [
    stateField(
      context,
      "otherTemperature",
      say("plan.collection.otherTemperature"),
      messageFor(error, "dryBulb"),
    ),
    stateField(
      context,
      "otherHumidity",
      say("plan.collection.otherHumidity"),
      messageFor(error, "relativeHumidity"),
    ),
  ];
  if (!now || !other) return { fields };
  return {
    fields,
    outcome: outcomeOf(context, now, other),
    details: sideBySide(context, [now, other]),
    ends: [labelled(other, say("plan.collection.other"))],
  };
}
