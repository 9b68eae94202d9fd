// The shape of the first screen. The page's HTML is generated from it too, so it touches no DOM.

import { html, nothing, type TemplateResult } from "lit";
import type { Quantity } from "../../wasm/api/index.js";

/** Not every browser can hyphenate "Trockentemperatur" by itself. */
const withBreakInCompound = (name: string): string => name.replace(/\Btemperat/, "\u00ad$&");

/** One of the two fields, under the name of its quantity. `menu` lies unseen over that name. */
export const slotLayout = (
  name: string,
  menu: unknown,
  field: unknown,
  isExample = false,
): TemplateResult => html`
  <div class=${isExample ? "example" : ""}>
    <div class="quantity">
      <span aria-hidden="true">${withBreakInCompound(name)}</span>
      ${menu}
    </div>
    ${field}
  </div>
`;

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

export const measureLayout = (
  reading: unknown,
  rest: unknown,
  isExample = false,
): TemplateResult => html`
  <div class="measure ${isExample ? "all-example" : ""}">
    <section class="card reading">${reading}</section>
    ${rest}
  </div>
`;
