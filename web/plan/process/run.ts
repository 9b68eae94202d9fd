import type { ChainResult, ChartRange, ChartSpec, WetbulbError } from "../../../wasm/api/index.js";
import { limitZones } from "../../limits/limits.js";
import { type Context, plainChart } from "../../state/context.js";
import { type Attempt, attempt } from "../../state/reading.js";
import { chainOf, type Step, stepsOf } from "./steps.js";

/** A chain as far as it can be worked out. */
export interface Run {
  steps: Step[];
  /** Of the steps before the first that is wrong. Nothing without a reading. */
  result: ChainResult | undefined;
  stepError: WetbulbError | undefined;
  flowError: WetbulbError | undefined;
  spec: ChartSpec;
}

/** What each calculator's chart last showed, and in which units. */
const lastRanges = new WeakMap<object, { range: ChartRange; environment: object }>();

/** For a chain that has nothing to do with the last one. */
export const forgetRange = ({ calculator }: Context): unknown => lastRanges.delete(calculator);

function specFor(context: Context, steps: Step[]): ChartSpec {
  const { wb, calculator, environment } = context;
  const last = lastRanges.get(calculator);
  const previousRange = last?.environment === environment ? last.range : undefined;
  const spec: ChartSpec = {
    ...plainChart(context),
    lines: ["relativeHumidity"],
    zones: limitZones(context),
  };
  const range =
    attempt(() => wb.chainRange({ ...spec, previousRange }, chainOf(context, steps))).value ??
    previousRange;
  if (range) lastRanges.set(calculator, { range, environment });
  return { ...spec, range };
}

export function runOf(context: Context): Run {
  const { wb, state, options } = context;
  const steps = stepsOf(state.processSteps);
  const run = (some: Step[], flow?: number): Attempt<ChainResult> =>
    attempt(() => wb.runChain(chainOf(context, some, flow), options));
  const whole = run(steps, state.processFlow);
  // A wrong flow is refused first, and must not hide the steps.
  const flowError = whole.error?.field === "airFlow" ? whole.error : undefined;
  const flow = flowError ? undefined : state.processFlow;
  const { value, error: stepError } = flowError ? run(steps) : whole;
  const [, wrong = steps.length] = stepError?.field?.match(/^steps\.(\d+)/) ?? [];
  const sound = steps.slice(0, Number(wrong));
  return {
    steps,
    result: value ?? run(sound, flow).value,
    stepError,
    flowError,
    spec: specFor(context, sound),
  };
}
