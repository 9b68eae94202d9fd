import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { define, Part } from "../base/define.js";
import type { MeasureContext } from "../state/context.js";

export interface Slide {
  title: string;
  body(isHidden: boolean): unknown;
}

/** What fills a projector's screen: controls and a result, beside one slide at a time. */
export interface Show {
  title: string;
  controls?: unknown;
  result?: unknown;
  slides: Slide[];
}

const steps: Partial<Record<string, number>> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
};

export class Stage extends Part {
  @property({ attribute: false }) context!: MeasureContext;
  @property({ attribute: false }) show!: Show;
  @state() private index = 0;
  @state() private isHidden = false;

  private readonly onKey = (event: KeyboardEvent): void => {
    const isInControl = (event.composedPath()[0] as Element).matches?.("input, select, textarea");
    const step = event.key.startsWith("Arrow") && isInControl ? undefined : steps[event.key];
    if (event.key === "Escape") this.leave();
    if (!step) return;
    event.preventDefault();
    this.step(step);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("keydown", this.onKey);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("keydown", this.onKey);
  }

  private step(by: number): void {
    const last = this.show.slides.length - 1;
    this.index = Math.max(0, Math.min(last, Math.min(last, this.index) + by));
  }

  private leave(): void {
    if (document.fullscreenElement) document.exitFullscreen();
    this.context.set({ present: "" });
  }

  private toggleFullScreen(): void {
    if (document.fullscreenElement) document.exitFullscreen();
    else this.requestFullscreen();
  }

  protected override render(): TemplateResult {
    const { say } = this.context;
    const { isHidden } = this;
    const { title, controls, result, slides } = this.show;
    const index = Math.max(0, Math.min(this.index, slides.length - 1));
    const slide = slides[index];
    const side = html`
      <div class="stage-side">
        ${controls}
        <div role="status">
          ${
            isHidden && result
              ? html`
                  <p class="veil">?</p>
                `
              : result
          }
        </div>
      </div>
    `;
    return html`
      <div class="stage-bar">
        <h2>${title}</h2>
        <button @click=${() => Object.assign(this, { isHidden: !isHidden })}>
          ${say(isHidden ? "present.reveal" : "present.hide")}
        </button>
        ${
          document.fullscreenEnabled
            ? html`
                <button @click=${this.toggleFullScreen}>${say("present.fullScreen")}</button>
              `
            : nothing
        }
        <button @click=${this.leave}>${say("present.leave")}</button>
      </div>
      ${controls || result ? side : nothing}
      <div class="stage-slide">
        <div class="stage-steps">
          <p aria-live="polite">${slide?.title}</p>
          <button
            aria-label=${say("present.back")}
            ?disabled=${index === 0}
            @click=${() => this.step(-1)}
          >
            ‹
          </button>
          ${index + 1}/${slides.length}
          <button
            aria-label=${say("present.next")}
            ?disabled=${index >= slides.length - 1}
            @click=${() => this.step(1)}
          >
            ›
          </button>
        </div>
        <div class="stage-body">${slide?.body(isHidden)}</div>
      </div>
    `;
  }
}

define("wetbulb-stage", Stage);

export const stage = (context: MeasureContext, show: Show): TemplateResult => html`
  ${keyed(
    show.title,
    html`
      <wetbulb-stage .context=${context} .show=${show}></wetbulb-stage>
    `,
  )}
`;

export const presentButton = ({ say, set }: MeasureContext): TemplateResult => html`
  <button class="quiet screen-only" @click=${() => set({ present: "1" })}>
    ${say("present.start")}
  </button>
`;
