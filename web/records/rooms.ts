import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { define, Part } from "../base/define.js";
import { watchUnsaved } from "../base/unsaved.js";
import { Journal } from "../common/journal.js";
import { ignoreSecondTap } from "../controls/second-tap.js";
import type { Context } from "../state/context.js";
import { roomNow, unkeptDownloads } from "../storage/queries.js";
import { store } from "../storage/store.js";
import { StoreWatcher } from "../storage/watcher.js";
import type { Desk, Place, RoomsContext } from "./context.js";
import { Intake } from "./files/intake.js";
import { filesIn, takeFiles } from "./files/kinds.js";
import { filesScreen } from "./files/screen.js";
import { Keeper } from "./keeping/keeper.js";
import { restoreScreen } from "./keeping/restore-screen.js";
import { listScreen } from "./list/screen.js";
import { Standings } from "./list/standings.js";
import { LogSession } from "./logger/session.js";
import { progressBar, roomList, roomSuggestions } from "./parts.js";
import { isChanged } from "./readings/editor.js";
import { readingsScreen } from "./readings/screen.js";
import "./publish/screen.js";
import "./review/screen.js";
import "./room/page.js";
import { roundScreen } from "./round/screen.js";
import { walkScreen } from "./round/table.js";
import { Walker } from "./round/walker.js";

const list: Required<Place> = { shelf: "notebook", room: "", roomTab: "", round: "" };

function newDesk(redraw: () => void): Desk {
  const journal = new Journal(redraw);
  const desk: Desk = {
    journal,
    standings: new Standings(redraw),
    logs: new LogSession(redraw),
    intake: new Intake(redraw),
    keeper: new Keeper(journal, redraw),
    walker: new Walker(journal, redraw),
    edits: new Map(),
    redraw,
  };
  watchUnsaved(
    () =>
      desk.intake.files.length > 0 ||
      desk.keeper.work !== undefined ||
      desk.walker.unsaved.length > 0 ||
      [...desk.edits.values()].some(isChanged) ||
      unkeptDownloads(store.records).length > 0,
  );
  return desk;
}

function screenFor(context: RoomsContext): unknown {
  const { state, records, desk } = context;
  if (state.shelf === "logger") return filesScreen(context);
  if (state.shelf === "walk") return roundScreen(context);
  if (state.shelf === "readings") return readingsScreen(context);
  if (state.shelf === "review")
    return html`
      <wetbulb-review .context=${context}></wetbulb-review>
    `;
  if (state.shelf === "publish")
    return html`
      <wetbulb-publish .context=${context}></wetbulb-publish>
    `;
  if (state.shelf === "restore" && desk.keeper.offer)
    return restoreScreen(context, desk.keeper.offer);
  const walk = records.walks.get(state.round);
  if (walk) return walkScreen(context, walk);
  const room = roomNow(records, state.room);
  if (!room) return listScreen(context);
  return keyed(
    room.id,
    html`
      <wetbulb-room .context=${context} .room=${room}></wetbulb-room>
    `,
  );
}

/** The Rooms view: which of its screens is open, and the work in hand. */
export class Rooms extends Part {
  @property({ attribute: false }) context!: Context;

  private readonly watcher = new StoreWatcher(this);
  private readonly desk = newDesk(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    this.desk.logs.resume();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.desk.logs.cancel();
  }

  private get roomsContext(): RoomsContext {
    return {
      ...this.context,
      records: store.records,
      desk: this.desk,
      go: (place) => this.context.set({ ...list, ...place }),
      take: (files) => takeFiles(this.roomsContext, files),
    };
  }

  /** A new screen is read from its top, by eye or aloud. */
  protected override updated(changed: PropertyValues): void {
    const before = (changed.get("context") as Context | undefined)?.state;
    const { state } = this.context;
    if (!before || (["shelf", "room", "round"] as const).every((key) => before[key] === state[key]))
      return;
    if (this.getBoundingClientRect().top < 0) this.closest(".app")?.scrollIntoView();
    this.focusTitle();
  }

  private async focusTitle(): Promise<void> {
    const screen = this.querySelector<Part>("wetbulb-room, wetbulb-review, wetbulb-publish");
    if (screen) await screen.updateComplete;
    this.querySelector<HTMLElement>(".toolbar > h2")?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const context = this.roomsContext;
    const { say, desk, records, state } = context;
    if (!this.watcher.isOpen)
      return html`
        <div class="buttons working" role="status">${progressBar(say, Number.NaN)}</div>
      `;
    const drop = (event: DragEvent): void => {
      if ((event.target as Element).closest("input") && !event.dataTransfer?.files.length) return;
      event.preventDefault();
      context.take(filesIn(context, event.dataTransfer));
    };
    const { work } = desk.keeper;
    return html`
      <div
        class="rooms"
        @click=${ignoreSecondTap}
        @dragover=${(event: Event) => event.preventDefault()}
        @drop=${drop}
      >
        ${screenFor(context)}
        ${
          work
            ? html`
                <div class="buttons working" role="status">
                  ${progressBar(say, work.share, say(work.label))}
                </div>
              `
            : nothing
        }
        ${desk.journal.render(
          say,
          state.shelf === "notebook" || state.shelf === "readings" ? "all" : "faults",
        )}
        ${roomList(records, roomSuggestions)}
      </div>
    `;
  }
}

define("wetbulb-rooms", Rooms);

export const roomsView = (context: Context): TemplateResult => html`
  <wetbulb-rooms .context=${context}></wetbulb-rooms>
`;
