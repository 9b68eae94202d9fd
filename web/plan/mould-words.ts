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

/** What every question says of mould in a climate. Its whole numbers never contradict it. */
export function mouldSentence(context: Context, climate: Climate): string {
  const { say, wb, units } = context;
  const mould = wb.mould(climate, units);
  const dormant = dormancy(mould);
  if (dormant) return dormant.message;
  const [nearest, limit] = [climate.relativeHumidity, mould.criticalHumidity].map(Math.round) as [
    number,
    number,
  ];
  const riskAt = (relativeHumidity: number): Mould["risk"] =>
    wb.mould({ dryBulb: climate.dryBulb, relativeHumidity }).risk;
  const roundsIntoRisk = mould.risk === "unlikely" && riskAt(nearest) !== "unlikely";
  const humidity = context.round(roundsIntoRisk ? nearest - 1 : nearest, "percent");
  const time = germinationTime(context, mould);
  if (nearest === limit && mould.risk !== "unlikely")
    return mould.risk === "growth"
      ? say("plan.mould.justOver", { humidity, time })
      : say("plan.mould.justUnder", { humidity });
  const levels = { humidity, limit: context.round(limit, "percent") };
  return mould.risk === "growth"
    ? say("plan.mould.growth", { ...levels, time })
    : say(`plan.mould.${mould.risk}`, levels);
}
