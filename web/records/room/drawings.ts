import type { TemplateResult } from "lit";
import { html } from "lit";
import { property } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { define, SizedPart } from "../../base/define.js";

const narrowest = 200;

/** Figures that are drawn elsewhere, for the width that it reports. */
export class Drawings extends SizedPart {
  @property({ attribute: false }) images: string[] = [];
  @property({ attribute: false }) onWidth: (width: number) => void = () => {};

  private toldWidth = 0;

  /** It may come back to a page that has drawn for another width meanwhile. */
  override connectedCallback(): void {
    super.connectedCallback();
    this.toldWidth = 0;
    this.requestUpdate();
  }

  protected override render(): unknown {
    return this.images.filter(Boolean).map(
      (svg) => html`
        <div class="drawing">${unsafeHTML(svg)}</div>
      `,
    );
  }

  protected override updated(): void {
    if (this.width > 0 && this.width !== this.toldWidth)
      this.onWidth(Math.max(narrowest, this.width));
    this.toldWidth = this.width;
  }
}

define("wetbulb-drawings", Drawings);

export const drawings = (
  images: string[],
  onWidth: (width: number) => void,
): TemplateResult => html`
  <wetbulb-drawings .images=${images} .onWidth=${onWidth}></wetbulb-drawings>
`;
