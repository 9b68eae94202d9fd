import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { TimeFrame, Track } from "../../../wasm/api/index.js";
import { define } from "../../base/define.js";
import { dotted } from "../../base/words.js";
import type { Context } from "../../state/context.js";
import type { Readings } from "../logger/service.js";
import { Drawings } from "./drawings.js";

/** A shorter drag, in pixels, is a click. */
const leastSelection = 8;

/** The index of the reading nearest to `time`. */
function nearest({ time: times }: Track, time: number): number {
  let [low, high] = [0, times.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? 0) < time) low = middle;
    else high = middle;
  }
  return Math.abs((times[low] ?? 0) - time) <= Math.abs((times[high] ?? 0) - time) ? low : high;
}

/** Graphs over one period, with a cursor that reads them all and a drag that zooms them. */
export class Graphs extends Drawings {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) frame!: TimeFrame;
  /** The cursor steps along the first. */
  @property({ attribute: false }) sensors: (Readings & { name: string })[] = [];
  @property({ attribute: false }) onZoom: (period: [number, number]) => void = () => {};
  @state() private cursor: number | undefined;
  @state() private dragStart: number | undefined;

  private get lead(): Track | undefined {
    const [first] = this.sensors;
    return first?.relativeHumidity.time.length ? first.relativeHumidity : first?.dryBulb;
  }

  private get timePerPixel(): number {
    const { times, pixels } = this.frame;
    return (times[1] - times[0]) / (pixels[1] - pixels[0]);
  }

  private get shownCursor(): number | undefined {
    const { cursor, frame } = this;
    return cursor !== undefined && cursor >= frame.times[0] && cursor <= frame.times[1]
      ? cursor
      : undefined;
  }

  private timeAt(event: PointerEvent): number {
    const { times, pixels } = this.frame;
    const time =
      times[0] +
      (event.clientX - this.getBoundingClientRect().left - pixels[0]) * this.timePerPixel;
    return Math.min(Math.max(time, times[0]), times[1]);
  }

  /** Within a gap the cursor stays where it was put, and reads nothing. */
  private point(event: PointerEvent): void {
    const time = this.timeAt(event);
    const reading = this.lead?.time[nearest(this.lead, time)];
    this.cursor =
      reading !== undefined &&
      (this.isRead(this.lead, time) || Math.abs(reading - time) < 3 * this.timePerPixel)
        ? reading
        : time;
  }

  private press(event: PointerEvent): void {
    this.point(event);
    if (event.pointerType !== "mouse" || event.button !== 0) return;
    this.dragStart = this.timeAt(event);
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  private release(event: PointerEvent): void {
    const [start, end] = [this.dragStart, this.timeAt(event)];
    this.dragStart = undefined;
    if (start !== undefined && Math.abs(end - start) > leastSelection * this.timePerPixel)
      this.onZoom([Math.min(start, end), Math.max(start, end)]);
  }

  private zoom(factor: number): void {
    const [start, end] = this.frame.times;
    const centre = this.shownCursor ?? (start + end) / 2;
    this.onZoom([centre - (factor * (end - start)) / 2, centre + (factor * (end - start)) / 2]);
  }

  private step(event: KeyboardEvent): void {
    const { lead } = this;
    if (!lead || event.ctrlKey || event.metaKey || event.altKey) return;
    const count = lead.time.length;
    const far = Math.ceil(count / 20);
    const move = {
      ArrowRight: 1,
      ArrowLeft: -1,
      ArrowUp: 1,
      ArrowDown: -1,
      PageUp: far,
      PageDown: -far,
      End: count,
      Home: -count,
    }[event.key];
    const factor = { "+": 1 / 3, "=": 1 / 3, "-": 3 }[event.key];
    if (move || factor) event.preventDefault();
    if (factor) this.zoom(factor);
    if (move)
      this.cursor =
        lead.time[
          Math.min(
            Math.max(
              (this.shownCursor === undefined ? -1 : nearest(lead, this.shownCursor)) + move,
              0,
            ),
            count - 1,
          )
        ];
  }

  private isRead(track: Track | undefined, time: number): boolean {
    if (!track?.time.length) return false;
    const i = nearest(track, time);
    const at = track.time[i] ?? 0;
    return (
      Math.abs(at - time) <= 60e3 ||
      (time > at ? !track.gapAfter[i] : i > 0 && !track.gapAfter[i - 1])
    );
  }

  private readout(time: number): string {
    const { context } = this;
    const value = (track: Track, dimension: "temperature" | "percent"): string =>
      this.isRead(track, time)
        ? context.show(track.value[nearest(track, time)] ?? 0, dimension)
        : "–";
    const airs = this.sensors.map(({ name, dryBulb, relativeHumidity }) => {
      const message = context.say("app.air", {
        temperature: value(dryBulb, "temperature"),
        humidity: value(relativeHumidity, "percent"),
      });
      return this.sensors.length > 1
        ? context.say("app.about", { subject: name, message })
        : message;
    });
    return dotted(context.clockText(time), ...airs);
  }

  protected override render(): unknown {
    const { say } = this.context;
    if (!this.images.some(Boolean)) return nothing;
    const { shownCursor, frame } = this;
    const text = shownCursor === undefined ? say("logger.graphs.hint") : this.readout(shownCursor);
    return html`
      <div class="graphs">
        ${super.render()}
        ${
          shownCursor === undefined
            ? nothing
            : html`
                <div class="cursor"></div>
              `
        }
        <div
          class="reader"
          role="slider"
          tabindex="0"
          aria-label=${say("logger.graphs.cursor")}
          aria-valuemin=${frame.times[0]}
          aria-valuemax=${frame.times[1]}
          aria-valuenow=${shownCursor ?? frame.times[0]}
          aria-valuetext=${text}
          @pointerdown=${this.press}
          @pointermove=${this.point}
          @pointerup=${this.release}
          @keydown=${this.step}
        ></div>
      </div>
      <div class="readout repeats ${shownCursor === undefined ? "" : "is-reading"}">
        <p>${text}</p>
        <button aria-label=${say("logger.graphs.zoomIn")} @click=${() => this.zoom(1 / 3)}>
          +
        </button>
        <button aria-label=${say("logger.graphs.zoomOut")} @click=${() => this.zoom(3)}>−</button>
      </div>
    `;
  }

  protected override updated(): void {
    super.updated();
    const line = this.querySelector<HTMLElement>(".cursor");
    if (!line) return;
    const { shownCursor, dragStart = shownCursor, frame } = this;
    if (shownCursor === undefined || dragStart === undefined) return;
    // Set through the style object, which a policy without 'unsafe-inline' still allows.
    line.style.left = `${frame.pixels[0] + (Math.min(shownCursor, dragStart) - frame.times[0]) / this.timePerPixel}px`;
    line.style.width = `${Math.abs(shownCursor - dragStart) / this.timePerPixel}px`;
  }
}

define("wetbulb-graphs", Graphs);
