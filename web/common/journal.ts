import { html, nothing, type TemplateResult } from "lit";
import type { Label, Say } from "../base/words.js";
import { actionButton, notice } from "../controls/layout.js";
import { undo } from "../storage/commands/undo.js";
import { type Command, Refusal } from "../storage/edit.js";
import { askForPersistence } from "../storage/persistence.js";
import { type Done, store } from "../storage/store.js";

/** Worded when it is shown, so that it follows a change of language. */
export type Words = (say: Say) => string;

interface Entry {
  words: Words;
  /** What a command did, or how to take back a change outside the store. */
  done: Done | (() => void);
}

const mostEntries = 20;
/** In ms. A message lies over the screen for this long, and then waits at its foot. */
const timeInView = 10_000;

export const faultOf = (error: unknown): Label =>
  error instanceof Refusal && error.reason === "gone" ? "changes.gone" : "changes.notKept";

/** Runs a screen's commands, and says what each did. Any of them can be undone, in any order. */
export class Journal {
  private entries: Entry[] = [];
  private fault: Label | undefined;
  private timerInView: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly redraw: () => void) {}

  /** Resolves to nothing if it is refused, which is then shown. Without `words` there is no Undo. */
  async run(command: Command, words?: Words): Promise<Done | undefined> {
    try {
      const done = await store.run(command);
      this.note(done, words);
      return done;
    } catch (error) {
      this.refuse(faultOf(error));
      return undefined;
    }
  }

  note(done: Done, words?: Words): void {
    this.fault = undefined;
    if (words && done.changes.length > 0) this.offerUndo(done, words);
    if (done.changes.some(({ table, id }) => table === "marks" && id === "changed"))
      askForPersistence();
    this.redraw();
  }

  offerUndo(done: Entry["done"], words: Words): void {
    this.entries = [{ words, done }, ...this.entries].slice(0, mostEntries);
    clearTimeout(this.timerInView);
    this.timerInView = setTimeout(() => {
      this.timerInView = undefined;
      this.redraw();
    }, timeInView);
  }

  refuse(fault: Label): void {
    this.fault = fault;
    this.redraw();
  }

  private async undo(entry: Entry): Promise<void> {
    if (typeof entry.done === "function") entry.done();
    else {
      const undone = await this.run(undo(entry.done));
      if (!undone || !this.entries.includes(entry)) return;
      if (undone.changes.length === 0) this.fault = "changes.overtaken";
    }
    this.entries = this.entries.filter((other) => other !== entry);
    this.redraw();
  }

  private readonly dismiss = (): void => {
    Object.assign(this, { entries: [], fault: undefined });
    this.redraw();
  };

  private renderEarlier(say: Say, earlier: Entry[]): TemplateResult {
    const line = (entry: Entry): TemplateResult => html`
      <div class="saved">
        <p>${entry.words(say)}</p>
        ${actionButton({ label: say("changes.undoThis"), run: () => this.undo(entry) }, "quiet")}
      </div>
    `;
    return html`
      <details>
        <summary>${say("changes.earlier", { count: earlier.length })}</summary>
        ${earlier.map(line)}
      </details>
    `;
  }

  /** With "faults", for a screen that has its own way of saying what it did. */
  render(say: Say, shown: "all" | "faults" = "all"): TemplateResult {
    const [last, ...earlier] = shown === "all" ? this.entries : [];
    const dismissal = { label: say("app.dismiss"), run: this.dismiss };
    const undoing = last && { label: say("changes.undo"), run: () => this.undo(last) };
    return html`
      <div class="journal screen-only ${this.fault || this.timerInView ? "in-view" : ""}">
        <div role="alert" class="refused">
          ${this.fault ? notice(say(this.fault), last ? undefined : dismissal) : nothing}
        </div>
        <div role="status">${last ? notice(last.words(say), undoing, dismissal) : nothing}</div>
        ${earlier.length > 0 ? this.renderEarlier(say, earlier) : nothing}
      </div>
    `;
  }
}
