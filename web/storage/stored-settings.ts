import type { MeasureApi } from "../../wasm/api/index.js";
import { isFramed } from "../base/browser.js";
import { accepts } from "../state/schema.js";
import { changedKeys, initialState, isKey, parameters, pick, type State } from "../state/state.js";

const storageKey = "wetbulb.settings";
const version = 1;

export interface StoredSettings {
  /** The defaults, with the stored settings over them. */
  state: State;
  /** Some or all of what was stored could not be used. */
  damaged: boolean;
}

function readStored(): string | null {
  try {
    return localStorage.getItem(storageKey);
  } catch {
    return null;
  }
}

/** A first look, before the core is there to check it. */
export const storedLanguage = (): string => readStored()?.match(/"language":"([\w-]+)"/)?.[1] ?? "";

export const settingsToStore = (state: State): object => ({
  version,
  settings: pick(state, changedKeys(state)),
});

export function settingsFrom(wb: MeasureApi, stored: unknown): StoredSettings {
  const { version: itsVersion, settings } = (stored ?? {}) as {
    version?: unknown;
    settings?: object;
  };
  if (itsVersion !== version || !settings) return { state: initialState, damaged: true };
  const entries = Object.entries(settings);
  const usable = entries.filter(
    ([key, value]) => isKey(key) && parameters[key].setting && accepts(wb, parameters[key], value),
  );
  return {
    state: { ...initialState, ...Object.fromEntries(usable) },
    damaged: usable.length < entries.length,
  };
}

export function loadSettings(wb: MeasureApi): StoredSettings {
  const text = readStored();
  if (text === null) return { state: initialState, damaged: false };
  try {
    return settingsFrom(wb, JSON.parse(text));
  } catch {
    return { state: initialState, damaged: true };
  }
}

/**
 * Stores these settings, and leaves the rest as they are, since another tab may have stored its own.
 * Returns false if the browser refused them. A framed copy leaves the site's own settings alone.
 */
export function saveSettings(wb: MeasureApi, settings: Partial<State>): boolean {
  if (isFramed) return true;
  const state = { ...loadSettings(wb).state, ...settings };
  try {
    localStorage.setItem(storageKey, JSON.stringify(settingsToStore(state)));
    return true;
  } catch {
    return false;
  }
}
