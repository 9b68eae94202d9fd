import type { Wetbulb } from "../../wasm/api/index.js";
import { accepts } from "./schema.js";
import { changedKeys, isKey, parameters, type State } from "./state.js";

const storageKey = "wetbulb.settings";
const version = 1;

export interface StoredSettings {
  settings: Partial<State>;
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

export function loadSettings(wb: Wetbulb): StoredSettings {
  const text = readStored();
  if (text === null) return { settings: {}, damaged: false };
  try {
    const stored = JSON.parse(text);
    if (stored.version !== version) return { settings: {}, damaged: true };
    const entries = Object.entries(stored.settings);
    const usable = entries.filter(
      ([key, value]) =>
        isKey(key) && parameters[key].setting && accepts(wb, parameters[key], value),
    );
    return { settings: Object.fromEntries(usable), damaged: usable.length < entries.length };
  } catch {
    return { settings: {}, damaged: true };
  }
}

/** Returns whether the browser kept them. */
export function saveSettings(state: State): boolean {
  const kept = changedKeys(state).filter((key) => parameters[key].setting);
  // A field left without a number is not worth keeping; its last good value is saved already.
  if (kept.some((key) => Number.isNaN(state[key]))) return true;
  try {
    localStorage.setItem(
      storageKey,
      JSON.stringify({
        version,
        settings: Object.fromEntries(kept.map((key) => [key, state[key]])),
      }),
    );
    return true;
  } catch {
    return false;
  }
}
