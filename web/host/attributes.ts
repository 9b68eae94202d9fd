import { WetbulbError } from "../../wasm/api/error.js";
import type { Dimension, MeasureApi, UnitChoice } from "../../wasm/api/index.js";
import { languageFor, languages } from "../../wasm/api/languages.js";
import { camelCase } from "../base/names.js";
import { sayIn } from "../base/words.js";
import { unitsOf } from "../state/reading.js";
import { accepts } from "../state/schema.js";
import {
  changedKeys,
  givable,
  initialState,
  isKey,
  type Key,
  parameters,
  pick,
  type State,
  withPressureSource,
} from "../state/state.js";

/** A framework may write a flag that is off as "false". */
export const isOn = (text: string | null | undefined): boolean =>
  typeof text === "string" && !/^(false|0)$/.test(text.trim());

export interface AttributeChange {
  /** What the attributes set. */
  patch: Partial<State>;
  /** A sentence for each attribute that could not be used, and "" for each that could. */
  faults: Map<string, string>;
}

function setQuantity(state: State, quantity: string, value: number, taken: string[]): void {
  const first =
    state.first === quantity ||
    (state.second !== quantity && (quantity === "dryBulb" || taken.includes(state.second)));
  Object.assign(
    state,
    first ? { first: quantity, firstValue: value } : { second: quantity, secondValue: value },
  );
  taken.push(quantity);
}

const ownLimit = /^((min|max)-(temperature|humidity)|(temperature|humidity)-swing|limits-name)$/;
/** The kind of instrument that each of these attributes describes. */
const instrumentParts: Record<string, string> = {
  coefficient: "coefficient",
  "air-speed": "ventilated",
  "bulb-radius": "ventilated",
};

/** The attributes that are well formed, but which others put out of use. */
function overriddenAttributes(wb: MeasureApi, element: Element, state: State): string[] {
  return element.getAttributeNames().filter((name) => {
    const key = camelCase(name);
    if ((givable(wb) as string[]).includes(key)) return key !== state.first && key !== state.second;
    if (ownLimit.test(name)) return state.limits !== "own";
    if (name in instrumentParts) return state.instrument !== instrumentParts[name];
    if (name === "view") return !state.views.split(",").includes(state.view);
    return /^(altitude|sea-level-pressure)$/.test(name) && state.pressureFrom === "barometer";
  });
}

/** The host's own, whatever a visitor has chosen since. */
function hostUnits(wb: MeasureApi, element: Element, language: string): UnitChoice {
  const chosen = element.getAttributeNames().flatMap((name) => {
    const [key, text] = [camelCase(name), element.getAttribute(name)?.trim()];
    return /units?$/.test(name) && isKey(key) && accepts(wb, parameters[key], text)
      ? [[key, text]]
      : [];
  });
  const units = unitsOf(wb, { ...initialState, ...Object.fromEntries(chosen) }, language);
  return { ...units, decimalComma: false };
}

/**
 * A program's 430.125 is no thousands, and a fourth decimal tells the core so. No program writes
 * "1.500", which stays in doubt.
 */
const unambiguous = (text: string): string => text.replace(/^[-+−]?\d+\.\d\d[1-9](?!\d)/, "$&0");

/** Applies the attributes in `names`. A number is in the units that the other attributes name. */
export function applyAttributes(
  wb: MeasureApi,
  element: Element,
  names: string[],
  before: State,
  ambientLanguage: string,
): AttributeChange {
  const state = { ...before };
  const faults = new Map<string, string>();
  const patch: Partial<Record<Key, unknown>> = {};
  const taken: string[] = [];
  const asked = languageFor(element.getAttribute("language")?.trim() ?? "");
  const language = languages().includes(asked) ? asked : before.language || ambientLanguage;
  const say = sayIn(language);
  const units = hostUnits(wb, element, language);
  const numberIn = (text: string, dimension: Dimension): number =>
    wb.parse(unambiguous(text), dimension, units);
  for (const name of names) {
    const key = camelCase(name);
    const text = element.getAttribute(name)?.trim();
    const quantity = (givable(wb) as string[]).includes(key)
      ? wb.catalog.quantities.find(({ id }) => id === key)
      : undefined;
    try {
      if (quantity && text !== undefined)
        setQuantity(state, key, numberIn(text, quantity.dimension), taken);
      if (isKey(key) && !/^(first|second)/.test(key)) {
        const { dimension, list, flag, choices } = parameters[key];
        let value: string | number = initialState[key];
        if (text !== undefined)
          value = dimension ? numberIn(text, dimension) : list ? text.split(/[\s,]+/).join() : text;
        if (key === "language") value = asked;
        if (flag) value = isOn(text) ? "1" : "";
        if (!accepts(wb, parameters[key], value))
          throw new WetbulbError(
            "unknown-option",
            say("app.chooseFrom", { choices: (choices?.(wb) ?? []).filter(Boolean).join(", ") }),
          );
        patch[key] = value;
      }
      faults.set(name, "");
    } catch (error) {
      if (!(error instanceof WetbulbError)) throw error;
      faults.set(name, say("app.badAttribute", { name, fault: error.message }));
    }
  }
  if (["altitude", "pressure", "seaLevelPressure"].some((key) => key in patch)) {
    // Of these, the one set last counts; an altitude goes with a report if there is one.
    if (!element.hasAttribute("pressure")) delete patch.pressure;
    if (!element.hasAttribute("sea-level-pressure")) delete patch.seaLevelPressure;
    state.pressureFrom = element.hasAttribute("sea-level-pressure") ? "report" : "altitude";
  }
  // Limits and an instrument of the host's own speak for themselves.
  if (
    !element.hasAttribute("limits") &&
    names.some((name) => name === "limits" || ownLimit.test(name))
  )
    patch.limits = element.getAttributeNames().some((name) => ownLimit.test(name)) ? "own" : "";
  const part = names.find((name) => name in instrumentParts);
  if (part && !element.hasAttribute("instrument"))
    patch.instrument = element.hasAttribute(part) ? instrumentParts[part] : "";
  const next = { ...state, ...withPressureSource(patch as Partial<State>) };
  // Only at the start: later, a script's or the user's newer choice rightly overrides an older one.
  for (const name of before === initialState ? overriddenAttributes(wb, element, next) : []) {
    if (!faults.get(name)) faults.set(name, say("app.overriddenAttribute", { name }));
  }
  const slots = (["first", "second"] as const).filter((slot) => taken.includes(next[slot]));
  const named = [
    ...Object.keys(patch),
    ...slots.flatMap((slot) => [slot, `${slot}Value`]),
  ] as Key[];
  return { patch: pick(next, [...named, ...changedKeys(next, before)]), faults };
}
