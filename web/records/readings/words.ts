// An entry in words.
import type { Climate } from "../../../wasm/api/index.js";
import type { Context } from "../../state/context.js";
import { dimensionOf } from "../../state/reading.js";
import { wallClock } from "../notebook/entry.js";
import type { Entry } from "../notebook/format.js";

export const entryTime = (context: Context, { time }: { time: string }): string =>
  context.clockText(wallClock(time));

/** The reading with its RH over water, as records and guidelines mean it. */
export const climateOf = ({ glance }: Context): Climate | undefined => glance.meaning?.climate;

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

/** "Too damp", or nothing where there is nothing to judge by. */
export function verdictOf({
  glance: { meaning },
}: Context): { text: string; isOutside: boolean } | undefined {
  if (!meaning || meaning.concern === "none") return undefined;
  return { text: meaning.headline, isOutside: meaning.concern === "act" };
}
