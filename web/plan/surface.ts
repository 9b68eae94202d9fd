// "Will a cold surface suffer?": condensation and mould on a wall, a window or a cold object.

import type { TemplateResult } from "lit";
import { html } from "lit";
import type { SurfaceAir, SurfaceMould } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart, labelled } from "../common/change-chart.js";
import { messageFor, numberField, stateField } from "../controls/inputs.js";
import { facts } from "../controls/table.js";
import { usableLimits } from "../limits/limits.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { answerView, type Outcome } from "./answer.js";
import { mouldCaveats, mouldSentence, remedyText } from "./mould-words.js";

const concerns = {
  dew: "act",
  frost: "act",
  growth: "act",
  close: "watch",
  slow: "watch",
  unlikely: "fine",
} as const;

/** The worst that the core finds there. */
function harmOf(surface: SurfaceAir, mould: SurfaceMould): keyof typeof concerns {
  if (surface.verdict === "outside") return surface.deposit === "ice" ? "frost" : "dew";
  return surface.verdict === "too-close" && mould.risk !== "growth" ? "close" : mould.risk;
}

function outcomeOf(
  context: Context,
  surface: SurfaceAir,
  mould: SurfaceMould,
  point: "dew" | "frost",
): Outcome {
  const { say } = context;
  const harm = harmOf(surface, mould);
  const { margin } = surface;
  const distance =
    margin !== null &&
    say(`plan.condensation.${margin < 0 ? "below" : "above"}.${point}`, {
      margin: context.difference(Math.abs(margin)),
    });
  const { surfaceLimit } = context.state;
  const isOverLimit = concerns[harm] !== "act" && surface.air.relativeHumidity > surfaceLimit;
  return {
    concern: isOverLimit ? "watch" : concerns[harm],
    lead: say(`plan.surface.${harm}`),
    more: sentences(
      isOverLimit &&
        say("plan.surface.overLimit", { limit: context.round(surfaceLimit, "percent") }),
      distance,
      surface.verdict === "too-close" && harm !== "close" && say("plan.surface.close"),
      remedyText(context, mould.remedy, "surface"),
    ),
  };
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

export function surface(context: Context): TemplateResult {
  const { say, wb, state, pair, site, options, uncertainty } = context;
  // A link that asks about mould on a surface has a key of its own for the temperature.
  const temperature = state.question === "mould" ? state.mouldSurface : state.surfaceTemperature;
  const { value, error } = attempt(() => {
    const given = { ...pair, ...site };
    const limits = usableLimits(context);
    const humidityLimit = state.surfaceLimit;
    return {
      ...wb.coldSurface(given, { temperature, humidityLimit }, { ...options, uncertainty }),
      mould: wb.surfaceMould(given, { temperature, limits }, { ...options, uncertainty }),
    };
  });
  const form = [
    numberField(
      context,
      say("plan.condensation.temperature"),
      "temperature",
      temperature,
      (surfaceTemperature) =>
        context.set({ question: "condensation", surfaceTemperature, mouldSurface: Number.NaN }),
      messageFor(error, "temperature"),
    ),
    stateField(
      context,
      "surfaceLimit",
      say("plan.condensation.limit"),
      messageFor(error, "humidityLimit"),
    ),
  ];
  if (!value) return answerView(context, { form, picture: changeChart(context, []) });

  const { condensationPoint, lowestTemperature, mould } = value;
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
    outcome: outcomeOf(context, value, mould, point),
    details: [html`<p class="prose">${mouldSentence(context, mould)}</p>`, details],
    caveats: [
      say("plan.condensation.note"),
      value.air.dryBulb < 0 && say("plan.condensation.overIce"),
      ...mouldCaveats(context, mould),
    ],
    picture: changeChart(context, [labelled(value.air, say("plan.condensation.surface"))], {
      mouldLimit: true,
    }),
  });
}
