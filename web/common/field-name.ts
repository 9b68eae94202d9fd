import type { MeasureEnvironment } from "../state/environment.js";

/** What a field is called beside the field for `partner`. A hygrometer has no bulbs. */
export const fieldName = (
  { say, nameOf }: MeasureEnvironment,
  quantity: string,
  partner: string,
): string =>
  quantity === "dryBulb" && partner === "relativeHumidity"
    ? say("measure.temperature")
    : nameOf(quantity);
