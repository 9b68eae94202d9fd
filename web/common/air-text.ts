import type { Climate } from "../../wasm/api/index.js";
import { dotted } from "../base/words.js";
import type { MeasureContext } from "../state/context.js";

/** "20.0 °C and 58.6 % RH" */
export function showAir(context: MeasureContext, air: Climate): string {
  const temperature = context.show(air.dryBulb, "temperature");
  const humidity = context.showHumidity(air);
  // Below freezing the RH names its phase, and "RH" cannot follow that.
  return air.dryBulb < 0
    ? dotted(temperature, humidity)
    : context.say("app.air", { temperature, humidity });
}
