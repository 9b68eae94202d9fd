// The points of a check, as the state and the link hold them.

import type { Context } from "../../state/context.js";
import { initialState } from "../../state/state.js";

/** One point of the form. Without a salt, the reference is a psychrometer. */
export interface Row {
  salt: string;
  dryBulb: number;
  wetBulb: number;
  reading: number;
}

function rowsOf(text: string): Row[] {
  return text.split(";").map((row) => {
    const [salt = "", ...numbers] = row.split(",");
    const [dryBulb, wetBulb, reading] = [0, 1, 2].map((i) => Number(numbers[i] || Number.NaN)) as [
      number,
      number,
      number,
    ];
    return { salt, dryBulb, wetBulb, reading };
  });
}

export const textOfRows = (rows: Row[]): string =>
  rows
    .map(({ salt, dryBulb, wetBulb, reading }) =>
      [salt, dryBulb, wetBulb, reading].join().replaceAll("NaN", ""),
    )
    .join(";");

/** Until the form is changed, it starts from the reading in Measure. */
export function currentRows({ state, pair, air }: Context): Row[] {
  if (state.checks !== initialState.checks || !air) return rowsOf(state.checks);
  return [
    {
      salt: "",
      dryBulb: air.dryBulb,
      wetBulb: pair.wetBulb ?? Number.NaN,
      reading: pair.relativeHumidity ?? Number.NaN,
    },
  ];
}
