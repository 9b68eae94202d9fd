import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { hint } from "../../controls/hint.js";
import { whileOpen } from "../../controls/while-open.js";
import { type Editing, grid, quantityList } from "./grid.js";
import { dateFields, structureFields } from "./structure.js";

const columnsAtOnce = 24;
const linesOfPreamble = 2;

/** How one sheet was read, in a form that changes it. */
export class SheetEditor extends Part {
  @property({ attribute: false }) editing!: Editing;
  @state() private page = 0;
  @state() private showsPreamble = false;

  private renderPaging(total: number, [first, end]: [number, number]): unknown {
    const { say } = this.editing.context;
    if (total <= columnsAtOnce) return nothing;
    return html`
      <div class="buttons repeats">
        <button ?disabled=${first === 0} @click=${() => this.page--}>
          ${say("logger.recipe.previous")}
        </button>
        ${say("logger.recipe.shown", { first: first + 1, last: end, total })}
        <button ?disabled=${end === total} @click=${() => this.page++}>
          ${say("logger.recipe.next")}
        </button>
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { editing } = this;
    const { context, sheet } = editing;
    const { say } = context;
    const { recipe } = sheet;
    const width =
      recipe.columns.length || Math.max(0, ...sheet.grid.map(({ cells }) => cells.length));
    const hasManyKinds = recipe.quantities.length > width;
    const total = Math.max(width, recipe.quantities.length);
    const first = this.page * columnsAtOnce < total ? this.page * columnsAtOnce : 0;
    const range: [number, number] = [first, Math.min(first + columnsAtOnce, total)];
    const top = this.showsPreamble ? 0 : (recipe.headingLine || recipe.firstLine) - linesOfPreamble;
    return html`
      ${dateFields(editing)}
      ${grid(editing, hasManyKinds ? [0, Math.min(width, columnsAtOnce)] : range, top)}
      ${quantityList(editing, hasManyKinds ? range : [0, total])}${this.renderPaging(total, range)}
      ${
        (sheet.grid[0]?.line ?? top) < top
          ? html`
              <button class="quiet" @click=${() => Object.assign(this, { showsPreamble: true })}>
                ${say("logger.recipe.preamble")}
              </button>
            `
          : nothing
      }
      <details>
        <summary>${say("logger.recipe.structure")}</summary>
        ${whileOpen(() => structureFields(editing))}
      </details>
      ${sheet.fault ? nothing : sheet.notes.map(({ message }) => hint(message))}
    `;
  }
}

define("wetbulb-sheet-editor", SheetEditor);
