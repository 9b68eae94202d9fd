import type { MeasureApi } from "../../wasm/api/index.js";
import type { Calculator, Notice } from "../app/calculator.js";
import { ambientLanguage, isFramed } from "../base/browser.js";
import { supply } from "../base/supply.js";
import type { Label } from "../base/words.js";
import { fromLink } from "../state/link.js";
import { emptyPage } from "../state/page-state.js";
import {
  changedKeys,
  initialState,
  keys,
  parameters,
  pick,
  type State,
  siteAndInstrument,
} from "../state/state.js";
import { loadSettings } from "../storage/stored-settings.js";
import { offerSetUp } from "./first-use.js";

const settingsIn = (state: State): Partial<State> =>
  pick(
    state,
    keys().filter((key) => parameters[key].setting),
  );

/** A site or an instrument changes the numbers. Units and limits matter to those who have set some. */
function overridesOwn(state: State, own: State): boolean {
  const differing = changedKeys(state, own).filter(
    (key) => parameters[key].setting && !parameters[key].personal,
  );
  const hasChosen = changedKeys(own).some((key) => !parameters[key].personal);
  return differing.some((key) => hasChosen || key in siteAndInstrument);
}

/** A link shows the same to everyone, so it starts from the defaults and not the stored settings. */
export async function openLink(
  wb: MeasureApi,
  calculator: Calculator,
  fragment: string,
  isOwnVisit: boolean,
): Promise<void> {
  const { state: own, damaged } = loadSettings(wb);
  const linked = fragment.length > 1 ? fromLink(wb, fragment) : settingsIn(own);
  const taste = pick(
    own,
    keys().filter((key) => parameters[key].personal),
  );
  const patch = linked ? { ...taste, ...linked } : settingsIn(own);
  // A view that is open already must be able to speak a new language at once.
  const reach = calculator.state === initialState ? "firstScreen" : "all";
  await supply.words(patch.language || ambientLanguage(), reach).catch(() => {});
  offerSetUp(calculator, isOwnVisit && !isFramed);
  calculator.open(patch, emptyPage);

  const useOwn = (): void => {
    calculator.notify("settings");
    calculator.open({ ...settingsIn(loadSettings(wb).state), language: calculator.state.language });
  };
  // In a frame the link is the host's own set-up.
  const isOverridden = !isFramed && overridesOwn(calculator.state, own);
  const saying =
    (text: Label, action?: Label): Notice =>
    (say) => ({ text: say(text), action: action && { label: say(action), run: useOwn } });
  calculator.notify("stored", damaged ? saying("app.damagedSettings") : undefined);
  calculator.notify("link", linked ? undefined : saying("app.damagedLink"));
  calculator.notify(
    "settings",
    isOverridden ? saying("app.linkSettings", "app.useSaved") : undefined,
  );
}
