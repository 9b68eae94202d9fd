import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { define, Part } from "../../base/define.js";
import { dotted } from "../../base/words.js";
import { assumptions } from "../../common/assumptions.js";
import { hint } from "../../controls/hint.js";
import { chip } from "../../controls/status.js";
import { deleteReading } from "../../storage/commands/readings.js";
import type { Reading } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { editor, openEdit } from "./editor.js";
import { asRead, judged, statusOf, timeOf } from "./words.js";

const pageSize = 30;

/** Readings by hand, each to edit or delete. */
export class ReadingList extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) readings: Reading[] = [];
  @state() private shown = pageSize;

  private async focusIn(id: string, selector: string): Promise<void> {
    this.context.desk.redraw();
    await new Promise(requestAnimationFrame);
    this.querySelector<HTMLElement>(`[data-reading="${CSS.escape(id)}"] ${selector}`)?.focus();
  }

  private renderReading(reading: Reading): TemplateResult {
    const { context } = this;
    const { say, records, desk } = context;
    const { id, note } = reading;
    const open = desk.edits.get(id);
    const close = (): void => {
      desk.edits.delete(id);
      this.focusIn(id, "button");
    };
    if (open)
      return html`
        <li class="editing" data-reading=${id}>${editor(context, open, close)}</li>
      `;

    const room = records.rooms.get(reading.room);
    const then = judged(context, reading.inputs, room);
    const { air, error } = then;
    const status = statusOf(then, room);
    const named = { place: room?.name ?? "", time: timeOf(context, reading) };
    const edit = (): void => {
      desk.edits.set(id, openEdit(reading, named.place));
      this.focusIn(id, "input");
    };
    const remove = (): unknown =>
      desk.journal.run(deleteReading(id), (now) => now("readings.deleted", named));
    return html`
      <li data-reading=${id}>
        <p class="entry-head">
          <strong>${named.place || say("readings.noRoom")}</strong>
          <strong>
            ${
              air
                ? dotted(context.show(air.dryBulb, "temperature"), then.showHumidity(air))
                : error?.message
            }
          </strong>
        </p>
        ${status && status.concern !== "fine" ? chip(status) : nothing}
        ${
          note
            ? html`
                <p>${note}</p>
              `
            : nothing
        }
        ${hint(dotted(asRead(context, reading), assumptions(then)))}
        <p class="entry-head">
          <span class="hint">${named.time}</span>
          <span>
            <button class="quiet" aria-label=${say("readings.editEntry", named)} @click=${edit}>
              ${say("readings.edit")}
            </button>
            <button class="quiet" aria-label=${say("readings.deleteEntry", named)} @click=${remove}>
              ${say("readings.delete")}
            </button>
          </span>
        </p>
      </li>
    `;
  }

  protected override render(): TemplateResult {
    const { context, readings, shown } = this;
    // An open edit stays in view, also if another tab has moved or deleted its reading.
    const listed = readings.slice(0, shown);
    const elsewhere = [...context.desk.edits.values()]
      .map(({ original }) => original)
      .filter(({ id }) => !listed.some((reading) => reading.id === id));
    const more = (): void => {
      this.shown += pageSize;
    };
    return html`
      <ul class="entries">
        ${repeat(
          [...elsewhere, ...listed],
          ({ id }) => id,
          (reading) => this.renderReading(reading),
        )}
      </ul>
      ${
        readings.length > shown
          ? html`
              <button @click=${more}>${context.say("readings.more")}</button>
            `
          : nothing
      }
    `;
  }
}

define("wetbulb-readings", ReadingList);

export const readingList = (context: RoomsContext, readings: Reading[]): TemplateResult => html`
  <wetbulb-readings .context=${context} .readings=${readings}></wetbulb-readings>
`;
