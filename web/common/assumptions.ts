import { dotted } from "../base/words.js";
import { type MeasureContext, methodOf } from "../state/context.js";
import { attempt, correctionsOf } from "../state/reading.js";

export function pressureText(context: MeasureContext): string {
  const { wb, say, site, air } = context;
  if (site.altitude === 0 && site.seaLevelPressure === undefined) return say("settings.seaLevel");
  const pascals =
    air?.pressure ??
    attempt(() => wb.solve({ dryBulb: 20, relativeHumidity: 0, ...site }).pressure).value;
  if (pascals === undefined) return say("settings.noPressure");
  const pressure = context.show(pascals, "pressure");
  if (site.altitude === undefined) return pressure;
  if (site.altitude === 0) return say("settings.atSeaLevel", { pressure });
  return say("settings.atAltitude", { pressure, altitude: context.round(site.altitude, "length") });
}

export function instrumentName(context: MeasureContext): string {
  const { say, state, tables } = context;
  const instrument = state.instrument
    ? tables.instruments.find(({ id }) => id === state.instrument)
    : methodOf(context)?.instrument;
  return instrument?.name ?? say("settings.ownInstrument");
}

function correctionsText(context: MeasureContext): string | undefined {
  const { dryBulb = Number.NaN, wetBulb = Number.NaN } = correctionsOf(context.state) ?? {};
  if (Number.isNaN(dryBulb) || Number.isNaN(wetBulb)) return undefined;
  const signed = (correction: number): string =>
    (correction > 0 ? "+" : "") + context.round(correction, "temperatureDifference");
  return context.say("settings.corrected", { dry: signed(dryBulb), wet: signed(wetBulb) });
}

/** The pressure and method in one line, and the psychrometer if the reading is from one. */
export function assumptions(context: MeasureContext): string {
  const { say, state } = context;
  const method =
    state.method !== "reference" &&
    say("settings.byMethod", { name: methodOf(context)?.name ?? "" });
  return dotted(
    pressureText(context),
    correctionsText(context),
    "wetBulb" in context.pair && instrumentName(context),
    method,
  );
}
