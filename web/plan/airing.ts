// "Should I air it now?"

import type { TemplateResult } from "lit";
import type { Airing } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart, labelled } from "../common/change-chart.js";
import { messageFor, numberField } from "../controls/inputs.js";
import { facts } from "../controls/table.js";
import { limitZones } from "../limits/limits.js";
import type { Context } from "../state/context.js";
import { limitsOf } from "../state/limit-set.js";
import { attempt } from "../state/reading.js";
import { answerView, type Outcome } from "./answer.js";

const whole = (context: Context, humidity: number): string =>
  context.round(Math.round(humidity), "percent");

function outcomeOf(context: Context, { advice, concern, now, aired, wanted }: Airing): Outcome {
  const { say } = context;
  return {
    concern,
    lead: say(`plan.airing.advice.${advice}`),
    more: sentences(
      say("plan.airing.effect", {
        before: whole(context, now.relativeHumidity),
        after: whole(context, aired.relativeHumidity),
      }),
      say(limitsOf(context.state) ? "plan.airing.byLimits" : "plan.airing.byUsual", {
        low: context.round(wanted[0], "percent"),
        high: context.round(wanted[1], "percent"),
      }),
    ),
  };
}

export function airing(context: Context): TemplateResult {
  const { say, wb, state, pair, site, options, uncertainty } = context;
  const outdoor = { dryBulb: state.airingTemperature, relativeHumidity: state.airingHumidity };
  const { value, error } = attempt(() =>
    wb.airing(
      { ...pair, ...site },
      { outdoor, limits: limitsOf(state), humidityUncertainty: state.hygrometerUncertainty },
      { ...options, uncertainty },
    ),
  );
  // There is no example for the weather, so a blank is no fault.
  const field = (
    key: "airingTemperature" | "airingHumidity",
    name: keyof typeof outdoor,
  ): unknown =>
    numberField(
      context,
      say(`plan.airing.${name}`),
      name === "dryBulb" ? "temperature" : "percent",
      state[key],
      (typed) => context.set({ [key]: typed }),
      Number.isNaN(state[key]) ? "" : messageFor(error, `outdoor.${name}`),
    );
  const form = [field("airingTemperature", "dryBulb"), field("airingHumidity", "relativeHumidity")];
  const zones = limitZones(context);
  if (!value) {
    const isBlank = Object.values(outdoor).some(Number.isNaN);
    return answerView(context, {
      form,
      outcome: isBlank ? { lead: say("plan.airing.needsOutdoors") } : undefined,
      picture: changeChart(context, [], { zones }),
    });
  }

  const { outdoorDewPoint } = value;
  const dewPoint = outdoorDewPoint === null ? "–" : context.show(outdoorDewPoint, "temperature");
  // Below freezing the chart's RH may be over ice.
  const onChart = attempt(() =>
    wb.solve(
      { dryBulb: outdoor.dryBulb, dewPoint: outdoorDewPoint ?? Number.NaN, ...site },
      options,
    ),
  ).value;
  return answerView(context, {
    form,
    outcome: outcomeOf(context, value),
    details: facts([[say("plan.airing.dewPoint"), dewPoint]]),
    caveats: [say("plan.airing.note")],
    picture: changeChart(context, [labelled(value.aired, say("plan.airing.aired"))], {
      zones,
      points: onChart ? [labelled(onChart, say("plan.airing.outdoors"))] : [],
    }),
  });
}
