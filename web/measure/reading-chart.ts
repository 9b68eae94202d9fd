import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { ChartSpec, Climate } from "../../wasm/api/index.js";
import { define, Part } from "../base/define.js";
import { notice } from "../controls/layout.js";
import "../controls/live-chart.js";
import { type Fields, fieldsAt, fieldsOf } from "../common/moved-reading.js";
import type { MeasureContext } from "../state/context.js";

/** Measure's chart. Its point moves the reading, and any run of moves can be undone. */
export class ReadingChart extends Part {
  @property({ attribute: false }) context!: MeasureContext;
  @property({ attribute: false }) spec: ChartSpec = {};

  private lastMove: { typed: Fields; moved: string } | undefined;

  /** What was typed, as long as the fields hold where the point was moved to. */
  private get typed(): Fields | undefined {
    const now = JSON.stringify(fieldsOf(this.context.state));
    return this.lastMove?.moved === now ? this.lastMove.typed : undefined;
  }

  /** The context lags a frame behind fast moves, so `typed` is settled once for each drawing. */
  private move(typed: Fields, climate: Climate): void {
    const moved = fieldsAt(this.context, climate);
    if (!moved) return;
    this.lastMove = { typed, moved: JSON.stringify(moved) };
    this.context.set(moved);
  }

  private undo(typed: Fields): void {
    this.lastMove = undefined;
    this.context.set(typed);
    this.requestUpdate();
    this.querySelector<HTMLElement>(".handle")?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const { context, typed } = this;
    const before = typed ?? fieldsOf(context.state);
    return html`
      <wetbulb-chart
        .context=${context}
        .spec=${this.spec}
        .onMove=${(climate: Climate) => this.move(before, climate)}
      ></wetbulb-chart>
      ${
        typed
          ? notice(context.say("measure.moved"), {
              label: context.say("measure.undoMove"),
              run: () => this.undo(typed),
            })
          : nothing
      }
      <p class="hint by-touch screen-only">${context.say("measure.pressAndHold")}</p>
    `;
  }
}

define("wetbulb-reading-chart", ReadingChart);
