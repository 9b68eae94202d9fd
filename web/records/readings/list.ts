import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../base/define.js";
import { dotted } from "../../base/words.js";
import { assumptions } from "../../common/assumptions.js";
import { warningList } from "../../controls/inputs.js";
import { hint } from "../../controls/sections.js";
import type { Context } from "../../state/context.js";
import { commit, StoredPart } from "../../storage/collection.js";
import { inputsOf, stateWith } from "../notebook/entry.js";
import type { Entry } from "../notebook/format.js";
import { fingerprint, keptApart, revised } from "../notebook/lineage.js";
import { judged } from "../notebook/places.js";
import { placeName, storedEntries } from "../notebook/store.js";
import { editor } from "./editor.js";
import { areRemarksSound } from "./saving.js";
import { asRead, entryTime, verdictOf } from "./words.js";

/** Readings, each to edit or delete. */
export class EntryList extends StoredPart {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) entries: Entry[] = [];
  @property({ attribute: false }) onDelete: (entry: Entry) => void = () => {};
  @state() private editing: { original: Entry; draft: Entry } | undefined;
  @state() private message = "";

  private async focusAfterUpdate(selector: string): Promise<void> {
    await this.updateComplete;
    await Promise.resolve();
    this.querySelector<HTMLElement>(selector)?.focus();
  }

  /** Returns whether the edit is stored. */
  private keep(original: Entry, draft: Entry): boolean {
    const { say, wb, state } = this.context;
    if (!areRemarksSound(this)) return false;
    const edited = revised(original, {
      time: draft.time,
      place: placeName(wb, draft.place),
      note: draft.note.trim(),
      hygrometer: Number.isFinite(draft.hygrometer) ? draft.hygrometer : null,
      inputs: inputsOf(stateWith(state, draft.inputs)),
    });
    const stored = storedEntries.find(wb, original.id);
    const changedElsewhere = stored && fingerprint(stored) !== fingerprint(original);
    const isKept = Boolean(
      commit([storedEntries.put(changedElsewhere ? keptApart(edited) : edited)]),
    );
    this.message = isKept
      ? changedElsewhere
        ? say("notebook.keptBoth")
        : ""
      : say("notebook.notSaved");
    return isKept;
  }

  private renderEditor(original: Entry, draft: Entry): TemplateResult {
    const change = (next: Entry): void => {
      this.editing = { original, draft: next };
    };
    const finish = (keep: boolean): void => {
      if (keep && !this.keep(original, draft)) return;
      this.editing = undefined;
      this.focusAfterUpdate(`[data-entry="${CSS.escape(original.id)}"] button`);
    };
    return html`
      <li class="editing">${editor(this.context, draft, change, finish)}</li>
    `;
  }

  private renderEntry(entry: Entry): TemplateResult {
    const { context, editing } = this;
    const { say } = context;
    if (editing?.original.id === entry.id)
      return this.renderEditor(editing.original, editing.draft);
    const then = judged(context, entry);
    const { air, error } = then;
    const [place, time] = [placeName(context.wb, entry.place), entryTime(context, entry)];
    const verdict = verdictOf(then);
    const edit = (): void => {
      this.editing = { original: entry, draft: entry };
      this.focusAfterUpdate(".editing input");
    };
    return html`
      <li data-entry=${entry.id}>
        <p class="entry-head">
          <strong>${place || say("notebook.noPlace")}</strong>
          <strong>
            ${air ? dotted(context.show(air.dryBulb, "temperature"), context.show(air.relativeHumidity, "percent")) : error?.message}
          </strong>
        </p>
        ${
          verdict?.isOutside
            ? html`
                <p class="outside">${verdict.text}</p>
              `
            : nothing
        }
        ${
          entry.note
            ? html`
                <p>${entry.note}</p>
              `
            : nothing
        }
        ${hint(dotted(asRead(context, entry), assumptions(then)))}
        <p class="entry-head">
          <span class="hint">${time}</span>
          <span>
            <button
              class="quiet"
              aria-label=${say("notebook.editEntry", { place, time })}
              @click=${edit}
            >
              ${say("notebook.edit")}
            </button>
            <button
              class="quiet"
              aria-label=${say("notebook.deleteEntry", { place, time })}
              @click=${() => this.onDelete(entry)}
            >
              ${say("notebook.delete")}
            </button>
          </span>
        </p>
      </li>
    `;
  }

  protected override render(): TemplateResult {
    return html`
      <div role="status">${warningList(this.message ? [{ message: this.message }] : [])}</div>
      <ul class="entries">
        ${this.entries.map((entry) => this.renderEntry(entry))}
      </ul>
    `;
  }
}

define("wetbulb-entries", EntryList);
