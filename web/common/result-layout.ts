// The shape of a result. The page's HTML is generated from it too, so it touches no DOM.

import { html, nothing, type TemplateResult } from "lit";
import type { Quantity } from "../../wasm/api/index.js";

export interface Figure {
  number: string;
  symbol?: string;
  uncertainty?: string;
}

export const noFigure: Figure = { number: "–" };

export const figureLayout = (
  quantity: Quantity,
  { number, symbol, uncertainty }: Figure,
): TemplateResult => html`
  <span data-result=${quantity}>
    <span class="number">${number}</span>
    <span class="unit">${symbol ?? nothing}</span>
    <span class="spread">${uncertainty ? `±${uncertainty}` : nothing}</span>
  </span>
`;

export const headlineLayout = (
  humidityName: string,
  humidity: unknown,
  dewPointName: string,
  dewPoint: unknown,
): TemplateResult => html`
  <div class="headline">
    <p class="humidity">
      <span class="name">${humidityName}</span>
      ${humidity}
    </p>
    <p class="dew">
      <span class="name">${dewPointName}</span>
      ${dewPoint}
    </p>
  </div>
`;
