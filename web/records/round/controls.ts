import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../base/define.js";
import { enteredEvent, readingAround, readingFields } from "../../common/reading-fields.js";
import { keepFocus } from "../../controls/inputs.js";
import type { Context } from "../../state/context.js";
import { pick } from "../../state/state.js";
import { commit, StoredPart } from "../../storage/collection.js";
import { askForPersistence } from "../../storage/persistence.js";
import { contextFor } from "../notebook/entry.js";
import type { Entry, Progress } from "../notebook/format.js";
import { storedEntries } from "../notebook/store.js";
import {
  areRemarksSound,
  flagsFor,
  newEntry,
  noRemarks,
  notSaved,
  type Outcome,
  outcomeNotice,
  remarkFields,
} from "../readings/saving.js";
import { airText } from "../readings/words.js";
import type { RoundHeading } from "./heading.js";
import {
  afterReading,
  type CurrentWalk,
  currentWalk,
  emptyFields,
  finishWalk,
  storedProgress,
  storedWalks,
} from "./walks.js";

/** Under Measure's result on a round: the buttons that move it on. */
export class RoundControls extends StoredPart {
  @property({ attribute: false }) context!: Context;
  @state() private remarks = noRemarks;
  @state() private outcome: Outcome | undefined;

  private listening: AbortController | undefined;
  private drawnWalk: string | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.listening = new AbortController();
    const { signal } = this.listening;
    const reading = readingAround(this);
    reading?.addEventListener(enteredEvent, () => this.save(), { signal });
    reading?.addEventListener("focusin", (event) => this.onFocus(event), { signal });
    // A phone's keyboard comes up some time after the focus.
    window.visualViewport?.addEventListener("resize", () => this.keepInView(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
    this.outcome = undefined;
  }

  private get heading(): RoundHeading | null | undefined {
    return readingAround(this)?.querySelector<RoundHeading>("wetbulb-round-heading");
  }

  /** The fields of one place, in the order in which they are filled. */
  private get fields(): HTMLInputElement[] {
    const newPlace = this.heading?.field;
    return [...(newPlace ? [newPlace] : []), ...readingFields(this)];
  }

  private get focusedField(): HTMLInputElement | undefined {
    return this.fields.find((field) => field === (this.getRootNode() as ShadowRoot).activeElement);
  }

  private onFocus(event: Event): void {
    // The button keeps its meaning when the keyboard's focus moves on to it.
    if (!this.fields.includes(event.target as HTMLInputElement)) return;
    this.keepInView();
    this.requestUpdate();
  }

  /** With the place at the top, the result and the button fit above a phone's keyboard. */
  private keepInView(): void {
    const row = this.querySelector(".round-buttons")?.getBoundingClientRect();
    const top = this.heading?.getBoundingClientRect().top ?? 0;
    const { offsetTop = 0, height = window.innerHeight } = window.visualViewport ?? {};
    if (row && this.focusedField && (top < offsetTop || row.bottom > offsetTop + height))
      this.heading?.scrollIntoView({ block: "start" });
  }

  /** The empty field that "Next" leads to. Where there is none, the button saves. */
  private get nextField(): HTMLInputElement | undefined {
    const { fields, focusedField } = this;
    const { firstValue, secondValue } = this.context.state;
    const [first, second] = readingFields(this);
    const isEmpty = (field: HTMLInputElement): boolean => {
      if (field === first || field === second)
        return Number.isNaN(field === first ? firstValue : secondValue);
      return field.value.trim() === "";
    };
    return fields.find((field) => field !== focusedField && isEmpty(field));
  }

  private focusFirstField(): void {
    // A phone keeps its keyboard only if the focus moves within the touch.
    this.heading?.drawNow();
    this.fields[0]?.focus();
  }

  /** Returns the entry, if it was saved. */
  private save(): Entry | undefined {
    const { context, remarks } = this;
    const { wb } = context;
    const current = currentWalk(wb);
    if (!current) return undefined;
    const newPlace = this.heading?.field;
    const place = current.place ?? newPlace?.value.trim();
    if (!place) newPlace?.focus();
    else if (!context.air) this.nextField?.focus();
    if (!place || !context.air || !areRemarksSound(this)) return undefined;

    const entry = newEntry(context, place, remarks, current.walk.id);

    const undoing = commit([storedEntries.put(entry)], afterReading(wb, current, entry));
    if (!undoing) {
      this.outcome = notSaved;
      return undefined;
    }
    const undo = (): void => {
      commit(undoing);
      context.set(pick(context.state, ["first", "firstValue", "second", "secondValue"]));
      Object.assign(this, { remarks, outcome: undefined });
      this.focusFirstField();
      if (this.heading?.field) this.heading.field.value = place;
      // The digits are back only once the fields have been drawn.
      requestAnimationFrame(() => this.focusedField?.select());
    };
    this.outcome = {
      words: (now) => ({
        text: now.say("round.saved", { place: entry.place, air: airText(contextFor(now, entry)) }),
        flags: flagsFor(now, entry),
      }),
      undo,
    };
    this.remarks = noRemarks;
    if (newPlace) newPlace.value = "";
    context.set(emptyFields);
    askForPersistence();
    this.focusFirstField();
    const next = currentWalk(wb);
    if (!next?.place && !next?.progress.adding) this.focusPrimary();
    return entry;
  }

  private async focusPrimary(): Promise<void> {
    await this.updateComplete;
    this.querySelector<HTMLElement>(".primary")?.focus();
  }

  private goTo({ progress }: CurrentWalk, step: Partial<Progress>): void {
    commit([storedProgress.put({ ...progress, adding: false, ...step })]);
    // Its undoing would take the walk back to where it was then.
    this.outcome = undefined;
    this.focusFirstField();
  }

  private dropPlace(current: CurrentWalk): void {
    const { walk, progress } = current;
    commit([storedWalks.put({ ...walk, places: walk.places.filter((_, i) => i !== progress.at) })]);
    this.goTo(current, {});
  }

  /** Saves a reading that is still in the fields. Returns whether the walk may end now. */
  private settleTyped(current: CurrentWalk): boolean {
    if (!this.context.air) return true;
    if (current.place === undefined && !this.heading?.field?.value.trim()) {
      this.goTo(current, { adding: true });
      this.outcome = {
        words: ({ say }) => ({ text: say("round.nameFirst"), flags: [] }),
        undo: undefined,
      };
      return false;
    }
    const entry = this.save();
    // A flag must be seen while the reading can still be taken again.
    return entry !== undefined && flagsFor(this.context, entry).length === 0;
  }

  private finish(current: CurrentWalk): void {
    if (!this.settleTyped(current)) return;
    const { walk } = current;
    const { wb, set, setVisit } = this.context;
    const hasReadings = finishWalk(wb, walk);
    this.outcome = undefined;
    setVisit(undefined);
    if (hasReadings) set({ view: "records", shelf: "notebook", round: walk.id });
  }

  private renderButtons(current: CurrentWalk): TemplateResult {
    const { say } = this.context;
    const { progress, place, walk } = current;
    const { at, adding } = progress;
    const isPastLast = at >= walk.places.length;
    const isEnd = isPastLast && !adding;
    const next = this.nextField;
    const goOn = (): unknown => (next ? next.focus() : this.save());
    const finish = (): void => this.finish(current);
    const button = (label: string, run: () => void, kind = ""): TemplateResult => html`
      <button class=${kind} @pointerdown=${keepFocus} @click=${run}>${label}</button>
    `;
    let aside = button(say("round.skip"), () =>
      this.goTo(current, { at: place === undefined ? at : at + 1 }),
    );
    if (isPastLast)
      aside = isEnd
        ? button(say("round.add"), () => this.goTo(current, { adding: true }))
        : button(say("round.finish"), finish);
    return html`
      <div class="round-buttons">
        ${at > 0 ? button(say("round.back"), () => this.goTo(current, { at: at - 1 })) : nothing}
        ${aside}
        ${isEnd ? button(say("round.finish"), finish, "primary") : button(say(next ? "round.next" : "round.save"), goOn, "primary")}
      </div>
    `;
  }

  private renderMore(current: CurrentWalk): TemplateResult {
    const { context } = this;
    const { say } = context;
    const changes = html`
      <div class="buttons">
        <button @click=${() => this.goTo(current, { adding: true })}>
          ${say("round.addHere")}
        </button>
        <button @click=${() => this.dropPlace(current)}>${say("round.drop")}</button>
        <button @click=${() => this.finish(current)}>${say("round.finishEarly")}</button>
      </div>
    `;
    return html`
      <details class="round-more">
        <summary>${say("round.more")}</summary>
        <div class="fields">
          ${remarkFields(context, this.remarks, (remarks) => Object.assign(this, { remarks }))}
        </div>
        ${current.place === undefined ? nothing : changes}
      </details>
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { context } = this;
    const current = currentWalk(context.wb);
    if (!current) return nothing;
    // While the fields are empty, the last save stands where the result will.
    const isWaiting = Object.values(context.read).every(Number.isNaN);
    const outcome = outcomeNotice(context, this.outcome);
    return html`
      <div role="status" class=${isWaiting ? "round-outcome" : ""}>
        ${isWaiting || !this.outcome?.undo ? outcome : nothing}
      </div>
      ${this.renderButtons(current)} ${!isWaiting && this.outcome?.undo ? outcome : nothing}
      ${this.renderMore(current)}
    `;
  }

  protected override updated(): void {
    const walk = currentWalk(this.context.wb)?.walk.id;
    const hasBegun = walk !== undefined && this.drawnWalk === "";
    this.drawnWalk = walk ?? "";
    if (hasBegun) this.focusFirstField();
  }
}

define("wetbulb-round-controls", RoundControls);

export const roundControls = (context: Context): TemplateResult => html`
  <wetbulb-round-controls .context=${context}></wetbulb-round-controls>
`;
