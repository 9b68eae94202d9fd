// The standalone page: the calculator, with the link and the stored settings around it.

import type { MeasureApi } from "../../wasm/api/index.js";
import { offerSetUp } from "./first-use.js";
import "../app/calculator.js";
import type { Calculator } from "../app/calculator.js";
import { firstPaint } from "../base/first-paint.js";
import { supply } from "../base/supply.js";
import { sayIn } from "../base/words.js";
import { fromLink, toLink } from "../state/link.js";
import { changedKeys, initialState, keys, parameters, pick, type State } from "../state/state.js";
import { loadSettings, saveSettings } from "../storage/stored-settings.js";
import { addFooter } from "./footer.js";
import { workOffline } from "./offline.js";

const settingsDiffer = (a: State, b: State): boolean =>
  changedKeys(a, b).some((key) => parameters[key].setting);

/** A link shows the same to everyone, so it starts from the defaults and not the stored settings. */
function stateToOpen(wb: MeasureApi, calculator: Calculator): State {
  const { state: own, damaged } = loadSettings(wb);
  const linked = location.hash.length > 1 ? fromLink(wb, location.hash) : own;
  const taste = pick(
    own,
    keys().filter((key) => parameters[key].personal),
  );
  const state = linked ? { ...initialState, ...taste, ...linked } : own;
  const say = sayIn(state.language || calculator.shownLanguage);
  const useSaved = (): void => {
    const mine = loadSettings(wb).state;
    const saved = changedKeys(mine, calculator.state).filter((key) => parameters[key].setting);
    calculator.notify("settings");
    calculator.state = {
      ...calculator.state,
      ...pick(mine, saved),
    };
  };
  const overridden = settingsDiffer(own, initialState) && settingsDiffer(state, own);
  calculator.notify("stored", damaged ? { text: say("app.damagedSettings") } : undefined);
  calculator.notify("link", linked ? undefined : { text: say("app.damagedLink") });
  calculator.notify(
    "settings",
    overridden
      ? { text: say("app.linkSettings"), action: { label: say("app.useSaved"), run: useSaved } }
      : undefined,
  );
  return state;
}

function keepState(wb: MeasureApi, calculator: Calculator): () => void {
  let saved = initialState;
  // The page writes its own link, so the history remembers whether a visit began without one.
  let isOwnVisit = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const writeLink = (): void => {
    clearTimeout(timer);
    try {
      history.replaceState({ isOwnVisit }, "", toLink(calculator.state));
    } catch {
      // A sandboxed frame has no history to write to, and needs none.
    }
  };
  const open = (): void => {
    isOwnVisit = location.hash.length <= 1 || history.state?.isOwnVisit === true;
    offerSetUp(calculator, isOwnVisit);
    saved = stateToOpen(wb, calculator);
    calculator.state = saved;
    clearTimeout(timer);
  };
  const describe = (): void => {
    const { state } = calculator;
    if (document.documentElement.dataset.theme !== state.theme)
      document.documentElement.dataset.theme = state.theme;
    if (document.documentElement.lang !== calculator.shownLanguage)
      document.documentElement.lang = calculator.shownLanguage;
    if (document.title !== calculator.say("app.title"))
      document.title = calculator.say("app.title");
  };
  calculator.addEventListener("wetbulb-change", () => {
    const { state } = calculator;
    describe();
    if (!saveSettings(wb, state, changedKeys(state, saved)))
      calculator.notify("settings", { text: calculator.say("app.settingsNotSaved") });
    saved = state;
    // Safari allows only a hundred history changes in ten seconds, and a drag makes more.
    clearTimeout(timer);
    timer = setTimeout(writeLink, 150);
  });
  window.addEventListener("hashchange", open);
  open();
  describe();
  return writeLink;
}

async function start(): Promise<void> {
  const calculator = document.querySelector("wetbulb-calculator") as Calculator;
  await calculator.ready;
  // Where the core cannot start, the calculator has said why.
  const wb = await supply.measureCore().catch(() => undefined);
  if (!wb) return;
  await supply.words(loadSettings(wb).state.language || calculator.shownLanguage, "all");
  const writeLink = keepState(wb, calculator);
  await firstPaint;
  const report = addFooter(calculator, writeLink);
  if (document.querySelector("link[rel=manifest]"))
    await workOffline(calculator, writeLink, report);
}

start();
