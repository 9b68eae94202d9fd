// An example starts from air of its own, which must never become the user's reading.

import { type Fields, fieldsOf } from "../../common/moved-reading.js";
import { type Context, makeContext } from "../../state/context.js";
import { givable, type State } from "../../state/state.js";

const digits = (value = Number.NaN): string => (Number.isNaN(value) ? "" : String(value));

export const startText = ({ first, firstValue, second, secondValue }: Fields): string =>
  `${first}:${digits(firstValue)},${second}:${digits(secondValue)}`;

function startOf({ wb, state }: Context): Fields | undefined {
  const [firstName, firstValue = "", secondName, secondValue = ""] =
    state.processStart.split(/[:,]/);
  const [first, second] = [firstName, secondName].map((name) =>
    givable(wb).find((id) => id === name),
  );
  if (!first || !second || first === second) return undefined;
  return {
    first,
    second,
    firstValue: Number.parseFloat(firstValue),
    secondValue: Number.parseFloat(secondValue),
  };
}

/** With the chain's own start where it has one. What is typed into the two fields then goes there. */
export function withOwnStart(context: Context): Context {
  const start = startOf(context);
  if (!start) return context;
  const state = { ...context.state, ...start };
  const routed =
    (toPage: Context["set"]): Context["set"] =>
    (patch) => {
      const others: Partial<State> = Object.fromEntries(
        Object.entries(patch).filter(([key]) => !(key in start)),
      );
      toPage({ processStart: startText(fieldsOf({ ...state, ...patch })), ...others });
    };
  return makeContext(context.wb, state, {
    ...context,
    set: routed(context.set),
    restate: routed(context.restate),
    commit: routed(context.commit),
    example: [],
  });
}
