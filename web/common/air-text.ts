import type { Climate } from "../../wasm/api/index.js";
import { dotted } from "../base/words.js";
import type { MeasureContext } from "../state/context.js";
import { dimensionOf } from "../state/reading.js";

/** "20.0 °C and 58.6 % RH" */
export function showAir(context: MeasureContext, air: Climate): string {
  const temperature = context.show(air.dryBulb, "temperature");
  const humidity = context.showHumidity(air);
  // Below freezing the RH names its phase, and "RH" cannot follow that.
  return air.dryBulb < 0
    ? dotted(temperature, humidity)
    : context.say("app.air", { temperature, humidity });
}

/** "Dry bulb: 20.0 °C" and its partner, as they were given. */
export function givenTexts(context: MeasureContext): string[] {
  const { say, wb, state, pair } = context;
  return [state.first, state.second].map((id) => {
    const value = pair[id] ?? Number.NaN;
    return say("app.about", {
      subject: context.nameOf(id),
      message: Number.isNaN(value) ? "–" : context.show(value, dimensionOf(wb, id)),
    });
  });
}
