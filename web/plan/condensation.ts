import { html, type TemplateResult } from "lit";
import type { SurfaceAir } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart, labelled } from "../common/change-chart.js";
import { messageFor, stateField } from "../controls/inputs.js";
import { facts } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { answerView } from "./answer.js";
import { mouldSentence, overWater } from "./mould-words.js";

function answerOf(context: Context, surface: SurfaceAir, point: "dew" | "frost"): string {
  const { say } = context;
  if (surface.margin === null) return say("plan.condensation.dry");
  const forms = surface.margin < 0;
  const margin = context.difference(Math.abs(surface.margin));
  return sentences(
    say(`plan.${forms ? "yes" : "no"}.${surface.verdict === "too-close" ? "close" : "clear"}`),
    say(`plan.condensation.${forms ? "below" : "above"}.${point}`, { margin }),
    surface.air.dryBulb > 0 &&
      mouldSentence(context, context.wb.mould(overWater(context, surface.air), context.units)),
  );
}

/** Frost forms at 100 % over ice, which a hygrometer, reading over water, shows as less. */
function surfaceHumidity(context: Context, { air }: SurfaceAir): string {
  const { say, wb, site, options } = context;
  if (air.dryBulb >= 0) return context.show(air.relativeHumidity, "percent");
  const { vaporPressure } = wb.solve({ ...air, ...site }, options);
  const overIce = attempt(() =>
    wb.solve(
      { dryBulb: air.dryBulb, vaporPressure, ...site },
      { ...options, saturationOver: "ice" },
    ),
  ).value;
  return say("app.humidityOver.ice", {
    humidity: context.show(overIce?.relativeHumidity ?? 100, "percent"),
  });
}

export function condensation(context: Context): TemplateResult {
  const { say, wb, state, pair, site, options, uncertainty } = context;
  const surface = { temperature: state.surfaceTemperature, humidityLimit: state.surfaceLimit };
  const { value, error } = attempt(() =>
    wb.coldSurface({ ...pair, ...site }, surface, { ...options, uncertainty }),
  );
  const form = html`
    ${stateField(
      context,
      "surfaceTemperature",
      say("plan.condensation.temperature"),
      messageFor(error, "temperature"),
    )}
    ${stateField(
      context,
      "surfaceLimit",
      say("plan.condensation.limit"),
      messageFor(error, "humidityLimit"),
    )}
  `;
  if (!value) return answerView(context, { form, picture: changeChart(context, []) });

  const { condensationPoint, lowestTemperature } = value;
  const point = condensationPoint !== null && condensationPoint < 0 ? "frost" : "dew";
  const details = facts([
    [say("plan.condensation.surfaceHumidity"), surfaceHumidity(context, value)],
    [
      say(`plan.condensation.starts.${point}`),
      condensationPoint === null ? "–" : context.show(condensationPoint, "temperature"),
    ],
    [
      say("plan.condensation.coldest", { limit: context.round(state.surfaceLimit, "percent") }),
      lowestTemperature === null
        ? say("plan.condensation.any")
        : context.show(lowestTemperature, "temperature"),
    ],
  ]);
  return answerView(context, {
    form,
    answer: answerOf(context, value, point),
    details,
    caveats: [
      say("plan.condensation.note"),
      value.air.dryBulb < 0 ? say("plan.condensation.overIce") : say("plan.mould.limits"),
    ],
    picture: changeChart(context, [labelled(value.air, say("plan.condensation.surface"))], {
      mouldLimit: true,
    }),
  });
}
