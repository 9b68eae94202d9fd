import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { define, Part } from "../../base/define.js";
import type { Label } from "../../base/words.js";
import { hint } from "../../controls/hint.js";
import { entryField } from "../../controls/inputs.js";
import { actionButton, card } from "../../controls/layout.js";
import { saveCsv } from "../../controls/save.js";
import { chip, verdict } from "../../controls/status.js";
import type { Context } from "../../state/context.js";
import { commentOnBuilding, commentOnRoom } from "../../storage/commands/comments.js";
import { type Comment, CommentDrafts } from "../comments.js";
import type { RoomsContext } from "../context.js";
import { buildingStatus, roomsOfBuilding } from "../list/building.js";
import { statusOfLine } from "../list/line.js";
import type { Line } from "../list/standings.js";
import { extentOfAll, twelveMonthsTo } from "../list/standings.js";
import { yearMenu } from "../list/year-menu.js";
import { changeLabel } from "../logger/report/contrast.js";
import type { PaperDocument } from "../logger/report/paper.js";
import { printDocument, saveDocument } from "../logger/report/paper.js";
import { workStatus } from "../logger/status.js";
import { fileNameFor, pageHead } from "../parts.js";
import { reviewDocument } from "./document.js";
import { gatherPages } from "./gather.js";
import { reviewCsv } from "./table.js";

/** The form from which the annual review is printed or saved. */
export class ReviewScreen extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  private readonly comments = new CommentDrafts();
  @state() private isWorking = false;

  private get lines(): Line[] {
    return roomsOfBuilding(this.context.desk.standings.allLines(this.context));
  }

  /** That in which most of the twelve months lie. */
  private get year(): string {
    const last = new Date(this.context.desk.standings.until(this.context));
    return String(last.getUTCFullYear() - (last.getUTCMonth() < 6 ? 1 : 0));
  }

  /** Without a room's id, that on the building. */
  private commentOn(id: string): Comment {
    const { year } = this;
    const { rooms, reviews } = this.context.records;
    return {
      key: `${year} ${id}`,
      stored: (id ? rooms.get(id)?.reviewComments[year] : reviews.get(year)?.comment) ?? "",
      command: (rewrite) =>
        id ? commentOnRoom(id, year, rewrite) : commentOnBuilding(year, rewrite),
    };
  }

  private async withDocument(use: (context: Context, paper: PaperDocument) => void): Promise<void> {
    if (this.isWorking) return;
    const { context, lines } = this;
    const until = context.desk.standings.until(context);
    const [from, end] = twelveMonthsTo(until);
    // The rest of the current month is no gap.
    const period = { from, to: Math.max(from, Math.min(end, extentOfAll(context)[1])) };
    const ids = ["", ...lines.map(({ room }) => room.id)];
    const comments = new Map(ids.map((id) => [id, this.comments.textOf(this.commentOn(id))]));
    this.isWorking = true;
    const pages = await gatherPages(
      context,
      lines.map(({ room }) => room),
      period,
      () => this.isConnected,
    ).finally(() => {
      this.isWorking = false;
    });
    if (pages)
      use(
        context,
        reviewDocument(context, {
          lines,
          until,
          period,
          pages,
          commentOn: (id) => comments.get(id) ?? "",
        }),
      );
  }

  private renderComment(id: string, label: string): TemplateResult {
    return this.comments.field(this.context, label, this.commentOn(id));
  }

  private renderRoom(line: Line): TemplateResult {
    const { context } = this;
    const { room } = line;
    const { say } = context;
    return html`
      <li>
        <div class="entry-head">
          <p>${room.name}</p>
          ${chip(statusOfLine(context, line))}
        </div>
        ${
          room.whatIf
            ? hint(
                say("app.about", {
                  subject: say("rooms.tabs.whatIf"),
                  message: changeLabel(context, room.whatIf),
                }),
              )
            : nothing
        }
        ${this.renderComment(room.id, say("review.roomComment", { name: room.name }))}
      </li>
    `;
  }

  protected override render(): TemplateResult {
    const { context, lines } = this;
    const { say, state, desk } = context;
    const status = buildingStatus(context, lines);
    const isDisabled =
      this.isWorking ||
      lines.length === 0 ||
      lines.some(({ standing, fault }) => !standing && !fault);
    const action = (label: Label, run: () => unknown, kind = ""): TemplateResult =>
      actionButton({ label: say(label), run, isDisabled }, kind);
    const name = fileNameFor(
      state.institution || say("app.views.records"),
      say("review.documentTitle"),
    );
    const building = html`
      ${status ? verdict(say, status) : nothing} ${hint(say("review.about"))}
      <div class="fields roomy">
        ${yearMenu(context)}
        ${entryField(say("logger.document.institution"), state.institution, (institution) =>
          context.commit({ institution: institution.slice(0, 150) }),
        )}
      </div>
      ${this.renderComment("", say("review.comment", { year: this.year }))}
      <div class="buttons">
        ${action("logger.print", () => this.withDocument(printDocument), "primary")}
        ${action("logger.document.save", () => this.withDocument(saveDocument))}
        ${action("review.csv", () => saveCsv(name, reviewCsv(context, lines)))}
      </div>
    `;
    return html`
      ${pageHead(context, say("review.title"))} ${workStatus(context, desk.logs)}
      <div class="beside-list">
        ${card(building)}
        ${card(html`
          <ul class="entries review-rooms">
            ${repeat(
              lines,
              ({ room }) => room.id,
              (line) => this.renderRoom(line),
            )}
          </ul>
        `)}
      </div>
    `;
  }
}

define("wetbulb-review", ReviewScreen);
