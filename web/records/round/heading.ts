import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define } from "../../base/define.js";
import { readingFields } from "../../common/reading-fields.js";
import type { Context } from "../../state/context.js";
import { changedKeys, type State } from "../../state/state.js";
import { StoredPart } from "../../storage/collection.js";
import { contextFor } from "../notebook/entry.js";
import { limitsAt, placeList } from "../notebook/places.js";
import { entriesAt } from "../notebook/store.js";
import { airText, entryTime } from "../readings/words.js";
import { type CurrentWalk, currentWalk, emptyFields, unread } from "./walks.js";

/** Above Measure's fields on a round: where we are, and what was read there last. */
export class RoundHeading extends StoredPart {
  @property({ attribute: false }) context!: Context;

  /** The name being typed for a new place. */
  get field(): HTMLInputElement | null {
    return this.querySelector("input");
  }

  drawNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** After a restart the fields hold the page's example, which must not be saved as a reading. */
  protected override firstUpdated(): void {
    const { context } = this;
    const progress = currentWalk(context.wb)?.progress;
    const isExample = !changedKeys(context.state).some((key) => /^(first|second)/.test(key));
    if (progress && isExample)
      context.set({
        first: progress.first,
        second: progress.second,
        ...emptyFields,
      } as Partial<State>);
  }

  protected override updated(): void {
    const { context } = this;
    const current = currentWalk(context.wb);
    const visit = current && {
      limits: limitsAt(context.wb, current.place ?? this.field?.value ?? ""),
    };
    if (JSON.stringify(visit) !== JSON.stringify(context.visit)) context.setVisit(visit);
  }

  private lastReading({ walk }: CurrentWalk, place: string): string {
    const { context } = this;
    const [last] = place.trim() ? entriesAt(context.wb, place) : [];
    if (!last) return place.trim() && context.say("round.noLast");
    const said = { air: airText(contextFor(context, last)), time: entryTime(context, last) };
    return context.say(last.walk === walk.id ? "round.alreadyRead" : "round.last", said);
  }

  private renderNewPlace(current: CurrentWalk): TemplateResult {
    const { say, wb } = this.context;
    const goOn = (event: KeyboardEvent): void => {
      if (event.key === "Enter") readingFields(this)[0]?.focus();
    };
    return html`
      <label class="round-place">
        <span class="count">${say("round.newPlace", { number: current.progress.at + 1 })}</span>
        <input
          list="round-places"
          autocomplete="off"
          enterkeyhint="next"
          @input=${() => this.requestUpdate()}
          @keydown=${goOn}
        />
      </label>
      ${placeList(wb, "round-places")}
      <p class="hint">${this.lastReading(current, this.field?.value ?? "")}</p>
    `;
  }

  private renderEnd({ walk }: CurrentWalk): TemplateResult {
    const { say, wb } = this.context;
    const left = unread(wb, walk);
    return html`
      <p class="round-place"><strong>${say("round.end", { name: walk.name })}</strong></p>
      <p class="hint">
        ${left.length > 0 ? say("round.unread", { places: left.join(", ") }) : say("round.allRead")}
      </p>
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    const current = currentWalk(this.context.wb);
    if (!current) return nothing;
    const { walk, progress, place } = current;
    if (progress.adding) return this.renderNewPlace(current);
    if (place === undefined) return this.renderEnd(current);
    return html`
      <div aria-live="polite" aria-atomic="true">
        <p class="round-place">
          <strong>${place}</strong>
          <span class="count">
            ${this.context.say("round.position", { number: progress.at + 1, total: walk.places.length })}
          </span>
        </p>
        <p class="hint">${this.lastReading(current, place)}</p>
      </div>
    `;
  }
}

define("wetbulb-round-heading", RoundHeading);

export const roundHeading = (context: Context): TemplateResult => html`
  <wetbulb-round-heading .context=${context}></wetbulb-round-heading>
`;
