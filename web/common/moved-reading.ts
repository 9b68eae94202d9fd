import type { Climate } from "../../wasm/api/index.js";
import type { MeasureContext } from "../state/context.js";
import { attempt, digitsFor, dimensionOf, readingOf } from "../state/reading.js";
import { pick, type State } from "../state/state.js";

export type Fields = Partial<State>;

export const fieldsOf = (state: State): Fields =>
  pick(state, ["first", "firstValue", "second", "secondValue"]);

/** The fields for a dragged point, rounded so that typing them gives the same answer. */
export function fieldsAt(context: MeasureContext, climate: Climate): Fields | undefined {
  const { wb, state, site, options, units } = context;
  const air = attempt(() => wb.solve({ ...climate, ...site }, options)).value;
  const exact = digitsFor(wb, state, air);
  const rounded = [state.first, state.second].map((id, i) => {
    const dimension = dimensionOf(wb, id);
    return (
      attempt(() =>
        wb.parse(context.format(exact[i] as number, dimension).number, dimension, units),
      ).value ?? Number.NaN
    );
  });
  // On the saturation curve, rounding may step over the edge.
  const saturated = climate.relativeHumidity === 100 && rounded[0] !== rounded[1];
  return (saturated ? [exact] : [rounded, exact])
    .map(([firstValue, secondValue]) => ({ ...fieldsOf(state), firstValue, secondValue }))
    .find((fields) => readingOf(context, { ...state, ...fields } as State).air);
}
