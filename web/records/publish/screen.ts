import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import type { Label } from "../../base/words.js";
import { hint } from "../../controls/hint.js";
import { checkbox } from "../../controls/inputs.js";
import { actionButton, card } from "../../controls/layout.js";
import { saveFile } from "../../controls/save.js";
import { ownRooms } from "../../storage/queries.js";
import type { Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { byName, pageHead } from "../parts.js";
import { publishedFile } from "./file.js";

/** Chooses the rooms for the board, and saves their file. */
export class PublishScreen extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @state() private leftOut = new Set<string>();
  @state() private status: "working" | Label | undefined;

  /** The example's only where there are no others, to try a board out. */
  private get offered(): Room[] {
    const { records } = this.context;
    const own = ownRooms(records);
    return (own.length > 0 ? own : [...records.rooms.values()]).sort(byName);
  }

  private async save(chosen: Room[]): Promise<void> {
    this.status = "working";
    try {
      const text = JSON.stringify(await publishedFile(this.context, chosen));
      saveFile("wetbulb-board.json", new Blob([text], { type: "application/json" }));
      this.status = "publish.saved";
    } catch {
      this.status = "rooms.rowsUnreadable";
    }
  }

  private choose(ids: string[], isOn: boolean): void {
    const others = [...this.leftOut].filter((id) => !ids.includes(id));
    this.leftOut = new Set(isOn ? others : [...others, ...ids]);
    if (this.status !== "working") this.status = undefined;
  }

  protected override render(): TemplateResult {
    const { context, offered, leftOut, status } = this;
    const { say } = context;
    const chosen = offered.filter(({ id }) => !leftOut.has(id));
    const save = {
      label: say("publish.save", { count: chosen.length }),
      run: () => this.save(chosen),
      isDisabled: chosen.length === 0 || status === "working",
    };
    const all = (isOn: boolean): void =>
      this.choose(
        offered.map(({ id }) => id),
        isOn,
      );
    return html`
      ${pageHead(context, say("publish.title"))}
      ${card(html`
        <p class="prose">${say("publish.about")}</p>
        ${checkbox(
          html`
            <strong>${say("rooms.back")}</strong>
          `,
          chosen.length === offered.length,
          all,
        )}
        <div class="fields checks">
          ${offered.map(({ id, name }) =>
            checkbox(name, !leftOut.has(id), (isOn) => this.choose([id], isOn)),
          )}
        </div>
        ${hint(say("publish.holds"))}
        <div class="buttons">${actionButton(save, "primary")}</div>
        <p role="status">${status && say(status === "working" ? "logger.working" : status)}</p>
      `)}
    `;
  }
}

define("wetbulb-publish", PublishScreen);
