// An entry in words.
import type { Climate } from "../../../wasm/api/index.js";
import { assessed, verdictKind } from "../../limits/limits.js";
import type { Context } from "../../state/context.js";
import { attempt, dimensionOf } from "../../state/reading.js";
import { wallClock } from "./entry.js";
import type { Entry } from "./format.js";

export const entryTime = (context: Context, { time }: { time: string }): string =>
  context.clockText(wallClock(time));

/** The reading with its RH over water, as records and guidelines mean it. */
export function climateOf({ wb, air, options }: Context): Climate | undefined {
  if (!air) return undefined;
  const { dryBulb, vaporPressure, pressure } = air;
  const overWater =
    dryBulb < 0 && air.saturationOver === "ice"
      ? attempt(() =>
          wb.solve({ dryBulb, vaporPressure, pressure }, { ...options, saturationOver: "water" }),
        ).value
      : air;
  return overWater && { dryBulb, relativeHumidity: overWater.relativeHumidity };
}

/** "20.0 °C and 58.6 % RH" */
export const airText = (context: Context): string =>
  context.air
    ? context.say("app.air", {
        temperature: context.show(context.air.dryBulb, "temperature"),
        humidity: context.show(context.air.relativeHumidity, "percent"),
      })
    : (context.error?.message ?? "");

/** The digits as they were read. */
export function asRead(context: Context, { inputs, hygrometer }: Entry): string {
  const { say, wb } = context;
  const typed = (["first", "second"] as const).map((slot) =>
    say("notebook.asRead", {
      quantity: context.nameOf(inputs[slot]),
      value: context.round(inputs[`${slot}Value`], dimensionOf(wb, inputs[slot])),
    }),
  );
  if (hygrometer !== null)
    typed.push(say("notebook.hygrometerRead", { humidity: context.round(hygrometer, "percent") }));
  return typed.join(", ");
}

/** "Outside (Bizot)", or nothing where no limits are chosen. */
export function verdictOf(context: Context): { text: string; isOutside: boolean } | undefined {
  const assessment = assessed(context);
  if (!assessment) return undefined;
  const { verdict, guideline } = assessment;
  return {
    text: context.say(`measure.verdicts.${verdictKind(assessment)}`, { name: guideline.name }),
    isOutside: verdict === "outside",
  };
}
