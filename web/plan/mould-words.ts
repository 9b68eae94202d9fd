import type { Climate, Given, Mould, MouldRemedy } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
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

function germinationTime(context: Context, { daysToGermination, bound }: Mould): string {
  if (daysToGermination === null) return "–";
  return bound === "orLess"
    ? context.say("plan.mould.withinADay")
    : context.say(`plan.mould.days.${bound}`, { count: roughly(daysToGermination) });
}

/** The warning that it is too cold or too hot for mould, if the air is damp enough for it. */
const dormancy = ({ warnings }: Mould): Mould["warnings"][number] | undefined =>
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

export function remedyText(
  context: Context,
  remedy: MouldRemedy | undefined,
  of: "room" | "surface",
): string | undefined {
  if (!remedy) return undefined;
  const humidity = context.round(remedy.relativeHumidity, "percent");
  if (remedy.temperature === null) return context.say("plan.mould.remedy.dry", { humidity });
  return context.say(`plan.mould.remedy.${of}`, {
    humidity,
    temperature: context.round(remedy.temperature, "temperature"),
  });
}

/** What an answer on mould rests on, with the second model's figure where it has one. */
export function mouldCaveats({ say }: Context, mould: Mould): (string | false)[] {
  const { daysToFirstGrowth: days, warnings } = mould;
  return [
    ...warnings.filter((warning) => warning !== dormancy(mould)).map(({ message }) => message),
    say("plan.mould.limits"),
    mould.risk !== "unlikely" &&
      sentences(
        say("plan.mould.models"),
        days !== null &&
          say("plan.mould.onPine", {
            time: say("plan.mould.days.about", { count: roughly(days) }),
          }),
      ),
  ];
}
