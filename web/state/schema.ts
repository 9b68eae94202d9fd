import type { Dimension, MeasureApi } from "../../wasm/api/index.js";

/** One value of the page's state. Numbers are in API units; NaN is a field that holds no number. */
export interface Parameter<T> {
  initial: T;
  /** A setting outlives a restart. The rest lives only in the link. */
  setting?: boolean;
  /** The reader's own taste: a setting that survives a link, and is never copied into one. */
  personal?: boolean;
  /** It says where the user is. Back and Forward follow it. */
  navigation?: boolean;
  dimension?: Dimension;
  /** The values a string may take. */
  choices?: (wb: MeasureApi) => readonly string[];
  /** The form that a string must have, where its values cannot be listed. */
  pattern?: RegExp;
  /** A string of several choices, separated by commas. */
  list?: boolean;
  /** "1" or empty. As an attribute it counts by being there. */
  flag?: boolean;
}

export const number = (initial: number, dimension: Dimension): Parameter<number> => ({
  initial,
  dimension,
});

export const choice = <const T extends string>(
  initial: NoInfer<T>,
  choices: (wb: MeasureApi) => readonly T[],
): Parameter<T> => ({ initial, choices });

export const list = (
  initial: string,
  choices: (wb: MeasureApi) => readonly string[],
): Parameter<string> => ({ initial, choices, list: true });

export const flag = (): Parameter<"" | "1"> => ({
  initial: "",
  choices: () => ["", "1"],
  flag: true,
});

export const text = (initial = "", pattern?: RegExp): Parameter<string> => ({ initial, pattern });

export const setting = <T>(parameter: Parameter<T>): Parameter<T> => ({
  ...parameter,
  setting: true,
});

export const personal = <T>(parameter: Parameter<T>): Parameter<T> => ({
  ...setting(parameter),
  personal: true,
});

export const navigation = <T>(parameter: Parameter<T>): Parameter<T> => ({
  ...parameter,
  navigation: true,
});

export const ids = <Id extends string>(entries: readonly { id: Id }[]): Id[] =>
  entries.map((entry) => entry.id);

export function accepts(wb: MeasureApi, parameter: Parameter<unknown>, value: unknown): boolean {
  if (typeof parameter.initial === "number")
    return typeof value === "number" && Math.abs(value) !== Infinity;
  if (typeof value !== "string") return false;
  const choices = parameter.choices?.(wb);
  if (!choices) return parameter.pattern?.test(value) ?? true;
  return parameter.list
    ? value.split(",").every((item) => item === "" || choices.includes(item))
    : choices.includes(value);
}
