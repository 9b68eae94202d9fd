import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { dotted } from "../../base/words.js";
import { type Choices, menu, textField, warningList } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import {
  deleteDownload,
  deleteLogger,
  moveDownload,
  moveLogger,
} from "../../storage/commands/loggers.js";
import { newId } from "../../storage/identity.js";
import { downloadsOf, isOfExample, loggersIn, roomCalled } from "../../storage/queries.js";
import type { Download, Logger } from "../../storage/records.js";
import { store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { loggerName } from "../logger/record.js";
import { changes } from "../logger/report/verdict.js";
import { roomSuggestions } from "../parts.js";

/** A download, or else the whole logger, on its way to another room. */
interface Move {
  download: Download | undefined;
  room: string;
  /** Nothing until one is chosen. */
  logger: string | undefined;
  newRoom: string;
  newLogger: string;
}

/** A logger's downloads, each to move or delete. */
export class Downloads extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) logger!: Logger;
  @state() private move: Move | undefined;

  private begin(download?: Download): void {
    this.move = { download, room: "", logger: undefined, newRoom: newId(), newLogger: newId() };
  }

  private renderMove(move: Move): TemplateResult {
    const { say, records, desk, go } = this.context;
    const { download } = move;
    const room = { id: move.newRoom, name: move.room };
    const there = loggersIn(records, roomCalled(records, move.room)?.id ?? "-").filter(
      ({ id }) => id !== this.logger.id,
    );
    const choices: Choices = [
      ...there.map(
        (other) =>
          [other.id, say("files.continues", { name: loggerName(records, other) })] as const,
      ),
      [move.newLogger, say("files.newLogger")],
    ];
    const [logger = move.newLogger] =
      choices.find(([id]) => id === move.logger) ?? choices[0] ?? [];
    const change = (patch: Partial<Move>): unknown =>
      Object.assign(this, { move: { ...move, ...patch } });
    const isWholeLogger =
      logger === move.newLogger && downloadsOf(records, this.logger.id).length === 1;
    const losesAdjustments =
      download && !isWholeLogger && changes(this.context, this.logger).length > 0;
    const confirm = async (): Promise<void> => {
      const command = download
        ? moveDownload(download.id, { id: logger, room })
        : moveLogger(this.logger.id, room);
      const moved = {
        name: download?.fileName ?? loggerName(records, this.logger),
        room: room.name.trim(),
      };
      if (!(await desk.journal.run(command, (now) => now("rooms.moved", moved)))) return;
      this.move = undefined;
      go({ room: roomCalled(store.records, room.name)?.id ?? "", roomTab: "readings" });
    };
    return html`
      <div class="fields roomy">
        ${textField(
          say("rooms.moveTo"),
          move.room,
          (name) => change({ room: name }),
          roomSuggestions,
        )}
        ${
          download && there.length > 0
            ? menu(say("logger.document.logger"), choices, logger, (id) => change({ logger: id }))
            : nothing
        }
      </div>
      ${losesAdjustments ? warningList([{ message: say("rooms.adjustmentsStay") }]) : nothing}
      <div class="buttons">
        ${actionButton({
          label: say("rooms.moveThere"),
          run: confirm,
          isDisabled: !move.room.trim(),
        })}
        ${actionButton(
          { label: say("readings.cancel"), run: () => Object.assign(this, { move: undefined }) },
          "quiet",
        )}
      </div>
    `;
  }

  private renderDownload(download: Download, isFixed: boolean): TemplateResult {
    const { context, move } = this;
    const { say, desk } = context;
    const named = { name: download.fileName };
    const period = say("plan.limits.between", {
      low: context.dateText(download.from),
      high: context.dateText(download.to),
    });
    const remove = (): unknown =>
      desk.journal.run(deleteDownload(download.id), (now) => now("rooms.deleted", named));
    const buttons = html`
      <span>
        <button
          class="quiet"
          aria-label=${say("rooms.moveNamed", named)}
          @click=${() => this.begin(download)}
        >
          ${say("rooms.move")}
        </button>
        <button
          class="quiet"
          aria-label=${say("plan.hygrometer.deleteNamed", named)}
          @click=${remove}
        >
          ${say("readings.delete")}
        </button>
      </span>
    `;
    return html`
      <li>
        <div class="entry-head">
          <p>
            ${download.fileName}
            <small>
              ${dotted(period, say("logger.report.readings", { count: download.rows }))}
            </small>
          </p>
          ${isFixed ? nothing : buttons}
        </div>
        ${move?.download?.id === download.id ? this.renderMove(move) : nothing}
      </li>
    `;
  }

  protected override render(): TemplateResult {
    const { logger, move } = this;
    const { say, records, desk } = this.context;
    const downloads = [...downloadsOf(records, logger.id)].sort((a, b) => b.to - a.to);
    // Made-up readings must never get into a real room.
    const isFixed = isOfExample(records, logger);
    const name = loggerName(records, logger);
    const wholeLogger = html`
      <div class="buttons">
        ${actionButton({ label: say("rooms.moveLogger"), run: () => this.begin() }, "quiet")}
        ${actionButton(
          {
            label: say("rooms.deleteLogger"),
            run: () =>
              desk.journal.run(deleteLogger(logger.id), (now) => now("rooms.deleted", { name })),
          },
          "quiet danger",
        )}
      </div>
    `;
    return html`
      <ul class="entries downloads">
        ${downloads.map((download) => this.renderDownload(download, isFixed))}
      </ul>
      ${isFixed || downloads.length === 1 ? nothing : wholeLogger}
      ${move && !move.download ? this.renderMove(move) : nothing}
    `;
  }
}

define("wetbulb-downloads", Downloads);
