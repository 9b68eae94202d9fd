import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { ChartFrame, ChartMarks, ChartSpec, Climate, Pixel } from "../../wasm/api/index.js";
import { define, SizedPart } from "../base/define.js";
import type { MeasureContext } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { patchedSvg } from "./patched-svg.js";
import { projectedSize } from "./projected.js";

/** "25" passes through "2" on its way. The range waits this long, in ms, for typing to end. */
const typingPause = 700;
/** The point waits for a shorter pause, so that it does not visit "2" either. */
const keyPause = 150;
const unseenDelay = 300;
// In pixels. A chart on a phone is taller than it is wide.
const leastHeight = 300;
const narrowWidth = 480;
const roomAbove = 180;
const keyStep = { short: 5, long: 25 };
/** An aim this near the point is still where the keys have brought it. */
const aimTolerance = 16;
/** A finger takes the point by resting on it this long, in ms, within this many pixels. */
const hold = { time: 450, slack: 8 };

const keySteps: Record<string, Pixel> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Draws something else than the spec's own reading and points. */
export interface Painter {
  marks(spec: ChartSpec, frame: ChartFrame): ChartMarks;
  whole(spec: ChartSpec): string;
}

/** The psychrometric chart in two layers. With `onMove`, its reading can be dragged. */
export class LiveChart extends SizedPart {
  @property({ attribute: false }) context!: MeasureContext;
  @property({ attribute: false }) spec: ChartSpec = {};
  @property({ attribute: false }) onMove: ((air: Climate) => void) | undefined;
  @property({ attribute: false }) painter: Painter | undefined;
  /** In pixels, for a chart that shares the screen with its controls. */
  @property({ attribute: false }) tallest = Number.POSITIVE_INFINITY;

  private base: { svg: string; frame: ChartFrame; key: string } | undefined;
  private point: Pixel | undefined;
  /** Where keys have asked the point to be. The fields round it, so small steps add up here. */
  private aim: Pixel | undefined;
  private grip: Pixel | undefined;
  private rangeTimer: ReturnType<typeof setTimeout> | undefined;
  /** A finger that is on the point, and has not yet taken it. */
  private resting: { at: Pixel; timer: ReturnType<typeof setTimeout> } | undefined;
  private mayChangeRange = false;
  private printed = "";
  private lastChange = 0;
  private isInSight = true;
  private readonly sight = new IntersectionObserver((entries) => {
    for (const { isIntersecting } of entries) this.isInSight = isIntersecting;
  });

  private get projected(): ReturnType<typeof projectedSize> | undefined {
    return this.closest("wetbulb-stage") ? projectedSize(this) : undefined;
  }

  private get sizedSpec(): ChartSpec {
    const { projected } = this;
    if (projected) return { ...this.spec, width: projected.width, height: projected.height };
    const width = Math.max(this.width, 200);
    const height = Math.round(
      Math.max(
        leastHeight,
        Math.min(width * (width < narrowWidth ? 1.1 : 0.8), window.innerHeight - roomAbove),
      ),
    );
    return { ...this.spec, width, height: Math.min(height, this.tallest) };
  }

  /** The chart as it stands, as an SVG image for saving or printing. */
  image(changes: ChartSpec): string {
    const spec = { ...this.spec, range: this.base?.frame.range, withConditions: true, ...changes };
    return (this.painter?.whole ?? this.context.wb.chart)(spec);
  }

  override requestUpdate(...args: Parameters<SizedPart["requestUpdate"]>): void {
    if (args[0] === "spec") this.lastChange = performance.now();
    super.requestUpdate(...args);
  }

  /** However many keys or moves come in a frame, it is drawn once; out of sight, less often still. */
  protected override async scheduleUpdate(): Promise<void> {
    const isTyped =
      this.base &&
      !this.grip &&
      (this.getRootNode() as ShadowRoot).activeElement?.matches(".pair input");
    while (isTyped && performance.now() < this.lastChange + keyPause)
      await new Promise((resolve) =>
        setTimeout(resolve, this.lastChange + keyPause - performance.now()),
      );
    if (this.base && !this.isInSight)
      await new Promise((resolve) => setTimeout(resolve, unseenDelay));
    else if (this.base && !document.hidden) await new Promise(requestAnimationFrame);
    super.scheduleUpdate();
  }

  private readonly beforePrint = (): void => {
    this.printed = attempt(() => this.image({ width: 700, height: 500, print: true })).value ?? "";
    this.requestUpdate();
    this.performUpdate();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("beforeprint", this.beforePrint);
    this.sight.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("beforeprint", this.beforePrint);
    this.sight.disconnect();
    clearTimeout(this.rangeTimer);
  }

  private currentBase(spec: ChartSpec): NonNullable<LiveChart["base"]> {
    const { reading, points, arrows, uncertainty, ...still } = spec;
    const key = JSON.stringify(still);
    const previousRange = this.base?.frame.range;
    clearTimeout(this.rangeTimer);
    if (!this.base || key !== this.base.key) {
      // Other units or zones get a range of their own; a blank reading keeps the one there is.
      this.base = {
        ...this.context.wb.chartBase(
          reading || points?.length ? spec : { range: previousRange, ...spec },
        ),
        key,
      };
    } else if (this.mayChangeRange) {
      const range = this.context.wb.chartRange({ ...spec, previousRange });
      if (JSON.stringify(range) !== JSON.stringify(previousRange))
        this.base = { ...this.context.wb.chartBase({ ...spec, range }), key };
    } else if (!this.grip && !this.aim && (reading || points?.length)) {
      this.rangeTimer = setTimeout(() => {
        this.mayChangeRange = true;
        this.requestUpdate();
      }, typingPause);
    }
    this.mayChangeRange = false;
    return this.base;
  }

  private moveTo(pixel: Pixel): void {
    if (this.base)
      this.onMove?.(this.context.wb.chartAirAt(this.sizedSpec, this.base.frame, pixel));
  }

  private pixelOf(event: PointerEvent): Pixel {
    const { left, top } = this.getBoundingClientRect();
    const scale = this.projected?.scale ?? 1;
    return { x: (event.clientX - left) / scale, y: (event.clientY - top) / scale };
  }

  /** A finger must rest on the handle first, so that a swipe from anywhere scrolls the page. */
  private press(event: PointerEvent): void {
    const onHandle = (event.target as Element).closest(".handle");
    const pixel = this.pixelOf(event);
    const plot = this.base?.frame.plot;
    const inPlot =
      plot &&
      pixel.x >= plot.left &&
      pixel.x <= plot.right &&
      pixel.y >= plot.top &&
      pixel.y <= plot.bottom;
    if (
      !this.onMove ||
      event.button !== 0 ||
      !(onHandle || (inPlot && event.pointerType === "mouse"))
    )
      return;
    this.aim = undefined;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const take = (): void => {
      this.resting = undefined;
      this.grip =
        onHandle && this.point
          ? { x: this.point.x - pixel.x, y: this.point.y - pixel.y }
          : { x: 0, y: 0 };
      this.requestUpdate();
    };
    this.stopResting();
    if (event.pointerType === "mouse") take();
    else this.resting = { at: pixel, timer: setTimeout(take, hold.time) };
    if (!onHandle) this.moveTo(pixel);
  }

  private stopResting(): void {
    clearTimeout(this.resting?.timer);
    this.resting = undefined;
  }

  /** A point that has been taken neither scrolls the page nor opens a menu. */
  private readonly whileHeld = {
    passive: false,
    handleEvent: (event: Event): void => {
      if (this.grip && event.cancelable) event.preventDefault();
    },
  };

  private drag(event: PointerEvent): void {
    const pixel = this.pixelOf(event);
    const from = this.resting?.at ?? pixel;
    if (Math.hypot(pixel.x - from.x, pixel.y - from.y) > hold.slack) this.stopResting();
    if (this.grip) this.moveTo({ x: pixel.x + this.grip.x, y: pixel.y + this.grip.y });
  }

  private release(): void {
    this.stopResting();
    this.grip = undefined;
    this.aim = undefined;
    this.requestUpdate();
  }

  private step(event: KeyboardEvent): void {
    const direction = keySteps[event.key];
    if (!direction || !this.point) return;
    event.preventDefault();
    const { point, aim } = this;
    const from =
      aim && Math.abs(aim.x - point.x) < aimTolerance && Math.abs(aim.y - point.y) < aimTolerance
        ? aim
        : point;
    const pixels = event.shiftKey ? keyStep.long : keyStep.short;
    this.aim = { x: from.x + direction.x * pixels, y: from.y + direction.y * pixels };
    this.moveTo(this.aim);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { say } = this.context;
    if (this.width === 0) return nothing;
    const spec = this.sizedSpec;
    const { value, error } = attempt(() => {
      const base = this.currentBase(spec);
      return { base, marks: (this.painter?.marks ?? this.context.wb.chartMarks)(spec, base.frame) };
    });
    if (error)
      return html`
        <p class="no-chart">${say("measure.noChart")}</p>
      `;
    const { base, marks } = value;
    // A point dragged against the frame may round to just outside it.
    this.point = marks.reading ?? (this.grip || this.aim ? this.point : undefined);
    return html`
      <div
        class="layers"
        @pointerdown=${this.press}
        @pointermove=${this.drag}
        @lostpointercapture=${this.release}
      >
        <div role="img" aria-label=${marks.description}>
          <div class="base" aria-hidden="true">${unsafeHTML(base.svg)}</div>
          <svg class="moving" aria-hidden="true" width=${spec.width} height=${spec.height}>
            ${patchedSvg(marks.svg)}
          </svg>
        </div>
        ${
          this.onMove && this.point
            ? html`
                <div
                  class="handle ${this.grip ? "held" : ""}"
                  @touchmove=${this.whileHeld}
                  @contextmenu=${this.whileHeld}
                  tabindex="0"
                  role="application"
                  aria-label=${say("measure.handle")}
                  @keydown=${this.step}
                  @blur=${this.release}
                ></div>
              `
            : nothing
        }
      </div>
      ${
        spec.reading && spec.range && !this.point
          ? html`
              <p class="warning">${say("measure.offChart")}</p>
            `
          : nothing
      }
      <div class="on-paper">${unsafeHTML(this.printed)}</div>
    `;
  }

  protected override updated(): void {
    // Set through the style object, which a policy without 'unsafe-inline' still allows.
    const scale = this.projected?.scale;
    const layers = this.querySelector<HTMLElement>(".layers");
    if (layers && scale) layers.style.transform = `scale(${scale})`;
    const handle = this.querySelector<HTMLElement>(".handle");
    if (handle && this.point)
      handle.style.transform = `translate(${this.point.x}px, ${this.point.y}px)`;
  }
}

define("wetbulb-chart", LiveChart);
