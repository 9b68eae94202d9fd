import type { MeasureApi } from "../../wasm/api/index.js";
import { accepts } from "./schema.js";
import {
  changedKeys,
  givable,
  initialState,
  isKey,
  parameters,
  type State,
  withPressureSource,
} from "./state.js";
import { views } from "./views.js";

const version = "1";

const defaultsFor = (linked: Partial<State>): Partial<State> =>
  Object.assign({}, ...views.map((view) => view.linkDefaults?.(linked)));

/**
 * The state as a URL fragment. The version comes last, so that a link cut short is seen to be. Only
 * a frame's has the theme and the language, which are otherwise each reader's own.
 */
export function toLink(state: State, isExample = false, isForFrame = false): string {
  const text = (value: string | number): string => (Number.isNaN(value) ? "" : String(value));
  const others = changedKeys(state, { ...initialState, ...defaultsFor(state) }).filter(
    (key) =>
      !/^(first|second)/.test(key) &&
      (!parameters[key].personal || (isForFrame && /^(theme|language)$/.test(key))),
  );
  // An unused pressure would otherwise be taken as meant.
  if (state.pressureFrom === "altitude" && others.some((key) => /pressure$/i.test(key)))
    others.push("pressureFrom");
  const reading = [
    [state.first, text(state.firstValue)],
    [state.second, text(state.secondValue)],
  ];
  return `#${new URLSearchParams([
    ...(isExample ? [] : reading),
    ...others.map((key) => [key, text(state[key])]),
    ["v", version],
  ])}`;
}

const toNumber = (text: string): number | undefined => {
  if (text === "") return Number.NaN;
  return /^-?[\d.]+(e[+-]?\d+)?$/.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : undefined;
};

/** What a fragment sets, or nothing if any part of it is damaged. */
export function fromLink(wb: MeasureApi, fragment: string): Partial<State> | undefined {
  const pairs = new URLSearchParams(fragment.replace(/^#/, ""));
  if (pairs.get("v") !== version) return undefined;
  pairs.delete("v");
  const patch: Record<string, unknown> = {};
  const slots = ["first", "second"];
  for (const [key, text] of pairs) {
    if ((givable(wb) as string[]).includes(key)) {
      const slot = slots.shift();
      if (!slot || toNumber(text) === undefined || patch.first === key) return undefined;
      Object.assign(patch, { [slot]: key, [`${slot}Value`]: toNumber(text) });
    } else {
      if (!isKey(key) || key in patch || /^(first|second)/.test(key)) return undefined;
      patch[key] = parameters[key].dimension ? toNumber(text) : text;
      if (parameters[key].flag && text === "0") patch[key] = "";
      if (!accepts(wb, parameters[key], patch[key])) return undefined;
    }
  }
  return slots.length === 1 ? undefined : { ...defaultsFor(patch), ...withPressureSource(patch) };
}
