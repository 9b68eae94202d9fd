import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { define, Part } from "../../base/define.js";
import { assumptions } from "../../common/assumptions.js";
import { fieldName } from "../../common/field-name.js";
import { headline } from "../../common/headline.js";
import { hint } from "../../controls/hint.js";
import { keepFocus, messageFor, numberField, textOf, warningList } from "../../controls/inputs.js";
import { verdict } from "../../controls/status.js";
import type { Context } from "../../state/context.js";
import { dimensionOf } from "../../state/reading.js";
import type { Stop } from "../../storage/commands/walks.js";
import { loggersIn, readingsIn, roomCalled, roomName } from "../../storage/queries.js";
import type { Reading, Room } from "../../storage/records.js";
import { store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { roomSuggestions } from "../parts.js";
import { isAllSound, savedNotice } from "../readings/saving.js";
import { airText, judged, statusOf, timeOf } from "../readings/words.js";
import { moreOnRound } from "./more.js";
import { indexOf, readingAt, roomsOn, skippedRooms, stopAt } from "./stops.js";
import { type Draft, hasDigits, hasNewRemarks, type OpenWalk } from "./walker.js";

/** One stop of a walk: its room, two fields, the result, and three buttons that keep their places. */
export class StopForm extends Part {
  @property({ attribute: false }) context!: RoomsContext;

  private open: OpenWalk | undefined;
  private draft: Draft | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    // A phone's keyboard comes up some time after the focus.
    window.visualViewport?.addEventListener("resize", this.keepInView);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.visualViewport?.removeEventListener("resize", this.keepInView);
  }

  protected override willUpdate(): void {
    const { walker } = this.context.desk;
    this.open = walker.open(store.records);
    this.draft = this.open && walker.draftAt(store.records, this.open);
  }

  protected override async firstUpdated(): Promise<void> {
    await new Promise(requestAnimationFrame);
    if (!this.matches(":focus-within")) this.fields[0]?.focus();
  }

  /** In the order in which they are filled. */
  private get fields(): HTMLInputElement[] {
    return [...this.querySelectorAll<HTMLInputElement>(".round-place input, .pair input")];
  }

  private get focusedField(): HTMLInputElement | undefined {
    return this.fields.find((field) => field.matches(":focus"));
  }

  /** With the room at the top, the result and the buttons fit above a phone's keyboard. */
  private readonly keepInView = (): void => {
    const row = this.querySelector(".round-buttons")?.getBoundingClientRect();
    const { offsetTop = 0, height = window.innerHeight } = window.visualViewport ?? {};
    const isCut =
      row && (this.getBoundingClientRect().top < offsetTop || row.bottom > offsetTop + height);
    if (isCut && this.focusedField) this.scrollIntoView({ block: "start" });
  };

  /** The place among `fields` of the empty one that "Next" leads to. Without one, the button saves. */
  private nextField(draft: Draft, { walk }: OpenWalk): number {
    const isRead = !draft.isNewRoom && readingAt(store.records, walk.id, draft.room.id);
    if (isRead && !hasDigits(draft) && hasNewRemarks(draft)) return -1;
    const { firstValue, secondValue } = draft.inputs;
    const areEmpty = [
      ...(draft.isNewRoom ? [!draft.room.name.trim()] : []),
      ...[firstValue, secondValue].map(Number.isNaN),
    ];
    const { fields, focusedField } = this;
    const elsewhere = areEmpty.findIndex(
      (isEmpty, i) => isEmpty && (!focusedField || fields[i] !== focusedField),
    );
    return elsewhere >= 0 ? elsewhere : areEmpty.indexOf(true);
  }

  /** A phone keeps its keyboard only if the focus moves within the touch. */
  private showNextStop(): void {
    this.drawNow();
    for (const field of this.querySelectorAll<Part>("wetbulb-number")) field.drawNow();
    (this.fields[0] ?? this.querySelector<HTMLElement>(".round-place"))?.focus();
  }

  private goTo(stop: Stop): void {
    if (this.open) this.context.desk.walker.goTo(this.open.walk.id, stop);
    this.showNextStop();
  }

  private readonly goOn = (): void => {
    const { context, open, draft } = this;
    if (!open || !draft) return;
    const next = this.fields[this.nextField(draft, open)];
    if (next) next.focus();
    else if (context.desk.walker.isStale(open)) context.desk.redraw();
    else if (
      isAllSound(this) &&
      (!hasDigits(draft) || judged(context, draft.inputs, undefined).air)
    ) {
      context.desk.walker.save(store.records, open, draft);
      this.showNextStop();
    }
  };

  private lastReading(room: Room | undefined, { walk }: OpenWalk): string {
    const { context } = this;
    const [last] = room ? readingsIn(store.records, room.id) : [];
    if (!last)
      return room && loggersIn(store.records, room.id).length === 0
        ? context.say("round.noLast")
        : "";
    const said = { air: airText(judged(context, last.inputs, room)), time: timeOf(context, last) };
    return context.say(last.walk === walk.id ? "round.alreadyRead" : "round.last", said);
  }

  private renderPlace(open: OpenWalk, draft: Draft, room: Room | undefined): TemplateResult {
    const { say, desk } = this.context;
    const number = indexOf(store.records, open.walk, open.stop) + 1;
    const rename = (event: Event): void =>
      desk.walker.change(draft, { room: { ...draft.room, name: textOf(event) } });
    const place = draft.isNewRoom
      ? html`
          <label class="round-place">
            <span class="count">${say("round.newRoom", { number })}</span>
            <input
              list=${roomSuggestions}
              autocomplete="off"
              enterkeyhint="next"
              .value=${live(draft.room.name)}
              @input=${rename}
            />
          </label>
        `
      : html`
          <p class="round-place">
            <strong>${room?.name}</strong>
            <span class="count">
              ${say("round.position", { number, total: roomsOn(store.records, open.walk).length })}
            </span>
          </p>
        `;
    return html`
      <div aria-live="polite" aria-atomic="true">
        ${place}
        <p class="hint">${this.lastReading(room, open)}</p>
      </div>
    `;
  }

  private renderPair(draft: Draft, now: Context): TemplateResult {
    const { context } = this;
    const field = (slot: "first" | "second", partner: "first" | "second"): TemplateResult =>
      numberField(
        context,
        fieldName(context, draft.inputs[slot], draft.inputs[partner]),
        dimensionOf(context.wb, draft.inputs[slot]),
        draft.inputs[`${slot}Value`],
        (value) =>
          context.desk.walker.change(draft, {
            inputs: { ...draft.inputs, [`${slot}Value`]: value },
          }),
        messageFor(now.error, draft.inputs[slot]),
        { optional: true },
      );
    return html`
      <div class="pair">${field("first", "second")} ${field("second", "first")}</div>
    `;
  }

  private renderEnd({ walk }: OpenWalk): TemplateResult {
    const { say } = this.context;
    const left = skippedRooms(store.records, walk).map(({ name }) => name);
    return html`
      <p class="round-place" tabindex="-1">
        <strong>${say("round.end", { name: walk.name })}</strong>
      </p>
      <p class="hint">
        ${left.length > 0 ? say("round.unread", { places: left.join(", ") }) : say("round.allRead")}
      </p>
      <button @click=${() => this.goTo({ room: "", isAdding: true })}>${say("round.add")}</button>
    `;
  }

  private renderSaved(): unknown {
    const { context } = this;
    const { walker } = context.desk;
    const { saved } = walker;
    const words = ({ room, inputs }: Reading): string =>
      context.say(saved?.isReplacement ? "round.replaced" : "round.saved", {
        place: roomName(store.records, room),
        air: airText(judged(context, inputs, undefined)),
      });
    const undo = async (): Promise<void> => {
      await walker.undoSave();
      this.showNextStop();
    };
    const id = saved?.done.changes.find(({ table, after }) => table === "readings" && after)?.id;
    return savedNotice(context, id, words, undo);
  }

  private renderButtons(open: OpenWalk, draft: Draft | undefined): TemplateResult {
    const { say } = this.context;
    const index = indexOf(store.records, open.walk, open.stop);
    const at = (step: number): Stop => stopAt(store.records, open.walk, index + step);
    const button = (
      label: string,
      run: () => void,
      isEnabled: boolean,
      kind = "",
    ): TemplateResult => html`
      <button class=${kind} ?disabled=${!isEnabled} @pointerdown=${keepFocus} @click=${run}>
        ${label}
      </button>
    `;
    const isComplete = !draft || this.nextField(draft, open) < 0;
    return html`
      <div class="round-buttons">
        ${button(say("round.back"), () => this.goTo(at(-1)), index > 0)}
        ${button(
          say("round.skip"),
          () => this.goTo(at(open.stop.isAdding ? 0 : 1)),
          Boolean(draft),
        )}
        ${button(
          say(isComplete ? "round.save" : "round.next"),
          this.goOn,
          Boolean(draft),
          draft ? "primary go-on" : "go-on",
        )}
      </div>
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { context, open, draft } = this;
    if (!open) return nothing;
    const room = draft?.isNewRoom
      ? roomCalled(store.records, draft.room.name)
      : store.records.rooms.get(open.stop.room);
    const now = draft && judged(context, draft.inputs, room);
    const status = now && statusOf(now, room);
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" && !event.repeat && this.focusedField) this.goOn();
    };
    const form = draft &&
      now && [this.renderPlace(open, draft, room), keyed(draft.id, this.renderPair(draft, now))];
    // Until there is a result, the last save stands where it will be.
    return html`
      <div class="round-form" @keydown=${onKey} @focusin=${this.keepInView}>
        ${form ?? this.renderEnd(open)}
      </div>
      <div class="round-outcome" role="status">
        ${now?.air ? headline(now) : this.renderSaved()}
      </div>
      ${this.renderButtons(open, draft)}
      <div role="status">
        ${now?.air && status ? verdict(context.say, status) : nothing}
        ${warningList((now?.air ? now.glance.remarks : []).map((message) => ({ message })))}
      </div>
      ${now ? hint(assumptions(now)) : nothing}
      ${draft ? moreOnRound(context, open, draft, (stop) => this.goTo(stop)) : nothing}
    `;
  }
}

define("wetbulb-stop", StopForm);
