import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { define, Part } from "../base/define.js";
import type { Context, MeasureContext } from "../state/context.js";
import { actionButton } from "./layout.js";

export interface Slide {
  title: string;
  /** Hidden, it leaves out the answer, and keeps all that the answer is worked out from. */
  body(isHidden: boolean): unknown;
  /** In place of the show's, where they go with the slide. */
  controls?(isHidden: boolean): unknown;
}

/** Where a show stands in a lesson. */
export interface Place {
  /** Another key opens the show afresh. */
  key: string;
  /** "2/5" */
  count: string;
  /** What to do at this step. */
  task: string;
  /** It opens hidden, until the step on from this many slides. More than it has keep it so. */
  hiddenSlides: number;
  previous: (() => void) | undefined;
  next: (() => void) | undefined;
}

/** What fills a projector's screen: controls and a result, beside one slide at a time. */
export interface Show {
  title: string;
  controls?: unknown;
  result?: unknown;
  slides: Slide[];
  place?: Place;
}

export type Untitled = Omit<Show, "title">;

/** What other views lend to the lessons, which may not import them. */
export type LentShows = Record<
  "measure" | "process" | "hygrometer",
  (context: Context) => Untitled
>;

export const veil = html`
  <p class="veil">?</p>
`;

const steps: Partial<Record<string, number>> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
};

/** A clicker's button for a blank screen sends one of the last two. */
const hidingKeys = ["h", "H", "b", "."];

export class Stage extends Part {
  @property({ attribute: false }) context!: MeasureContext;
  @property({ attribute: false }) show!: Show;
  @state() private index = 0;
  @state() private isHidden = false;
  private shownKey = "";

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const target = event.composedPath()[0] as Element;
    const takesArrows = target.matches?.("input, select, textarea, .handle");
    const takesLetters = target.matches?.("input:not([type=range]), select, textarea");
    const step = event.key.startsWith("Arrow") && takesArrows ? undefined : steps[event.key];
    if (event.key === "Escape") this.leave();
    if (hidingKeys.includes(event.key) && !takesLetters) this.isHidden = !this.isHidden;
    if (!step) return;
    event.preventDefault();
    this.stepOf(step)?.();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("keydown", this.onKey);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("keydown", this.onKey);
  }

  protected override willUpdate(): void {
    const { title, place, slides } = this.show;
    const key = place?.key ?? title;
    if (key !== this.shownKey) {
      this.index = 0;
      this.isHidden = Boolean(place?.hiddenSlides);
    }
    this.shownKey = key;
    this.index = Math.max(0, Math.min(this.index, slides.length - 1));
  }

  /** What a step forwards or back does. Nothing at either end. */
  private stepOf(by: number): (() => void) | undefined {
    const { place, slides } = this.show;
    const index = this.index + by;
    // Outside a lesson the slides go on hidden, and the step beyond the last reveals it.
    const reveals = by > 0 && this.isHidden && index >= (place?.hiddenSlides ?? slides.length);
    if (!reveals && !slides[index]) return by > 0 ? place?.next : place?.previous;
    return () => {
      this.index = index;
      if (reveals) this.isHidden = false;
    };
  }

  private leave(): void {
    if (document.fullscreenElement) document.exitFullscreen();
    this.context.set({ present: "" });
  }

  private toggleFullScreen(): void {
    if (document.fullscreenElement) document.exitFullscreen();
    else this.requestFullscreen();
  }

  private renderBar(): TemplateResult {
    const { say } = this.context;
    const { isHidden } = this;
    const { title, place } = this.show;
    const fullScreen = { label: say("present.fullScreen"), run: () => this.toggleFullScreen() };
    return html`
      <div class="stage-bar">
        <h2>${title}</h2>
        <button aria-keyshortcuts="H" @click=${() => Object.assign(this, { isHidden: !isHidden })}>
          ${say(isHidden ? "present.reveal" : "present.hide")}
          <kbd aria-hidden="true">H</kbd>
        </button>
        ${document.fullscreenEnabled ? actionButton(fullScreen) : nothing}
        ${actionButton({ label: say("present.leave"), run: () => this.leave() })}
      </div>
      ${
        place
          ? html`
              <p class="stage-task" aria-live="polite">${place.task}</p>
            `
          : nothing
      }
    `;
  }

  private renderSteps(): TemplateResult {
    const { say } = this.context;
    const { place, slides } = this.show;
    const arrow = (by: number, label: string, sign: string): TemplateResult => html`
      <button aria-label=${label} ?disabled=${!this.stepOf(by)} @click=${() => this.stepOf(by)?.()}>
        ${sign}
      </button>
    `;
    return html`
      <div class="stage-steps">
        <p aria-live="polite">${slides[this.index]?.title}</p>
        ${arrow(-1, say("present.back"), "‹")}
        ${place?.count ?? `${this.index + 1}/${slides.length}`}
        ${arrow(1, say("present.next"), "›")}
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { isHidden, index, shownKey } = this;
    const { result, slides } = this.show;
    const controls = slides[index]?.controls?.(isHidden) ?? this.show.controls;
    const side = html`
      <div class="stage-side">
        ${keyed(shownKey, controls)}
        <div role="status">${isHidden && result ? veil : result}</div>
      </div>
    `;
    return html`
      ${this.renderBar()} ${controls || result ? side : nothing}
      <div class="stage-slide">
        ${this.renderSteps()}
        <div class="stage-body">${keyed(shownKey, slides[index]?.body(isHidden))}</div>
      </div>
    `;
  }
}

define("wetbulb-stage", Stage);

export const stage = (context: MeasureContext, show: Show): TemplateResult => html`
  <wetbulb-stage .context=${context} .show=${show}></wetbulb-stage>
`;

export const presentButton = ({ say, set }: MeasureContext): TemplateResult => html`
  <button class="screen-only" @click=${() => set({ present: "1" })}>${say("present.start")}</button>
`;
