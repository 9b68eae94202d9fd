import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../base/define.js";
import { readingFields } from "../../common/reading-fields.js";
import { keepFocus, textField } from "../../controls/inputs.js";
import { hint } from "../../controls/sections.js";
import type { Context } from "../../state/context.js";
import { commit, StoredPart } from "../../storage/collection.js";
import { askForPersistence } from "../../storage/persistence.js";
import { placeList } from "../notebook/places.js";
import { storedEntries } from "../notebook/store.js";
import { knownRounds } from "../round/start.js";
import { currentWalk } from "../round/walks.js";
import {
  areRemarksSound,
  flagsFor,
  newEntry,
  noRemarks,
  notSaved,
  type Outcome,
  outcomeNotice,
  remarkFields,
} from "./saving.js";

/** The row in Measure that saves the reading with one tap, outside a round. */
export class SaveReading extends StoredPart {
  @property({ attribute: false }) context!: Context;
  @state() private place = "";
  @state() private remarks = noRemarks;
  /** Shown only as long as the reading is the one that it is about. */
  @state() private outcome: (Outcome & { context: Context }) | undefined;
  @state() private mayBeErased = false;

  private async save(event: MouseEvent): Promise<void> {
    // The second click of a double click.
    if (event.detail > 1 || !areRemarksSound(this)) return;
    const { context, place, remarks } = this;
    const entry = newEntry(context, place, remarks);
    const undoing = commit([storedEntries.put(entry)]);
    if (undoing) {
      const time = new Date().toLocaleTimeString(context.locale);
      const words: Outcome["words"] = (now) => ({
        text: entry.place
          ? now.say("notebook.savedFor", { place: entry.place, time })
          : now.say("notebook.saved", { time }),
        flags: flagsFor(now, entry),
      });
      const undo = (): void => {
        commit(undoing);
        Object.assign(this, { place, remarks, outcome: undefined });
      };
      Object.assign(this, {
        place: "",
        remarks: noRemarks,
        outcome: { words, undo, context },
      });
      askForPersistence().then((isAssured) => Object.assign(this, { mayBeErased: !isAssured }));
    } else {
      this.outcome = { ...notSaved, context };
    }
    await this.updateComplete;
    this.querySelector("[role=status]")?.scrollIntoView({ block: "nearest" });
  }

  private renderFields(): TemplateResult {
    const { context } = this;
    return html`
      <div class="fields">
        ${textField(context.say("notebook.place"), this.place, (place) => Object.assign(this, { place }), "places")}
        ${remarkFields(context, this.remarks, (remarks) => Object.assign(this, { remarks }))}
      </div>
      ${placeList(context.wb, "places")}
      <wetbulb-new-round .context=${context}></wetbulb-new-round>
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { context } = this;
    const { say } = context;
    if (currentWalk(context.wb)) return nothing;
    const outcome =
      this.outcome?.context === context || !this.outcome?.undo ? this.outcome : undefined;
    return html`
      <div class="save-row">
        <details>
          <summary><span>${this.place.trim() || say("notebook.placeAndNote")}</span></summary>
          ${this.renderFields()}
        </details>
        <div class="save-buttons">
          <button
            class="next"
            @pointerdown=${keepFocus}
            @click=${() => readingFields(this)[1]?.focus()}
          >
            ${say("round.next")}
          </button>
          <button ?disabled=${!context.air || context.example.length === 2} @click=${this.save}>${say("notebook.save")}</button>
        </div>
      </div>
      <div role="status">
        ${outcomeNotice(context, outcome)}
        ${outcome?.undo && this.mayBeErased ? hint(say("keeping.brief")) : nothing}
      </div>
      ${knownRounds(context)}
    `;
  }
}

define("wetbulb-save-reading", SaveReading);

export const saveReading = (context: Context): TemplateResult => html`
  <wetbulb-save-reading .context=${context}></wetbulb-save-reading>
`;
