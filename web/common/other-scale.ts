import type { MeasureContext } from "../state/context.js";
import type { State } from "../state/state.js";

/** Where the digits look like the other of °C and °F: that unit, and how to read them in it. */
export function otherScale({
  state,
  glance,
}: MeasureContext): { symbol: string; patch: Partial<State> } | undefined {
  const other = glance.otherScale;
  return (
    other && {
      symbol: other.symbol,
      patch: {
        temperatureUnit: other.unit,
        firstValue: other.given[state.first],
        secondValue: other.given[state.second],
      },
    }
  );
}
