// The standalone page: the calculator, with the link and the stored settings around it.

import { type Calculator, defineCalculator } from "../app/calculator.js";
import { isFramed } from "../base/browser.js";
import { firstPaint } from "../base/first-paint.js";
import { supply } from "../base/supply.js";
import { saveSettings, storedLanguage } from "../storage/stored-settings.js";
import { Address } from "./address.js";
import { ownPage } from "./home.js";

/** Gives the document the calculator's theme, language and title. */
function describe({ state, shownLanguage, say }: Calculator): void {
  const root = document.documentElement;
  if (root.dataset.theme !== state.theme) root.dataset.theme = state.theme;
  if (root.lang !== shownLanguage) root.lang = shownLanguage;
  if (document.title !== say("app.title")) document.title = say("app.title");
}

async function start(): Promise<void> {
  const calculator = document.querySelector("wetbulb-calculator") as Calculator;
  // Nearly always this is the language wanted, and it can be fetched beside the core.
  supply.words(storedLanguage() || calculator.shownLanguage, "firstScreen").catch(() => {});
  await calculator.ready;
  // Where the core cannot start, the calculator has said why.
  const wb = await supply.measureCore().catch(() => undefined);
  if (!wb) return;
  const address = new Address(wb, calculator);
  calculator.addEventListener("wetbulb-change", () => describe(calculator));
  calculator.onCommit = (settings) => {
    if (!saveSettings(wb, settings))
      calculator.notify("settings", (say) => ({ text: say("app.settingsNotSaved") }));
    address.write();
  };
  await address.open();
  // A small frame has room for the reading alone.
  if (isFramed && calculator.state.compact) return;
  await firstPaint;
  const addFoot = async (): Promise<void> => {
    const [{ startFooter }] = await Promise.all([
      import("./footer.js"),
      supply.words(calculator.shownLanguage, "all"),
    ]);
    await startFooter(calculator, () => address.write());
  };
  await addFoot().catch(() => window.addEventListener("online", addFoot, { once: true }));
}

defineCalculator(ownPage);
start();
