// The calculator on a host's page.

import { Calculator, defineCalculator, type Home } from "../app/calculator.js";
import { followAttributes, readAttributes } from "./follow-attributes.js";
import { acceptViews, awaitViews, handViewsTo } from "./hand-over.js";
import { isolate } from "./isolate.js";
import { hostLook } from "./look.js";
import { mirrorAttributes } from "./properties.js";
import { watchSurroundings } from "./surroundings.js";

const hostPage: Home = {
  isOwnPage: false,
  look: hostLook,
  watch: watchSurroundings,
  isolate,
  start(calculator, wb) {
    awaitViews(calculator, wb);
    followAttributes(calculator, wb);
    readAttributes(calculator, wb, calculator.getAttributeNames());
  },
};

export function defineElement(styles: string): void {
  const earlier = customElements.get("wetbulb-calculator");
  if (earlier) {
    handViewsTo(earlier, styles);
    return;
  }
  acceptViews();
  mirrorAttributes(Calculator.prototype);
  defineCalculator(hostPage, styles);
}
