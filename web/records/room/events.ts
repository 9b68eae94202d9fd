import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { today } from "../../base/words.js";
import { dateField, withinCalendar } from "../../controls/date-field.js";
import { hint } from "../../controls/hint.js";
import { textField } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import { setUpRoom } from "../../storage/commands/rooms.js";
import { withAll, without } from "../../storage/identity.js";
import type { Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";

type RoomEvent = Room["events"][number];

const longestLabel = 80;

/** What happened in a room and when, to be marked on its graphs. */
export class Events extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) room!: Room;
  @state() private time = Date.parse(today());
  @state() private label = "";

  private textOf({ time, label }: RoomEvent): string {
    const { say, dateText } = this.context;
    return say("app.about", { subject: dateText(withinCalendar(time)), message: label });
  }

  private async add(): Promise<void> {
    const event = { time: this.time, label: this.label.trim().slice(0, longestLabel) };
    const command = setUpRoom(this.room.id, ({ events }) => ({ events: withAll(events, [event]) }));
    const name = this.textOf(event);
    if (await this.context.desk.journal.run(command, (now) => now("events.added", { name })))
      this.label = "";
  }

  private renderEvent(event: RoomEvent): TemplateResult {
    const { say, desk } = this.context;
    const name = this.textOf(event);
    const remove = (): unknown =>
      desk.journal.run(
        setUpRoom(this.room.id, ({ events }) => ({ events: without(events, event) })),
        (now) => now("rooms.deleted", { name }),
      );
    return html`
      <div class="saved">
        <p>${name}</p>
        <button
          class="quiet"
          aria-label=${say("plan.hygrometer.deleteNamed", { name })}
          @click=${remove}
        >
          ${say("readings.delete")}
        </button>
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { say } = this.context;
    return html`
      ${hint(say("events.hint"))}
      ${[...this.room.events]
        .sort((a, b) => a.time - b.time)
        .map((event) => this.renderEvent(event))}
      <div class="fields level roomy">
        ${dateField(say("events.date"), this.time, (time) => Object.assign(this, { time }))}
        ${textField(say("events.label"), this.label, (label) => Object.assign(this, { label }))}
        ${actionButton({
          label: say("events.add"),
          run: () => this.add(),
          isDisabled: Number.isNaN(this.time) || !this.label.trim(),
        })}
      </div>
    `;
  }
}

define("wetbulb-events", Events);
