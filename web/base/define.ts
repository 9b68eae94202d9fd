import { LitElement } from "lit";
import { firstPaint } from "./first-paint.js";

/** Registers an element, unless an earlier copy of this script has. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** A part of the calculator. It renders into the calculator's shadow root, and shares its styles. */
export class Part extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** For when the focus must move to something new within one touch. */
  drawNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }
}

/** A part that draws itself for its own width. */
export class SizedPart extends Part {
  protected width = 0;
  private readonly observer = new ResizeObserver(() => firstPaint.then(() => this.measure()));

  private measure(): void {
    const width = Math.floor(this.clientWidth);
    // On a projector's stage a part has a set height too.
    const isSame = width === this.width && !this.closest("wetbulb-stage");
    if (isSame || width === 0 || matchMedia("print").matches) return;
    this.width = width;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
  }
}
