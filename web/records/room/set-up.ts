import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { define, Part } from "../../base/define.js";
import { hint } from "../../controls/hint.js";
import { checkbox, menu, textField } from "../../controls/inputs.js";
import { actionButton, card } from "../../controls/layout.js";
import { deleteRooms, renameRoom, setUpRoom } from "../../storage/commands/rooms.js";
import { withAll, without } from "../../storage/identity.js";
import { loggersIn, roomCalled } from "../../storage/queries.js";
import { holdings, type Logger, type Room, roomKinds } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { loggerName } from "../logger/record.js";
import { roomSuggestions } from "../parts.js";
import "./adjustments.js";
import "./events.js";
import { ownLimitsForm } from "./limits.js";

/** A room's name, kind and limits, and its loggers. */
export class RoomSetUp extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) room!: Room;
  /** Nothing until it is typed over. */
  @state() private name: string | undefined;

  private renderName(): TemplateResult {
    const { room } = this;
    const { say, records, desk } = this.context;
    const typed = this.name ?? room.name;
    const other = room.isExample ? undefined : roomCalled(records, typed);
    const isMerge = other !== undefined && other.id !== room.id;
    const to = isMerge ? other.name : typed.trim();
    const rename = async (): Promise<void> => {
      if (
        await desk.journal.run(renameRoom(room.id, to), (now) =>
          now("rooms.renamed", { from: room.name, to }),
        )
      )
        this.name = undefined;
    };
    const label = isMerge ? say("rooms.merge", { name: to }) : say("rooms.rename");
    return html`
      <div class="fields level roomy">
        ${textField(
          say("rooms.name"),
          typed,
          (name) => Object.assign(this, { name }),
          roomSuggestions,
        )}
        ${actionButton({ label, run: rename, isDisabled: !to || to === room.name })}
      </div>
      ${hint(say("rooms.mergeHint"))}
    `;
  }

  private renderHoldings(): TemplateResult {
    const { room } = this;
    const { say, desk } = this.context;
    const box = (holding: Room["holds"][number]): TemplateResult =>
      checkbox(say(`rooms.holdings.${holding}`), room.holds.includes(holding), (isTicked) =>
        desk.journal.run(
          setUpRoom(room.id, ({ holds }) => ({
            holds: isTicked ? withAll(holds, [holding]) : without(holds, holding),
          })),
          (now) => now("rooms.changed", { name: room.name }),
        ),
      );
    return html`
      <fieldset class="wide holdings">
        <legend>${say("rooms.holds")}</legend>
        ${holdings.map(box)}
      </fieldset>
      <p class="wide hint">${say("risks.notHeld")}</p>
    `;
  }

  private renderRoom(): TemplateResult {
    const { context, room } = this;
    const { say, desk } = context;
    const named = { name: room.name };
    const setKind = (kind: string): unknown =>
      desk.journal.run(setUpRoom(room.id, { kind: kind as Room["kind"] }), (now) =>
        now("rooms.changed", named),
      );
    const remove = async (): Promise<void> => {
      if (await desk.journal.run(deleteRooms([room.id]), (now) => now("rooms.deleted", named)))
        context.go({});
    };
    return html`
      ${this.renderName()}
      <div class="fields">
        <div class="wide">
          ${menu(
            say("rooms.kind"),
            roomKinds.map((kind) => [kind, say(`rooms.kinds.${kind}`)]),
            room.kind,
            setKind,
          )}
        </div>
        ${
          room.kind === "outdoors" ? nothing : [this.renderHoldings(), ownLimitsForm(context, room)]
        }
      </div>
      ${actionButton({ label: say("rooms.delete"), run: remove }, "quiet danger")}
    `;
  }

  private renderLogger(logger: Logger): TemplateResult {
    const { context } = this;
    return card(
      html`
        <wetbulb-adjustments .context=${context} .logger=${logger}></wetbulb-adjustments>
        ${logger.limits ? html`<div class="fields">${ownLimitsForm(context, this.room, logger)}</div>` : nothing}
      `,
      { title: context.say("rooms.logger", { name: loggerName(context.records, logger) }) },
    );
  }

  protected override render(): TemplateResult {
    const loggers = loggersIn(this.context.records, this.room.id);
    return html`
      <div class="beside-list">
        ${card(this.renderRoom())}
        <div>
          ${card(
            html`
              <wetbulb-events .context=${this.context} .room=${this.room}></wetbulb-events>
            `,
            { title: this.context.say("events.title") },
          )}
          ${repeat(
            loggers,
            ({ id }) => id,
            (logger) => this.renderLogger(logger),
          )}
        </div>
      </div>
    `;
  }
}

define("wetbulb-room-set-up", RoomSetUp);
