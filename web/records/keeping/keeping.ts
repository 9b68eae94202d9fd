import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../base/define.js";
import { sentences, today } from "../../base/words.js";
import { fileButton, warningList } from "../../controls/inputs.js";
import { saveFile, shareFile } from "../../controls/save.js";
import { hint } from "../../controls/sections.js";
import type { Context } from "../../state/context.js";
import { StoredPart } from "../../storage/collection.js";
import { askForPersistence, isPersistent } from "../../storage/persistence.js";
import { readNotebook, storedEntries } from "../notebook/store.js";
import { shareTable } from "../readings/csv.js";
import { backupFile, importEntries, markBackedUp, notBackedUp, restoreBackup } from "./backup.js";
import { parseNotebook } from "./notebook-csv.js";

const mostFaultsListed = 10;

/** The notebook's exports and import, and how safe its readings are. */
export class Keeping extends StoredPart {
  @property({ attribute: false }) context!: Context;
  @state() private messages: string[] = [];
  /** Unknown until the browser has answered. */
  @state() private isAssured: boolean | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    isPersistent().then((isAssured) => Object.assign(this, { isAssured }));
  }

  private async backUp(): Promise<void> {
    const { wb } = this.context;
    const { entries } = readNotebook(wb);
    if (await shareFile(`wetbulb-backup-${today()}.json`, await backupFile(wb)))
      markBackedUp(wb, entries);
  }

  /** Returns what to tell the user. */
  private async importFile(file: File): Promise<string[]> {
    const { context } = this;
    context.wb.checkLogSize(file.size, context.language);
    const bytes = new Uint8Array(await file.arrayBuffer());
    // An editor may have saved it again as UTF-16.
    const text = new TextDecoder(
      bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8",
    ).decode(bytes);
    if (/^\s*\{/.test(text)) return restoreBackup(context, text);
    const { entries, faults } = await parseNotebook(context, bytes);
    const unlisted = faults.length - mostFaultsListed;
    return [
      ...importEntries(context, entries),
      ...faults.slice(0, mostFaultsListed),
      ...(unlisted > 0 ? [context.say("notebook.moreFaults", { count: unlisted })] : []),
    ];
  }

  private async import(files: File[]): Promise<void> {
    const messages: string[] = [];
    for (const file of files)
      messages.push(...(await this.importFile(file).catch((error: Error) => [error.message])));
    this.messages = messages;
    this.isAssured = await askForPersistence();
  }

  private renderSafety(): unknown {
    const { say, wb } = this.context;
    if (readNotebook(wb).entries.length === 0 || this.isAssured === undefined) return nothing;
    const count = notBackedUp(wb).length;
    const text = sentences(
      count > 0 ? say("keeping.notBackedUp", { count }) : say("keeping.allBackedUp"),
      say(this.isAssured ? "keeping.assured" : "keeping.notAssured"),
    );
    return count > 0 && !this.isAssured ? warningList([{ message: text }]) : hint(text);
  }

  private renderRescue(unreadable: [string, string][]): TemplateResult {
    const { say } = this.context;
    const rescue = (): void =>
      saveFile(
        "wetbulb-unreadable.json",
        new Blob([JSON.stringify(Object.fromEntries(unreadable), null, 1)]),
      );
    return html`
      <div class="notice">
        <p>${say("notebook.unreadable", { count: unreadable.length })}</p>
        <button @click=${rescue}>${say("notebook.rescue")}</button>
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { context } = this;
    const { say, wb } = context;
    const { entries } = readNotebook(wb);
    const { unreadable, blocked } = storedEntries.read(wb);
    const messages = [...(blocked ? [say("notebook.blocked")] : []), ...this.messages];
    return html`
      <div class="buttons">
        <button
          ?disabled=${entries.length === 0}
          @click=${() => shareTable(context, entries, `wetbulb-readings-${today()}`)}
        >
          ${say("keeping.table")}
        </button>
        <button ?disabled=${blocked} @click=${this.backUp}>${say("keeping.backUp")}</button>
        ${fileButton(say("notebook.import"), (files) => this.import(files))}
      </div>
      <div role="status">
        ${warningList(messages.map((message) => ({ message })))}
        ${unreadable.length > 0 ? this.renderRescue(unreadable) : nothing} ${this.renderSafety()}
      </div>
    `;
  }
}

define("wetbulb-keeping", Keeping);
