import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Dimension } from "../../wasm/api/index.js";
import type { MeasureEnvironment } from "../state/environment.js";
import { textOf } from "./inputs.js";

/** In API units. A field beside it takes any value. */
export type SliderScale = readonly [low: number, high: number, step: number];

export const slider = (
  { round }: MeasureEnvironment,
  label: string,
  dimension: Dimension,
  value: number,
  [low, high, step]: SliderScale,
  onValue: (value: number) => void,
): TemplateResult => html`
  <input
    type="range"
    min=${low}
    max=${high}
    step=${step}
    .value=${live(String(value))}
    aria-label=${label}
    aria-valuetext=${Number.isNaN(value) ? nothing : round(value, dimension)}
    @input=${(event: Event) => onValue(Number(textOf(event)))}
  />
`;
