import type { State } from "./state.js";

/** The US tables give RH over ice too. That comes with their sling, and goes with it. */
export function withInstrument(state: State, instrument: State["instrument"]): Partial<State> {
  if (instrument === "sling-us") return { instrument, saturationOver: "ice" };
  const isBroughtAlong = state.instrument === "sling-us" && state.saturationOver === "ice";
  return isBroughtAlong ? { instrument, saturationOver: "" } : { instrument };
}
