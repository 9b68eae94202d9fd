// The shape of a reading's field. The page's HTML is generated from it too, so it touches no DOM.

import { html, type TemplateResult } from "lit";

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
