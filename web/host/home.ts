// The calculator on a host's page.

import { Calculator, defineCalculator, type Home } from "../app/calculator.js";
import { followAttributes, readAttributes } from "./follow-attributes.js";
import { mirrorAttributes } from "./properties.js";
import { hostLanguage, isOnDark, watchSurroundings } from "./surroundings.js";

const hostPage: Home = {
  isOwnPage: false,
  look: (element) => ({ language: hostLanguage(element), isDark: isOnDark(element) }),
  watch: watchSurroundings,
  start(calculator, wb) {
    followAttributes(calculator, wb);
    readAttributes(calculator, wb, calculator.getAttributeNames());
  },
};

export function defineElement(styles: string): void {
  mirrorAttributes(Calculator.prototype);
  defineCalculator(hostPage, styles);
}
