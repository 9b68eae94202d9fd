// A chain's steps as the state and the link hold them: "temperature:9;steam:50;mix:50,5,80".

import type { Chain, ProcessStep, StepKind } from "../../../wasm/api/index.js";
import type { Context } from "../../state/context.js";

/** `target` is a temperature, the RH to reach, or the other air's share in %. */
export interface Step {
  kind: StepKind;
  target: number;
  /** Of the air that is mixed in. */
  dryBulb: number;
  relativeHumidity: number;
}

export const mostSteps = 8;

export function stepsOf(text: string): Step[] {
  return text
    .split(";")
    .filter(Boolean)
    .map((part) => {
      const [kind, numbers = ""] = part.split(":");
      const [target = Number.NaN, dryBulb = Number.NaN, relativeHumidity = Number.NaN] = numbers
        .split(",")
        .map((number) => Number(number || Number.NaN));
      return { kind: kind as StepKind, target, dryBulb, relativeHumidity };
    });
}

export const textOfSteps = (steps: Step[]): string =>
  steps
    .map(({ kind, target, dryBulb, relativeHumidity }) => {
      const numbers = kind === "mix" ? [target, dryBulb, relativeHumidity] : [target];
      return `${kind}:${numbers.map((number) => (Number.isNaN(number) ? "" : number))}`;
    })
    .join(";");

function forCore({ kind, target, ...air }: Step): ProcessStep {
  if (kind === "temperature") return { kind, dryBulb: target };
  return kind === "mix" ? { kind, air, share: target / 100 } : { kind, relativeHumidity: target };
}

export const chainOf = ({ pair, site }: Context, steps: Step[], airFlow = Number.NaN): Chain => ({
  given: { ...pair, ...site },
  steps: steps.map(forCore),
  ...(!Number.isNaN(airFlow) && { airFlow }),
});

/** What each kind starts from when it is added. */
export const newSteps: Record<StepKind, string> = {
  temperature: "temperature:25",
  steam: "steam:60",
  evaporate: "evaporate:80",
  desiccant: "desiccant:30",
  mix: "mix:50,5,80",
};
