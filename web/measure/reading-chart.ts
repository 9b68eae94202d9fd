import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { ChartSpec, Climate } from "../../wasm/api/index.js";
import { define, Part } from "../base/define.js";
import { notice } from "../controls/layout.js";
import "../controls/live-chart.js";
import type { MeasureContext } from "../state/context.js";
import { attempt, digitsFor, dimensionOf, readingOf } from "../state/reading.js";
import { pick, type State } from "../state/state.js";

type Fields = Partial<State>;

const fieldsOf = (state: State): Fields =>
  pick(state, ["first", "firstValue", "second", "secondValue"]);

/** The fields for a dragged point, rounded so that typing them gives the same answer. */
function fieldsAt(context: MeasureContext, climate: Climate): Fields | undefined {
  const { wb, state, site, options, units } = context;
  const air = attempt(() => wb.solve({ ...climate, ...site }, options)).value;
  const exact = digitsFor(wb, state, air);
  const rounded = [state.first, state.second].map((id, i) => {
    const dimension = dimensionOf(wb, id);
    return (
      attempt(() =>
        wb.parse(context.format(exact[i] as number, dimension).number, dimension, units),
      ).value ?? Number.NaN
    );
  });
  // On the saturation curve, rounding may step over the edge.
  const saturated = climate.relativeHumidity === 100 && rounded[0] !== rounded[1];
  return (saturated ? [exact] : [rounded, exact])
    .map(([firstValue, secondValue]) => ({ ...fieldsOf(state), firstValue, secondValue }))
    .find((fields) => readingOf(context, { ...state, ...fields } as State).air);
}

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
