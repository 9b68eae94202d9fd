import type { Home } from "../app/calculator.js";
import { ambientLanguage, darkScheme } from "../base/browser.js";
import { firstPaint } from "../base/first-paint.js";

/** It follows the system and the browser. Its address opens it, so no number comes before the settings. */
export const ownPage: Home = {
  isOwnPage: true,
  look: () => ({ language: ambientLanguage(), isDark: darkScheme.matches }),
  watch(_, changed) {
    darkScheme.addEventListener("change", changed);
    return () => darkScheme.removeEventListener("change", changed);
  },
  start(calculator, wb) {
    // Only a script would set attributes here, so the first result does not wait for their code.
    firstPaint
      .then(() => import("../host/follow-attributes.js"))
      .then(({ followAttributes }) => followAttributes(calculator, wb))
      .catch(() => {});
  },
};
