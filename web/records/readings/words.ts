// A reading by hand, worked out again and put in words.

import type { Climate, MeasureApi, Visit } from "../../../wasm/api/index.js";
import type { Status } from "../../controls/status.js";
import { type Context, contextWith, type MeasureContext } from "../../state/context.js";
import { dimensionOf, readingOf } from "../../state/reading.js";
import type { State } from "../../state/state.js";
import { type Inputs, type Reading, type Room, wallClock } from "../../storage/records.js";
import { limitsIn } from "../judging.js";

/** The calculator's context as it was when these inputs were saved, with the room's limits of today. */
export const judged = <Library extends MeasureApi>(
  context: Context<Library>,
  inputs: Inputs,
  room: Room | undefined,
): Context<Library> =>
  contextWith(context, { ...inputs, ...limitsIn(context, room) } as Partial<State>);

export const timeOf = (context: MeasureContext, { time }: { time: string }): string =>
  context.clockText(wallClock(time));

/** The reading with its RH over water, as records and guidelines mean it. */
export const climateOf = ({ glance }: Pick<MeasureContext, "glance">): Climate | undefined =>
  glance.meaning?.climate;

const visits = new WeakMap<Reading, Visit | undefined>();

/** Nothing where its inputs give no air. */
export function visitOf(context: MeasureContext, reading: Reading): Visit | undefined {
  if (!visits.has(reading)) {
    const climate = climateOf(
      readingOf(context, { ...context.state, ...reading.inputs, limits: "" } as State),
    );
    const hygrometer = reading.hygrometer ?? undefined;
    visits.set(reading, climate && { ...climate, time: wallClock(reading.time), hygrometer });
  }
  return visits.get(reading);
}

export function uncertaintyOf(context: MeasureContext, { inputs }: Reading): Climate {
  const spread = readingOf(context, { ...context.state, ...inputs } as State).air?.uncertainty;
  return { dryBulb: spread?.dryBulb ?? 0, relativeHumidity: spread?.relativeHumidity ?? 0 };
}

/** "20.0 °C and 58.6 % RH" */
export const airText = (context: MeasureContext): string =>
  context.air
    ? context.say("app.air", {
        temperature: context.show(context.air.dryBulb, "temperature"),
        humidity: context.show(context.air.relativeHumidity, "percent"),
      })
    : (context.error?.message ?? "");

/** The digits as they were read. */
export function asRead(
  context: MeasureContext,
  { inputs, hygrometer }: Pick<Reading, "inputs" | "hygrometer">,
): string {
  const { say, wb } = context;
  const typed = (["first", "second"] as const)
    .filter((slot) => !Number.isNaN(inputs[`${slot}Value`]))
    .map((slot) =>
      say("readings.asRead", {
        quantity: context.nameOf(inputs[slot]),
        value: context.round(inputs[`${slot}Value`], dimensionOf(wb, inputs[slot])),
      }),
    );
  if (hygrometer !== null)
    typed.push(say("readings.hygrometerRead", { humidity: context.round(hygrometer, "percent") }));
  return typed.join(", ");
}

/** "Too damp", or nothing where there is nothing to judge by. Outdoors is not judged. */
export function statusOf(
  { glance: { meaning } }: MeasureContext,
  room: Room | undefined,
): Status | undefined {
  return !meaning || meaning.concern === "none" || room?.kind === "outdoors" ? undefined : meaning;
}
