import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Size } from "../../wasm/api/index.js";
import { define, SizedPart } from "../base/define.js";
import type { Label } from "../base/words.js";
import type { MeasureContext } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { projectedSize } from "./projected.js";
import { saveSvg } from "./save.js";

export type Draw = (size: Size) => string;

/** One of the core's figures, drawn for its own width, with a button that saves it. */
export class Figure extends SizedPart {
  @property({ attribute: false }) context!: MeasureContext;
  @property({ attribute: false }) draw!: Draw;
  @property({ attribute: false }) name = "";
  @property({ attribute: false }) tallest = 420;

  private renderProjected(): TemplateResult {
    const { width, height } = projectedSize(this);
    return html`
      ${unsafeHTML(attempt(() => this.draw({ width, height })).value)}
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { say } = this.context;
    if (this.width === 0) return nothing;
    if (this.closest("wetbulb-stage")) return this.renderProjected();
    const width = Math.max(this.width, 200);
    const height = Math.round(Math.min(this.tallest, Math.max(320, width * 0.62)));
    // The form beside a figure says what is wrong with its input.
    const svg = attempt(() => this.draw({ width, height })).value;
    if (!svg) return nothing;
    const save = (): void =>
      saveSvg(
        this.name.replaceAll(" ", "-"),
        this.draw({ width: 900, height: this.tallest * 1.3 }),
      );
    return html`
      <div class="drawing">${unsafeHTML(svg)}</div>
      <button
        class="quiet save"
        aria-label=${say("app.saveNamedFigure", { name: this.name })}
        @click=${save}
      >
        ${say("app.saveFigure")}
      </button>
    `;
  }
}

define("wetbulb-figure", Figure);

export function figure(
  context: MeasureContext,
  name: Label,
  draw: Draw,
  tallest = 420,
): TemplateResult {
  return html`
    <wetbulb-figure
      .context=${context}
      .name=${context.say(name)}
      .draw=${draw}
      .tallest=${tallest}
    ></wetbulb-figure>
  `;
}
