// The shape of the first screen. The page's HTML is generated from it too, so it touches no DOM.

import { html, type TemplateResult } from "lit";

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
