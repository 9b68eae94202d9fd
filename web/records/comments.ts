// The comments that the user writes for a document.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { watchUnsaved } from "../base/unsaved.js";
import { textOf } from "../controls/inputs.js";
import type { Rewrite } from "../storage/commands/comments.js";
import type { Command } from "../storage/edit.js";
import type { RoomsContext } from "./context.js";

export interface Comment {
  /** Tells it from the screen's other comments. */
  key: string;
  stored: string;
  command(rewrite: Rewrite): Command;
}

/** In ms. A pause in the typing stores it, since a reload or Back never leaves the field. */
const typingPause = 800;

/** What is typed and not yet stored. */
export class CommentDrafts {
  private readonly drafts = new Map<string, Rewrite & { timer?: ReturnType<typeof setTimeout> }>();

  constructor() {
    watchUnsaved(() => this.drafts.size > 0);
  }

  textOf({ key, stored }: Comment): string {
    return this.drafts.get(key)?.after ?? stored;
  }

  private type(context: RoomsContext, comment: Comment, after: string): void {
    const { before = comment.stored, timer: last } = this.drafts.get(comment.key) ?? {};
    clearTimeout(last);
    const timer = setTimeout(() => this.keep(context, comment), typingPause);
    this.drafts.set(comment.key, { before, after, timer });
  }

  private async keep({ desk }: RoomsContext, { key, command }: Comment): Promise<void> {
    const draft = this.drafts.get(key);
    if (!draft) return;
    const { before, after } = draft;
    clearTimeout(draft.timer);
    // What is typed while this is being stored goes on from it.
    draft.before = after;
    const isKept = await desk.journal.run(command({ before, after }));
    const latest = this.drafts.get(key);
    if (latest && !isKept) latest.before = before;
    else if (latest === draft) this.drafts.delete(key);
    desk.redraw();
  }

  field(context: RoomsContext, label: string, comment: Comment): TemplateResult {
    return html`
      <label class="field comment">
        <span>${label}</span>
        <textarea
          rows="4"
          maxlength="4000"
          .value=${live(this.textOf(comment))}
          @input=${(event: Event) => this.type(context, comment, textOf(event))}
          @change=${() => this.keep(context, comment)}
        ></textarea>
      </label>
    `;
  }
}
