import type { Climate, Given, Mould } from "../../wasm/api/index.js";
import type { Context } from "../state/context.js";
import { roughly } from "./answer.js";

/** Materials answer to the RH over water, whatever the chart shows below freezing. */
export function overWater({ wb, site, options }: Context, given: Given): Climate {
  const { dryBulb, relativeHumidity } = wb.solve(
    { ...given, ...site },
    { ...options, saturationOver: "water" },
  );
  return { dryBulb, relativeHumidity };
}

export function germinationTime(context: Context, { daysToGermination, bound }: Mould): string {
  if (daysToGermination === null) return "–";
  return bound === "orLess"
    ? context.say("plan.mould.withinADay")
    : context.say(`plan.mould.days.${bound}`, { count: roughly(daysToGermination) });
}

/** The warning that it is too cold or too hot for mould, if the air is damp enough for it. */
export const dormancy = ({ warnings }: Mould): Mould["warnings"][number] | undefined =>
  warnings.find(({ code }) => code === "no-growth");

/** What every question says of mould. */
export function mouldSentence(context: Context, mould: Mould): string {
  const { say } = context;
  const dormant = dormancy(mould);
  if (dormant) return dormant.message;
  const humidity = context.round(mould.wholeHumidity, "percent");
  const time = germinationTime(context, mould);
  if (mould.isAtLimit)
    return mould.risk === "growth"
      ? say("plan.mould.justOver", { humidity, time })
      : say("plan.mould.justUnder", { humidity });
  const levels = { humidity, limit: context.round(Math.round(mould.criticalHumidity), "percent") };
  return mould.risk === "growth"
    ? say("plan.mould.growth", { ...levels, time })
    : say(`plan.mould.${mould.risk}`, levels);
}
