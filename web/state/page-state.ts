// The parts of the page's state. A view sees them laid over each other, as one flat `State`.

import type { MeasureApi } from "../../wasm/api/index.js";
import { areSettingsSound } from "./sound-settings.js";
import { initialState, type Key, parameters, pick, type State } from "./state.js";

export type Slot = "first" | "second";

export interface PageState {
  /** The site, instrument, limits and units: as opened, or as last committed. Always usable. */
  settings: Partial<State>;
  /** What is typed. Results follow it, and nothing is stored from it. */
  draft: Partial<State>;
  /** The open view, and the place in it. */
  navigation: Partial<State>;
  /** Settings in the draft that could not be committed, and may be once another has changed. */
  refused: Key[];
  /** The fields of the reading that still hold the example. */
  example: Slot[];
}

export const emptyPage: PageState = {
  settings: {},
  draft: {},
  navigation: {},
  refused: [],
  example: ["first", "second"],
};

export const flattened = ({ settings, draft, navigation }: PageState): State => ({
  ...initialState,
  ...settings,
  ...draft,
  ...navigation,
});

const keysOf = (patch: Partial<State>): Key[] => Object.keys(patch) as Key[];

const where = (patch: Partial<State>, wanted: (key: Key) => unknown): Partial<State> =>
  pick(patch as State, keysOf(patch).filter(wanted));

const isSetting = (key: Key): boolean => parameters[key].setting === true;

export const navigationIn = (patch: Partial<State>): Partial<State> =>
  where(patch, (key) => parameters[key].navigation);

/** After a keystroke, or a step to another view. */
export const edited = (page: PageState, patch: Partial<State>): PageState => ({
  ...page,
  draft: { ...page.draft, ...where(patch, (key) => !parameters[key].navigation) },
  navigation: { ...page.navigation, ...navigationIn(patch) },
  example: page.example.filter((slot) => !(`${slot}Value` in patch)),
});

function settled(page: PageState, settings: Partial<State>): PageState {
  return {
    ...page,
    settings: { ...page.settings, ...settings },
    draft: where(page.draft, (key) => !(key in settings)),
    refused: page.refused.filter((key) => !(key in settings)),
  };
}

/** With what a link, the stored settings or a host's attributes say. */
export const opened = (page: PageState, patch: Partial<State>): PageState =>
  settled(edited(page, patch), where(patch, isSetting));

/** After a field is left or a choice is made. `accepted` are the settings that are now to be kept. */
export function committed(
  wb: MeasureApi,
  before: PageState,
  patch: Partial<State>,
): { page: PageState; accepted: Partial<State> } {
  const page = edited(before, patch);
  const offered = where(patch, isSetting);
  const withRefused = { ...pick(page.draft as State, page.refused), ...offered };
  const accepted = [withRefused, offered].find((settings) =>
    areSettingsSound(wb, { ...initialState, ...page.settings, ...settings }, keysOf(settings)),
  );
  if (accepted) return { page: settled(page, accepted), accepted };
  return { page: { ...page, refused: keysOf(withRefused) }, accepted: {} };
}

/** The state for the address: as on screen, but without settings that cannot be used. */
export function linkedState(wb: MeasureApi, page: PageState): State {
  const state = flattened(page);
  if (areSettingsSound(wb, state, keysOf(page.draft).filter(isSetting))) return state;
  return flattened({ ...page, draft: where(page.draft, (key) => !isSetting(key)) });
}
