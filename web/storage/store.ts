import type { Series } from "../../wasm/api/index.js";
import { watchUnsaved } from "../base/unsaved.js";
import {
  readSeries,
  readTables,
  type Stranger,
  type Transaction,
  transact,
  unawaited,
} from "./database.js";
import { type Change, type Command, Edit, keyOf, Refusal } from "./edit.js";
import { newId } from "./identity.js";
import { settle } from "./integrity.js";
import { type Item, noRecords, type Records, tables } from "./records.js";

/** What a command did, from which it can be undone. */
export interface Done {
  changes: Change[];
  /** The rows of the downloads that it removed. */
  series: Map<string, Series>;
}

interface Contents {
  records: Records;
  strangers: Stranger[];
  /** That of the last command, from any tab, which these records show. */
  stamp: string | undefined;
}

const isKept = (item: Item | undefined): item is Item => item !== undefined && !item.isUnkept;

function withUnkept(stored: Records, shown: Records): Records {
  for (const table of tables) {
    for (const item of shown[table].values())
      if (item.isUnkept) (stored[table] as Map<string, Item>).set(item.id, item);
  }
  return stored;
}

function edited(records: Records, command: Command): Edit {
  const edit = new Edit(records);
  command(edit);
  settle(edit);
  return edit;
}

/** The user's records. They change by commands only, and every tab is told. */
export class Store {
  /** "failed" is never an empty store: the records are then the last that could be read. */
  status: "unread" | "read" | "failed" = "unread";

  private contents: Contents = { records: noRecords, strangers: [], stamp: undefined };
  private readonly unkeptSeries = new Map<string, Series>();
  private readonly listeners = new Set<() => void>();
  /** Safari has it from 15.4. */
  private readonly otherTabs = window.BroadcastChannel && new BroadcastChannel("wetbulb-rooms");
  private queue: Promise<unknown> = Promise.resolve();
  private commandsWaiting = 0;

  constructor() {
    this.otherTabs?.addEventListener("message", () => this.refresh());
    // A tab that the browser had put to sleep has heard nothing.
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden && this.status !== "unread") this.refresh();
    });
    watchUnsaved(() => this.commandsWaiting > 0);
  }

  get records(): Records {
    return this.contents.records;
  }

  get strangers(): Stranger[] {
    return this.contents.strangers;
  }

  /** Returns how to stop listening. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Catches up with what other tabs have stored. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      try {
        this.contents = await transact("readonly", (transaction) => this.current(transaction));
        this.status = "read";
      } catch {
        this.status = "failed";
      }
    });
  }

  /** Resolves once it is on disk. Rejects with a `Refusal` if it is not, and nothing has changed. */
  run(command: Command): Promise<Done> {
    this.commandsWaiting++;
    return this.inTurn(async () => {
      try {
        return await this.runStored(command);
      } catch (error) {
        if (error instanceof Refusal) throw error;
        return this.runInMemory(command);
      } finally {
        this.commandsWaiting--;
      }
    });
  }

  /** Rejects if they cannot be read. */
  async seriesOf(download: string): Promise<Series> {
    const series =
      this.unkeptSeries.get(download) ??
      (await transact("readonly", (transaction) => readSeries(transaction, download)));
    if (!series) throw new Refusal("gone");
    return series;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work).finally(() => {
      for (const listener of this.listeners) listener();
    });
    this.queue = result.catch(() => {});
    return result;
  }

  private async current(transaction: Transaction): Promise<Contents> {
    const stamp: string = (await transaction.objectStore("stamp").get("last"))?.stamp ?? "";
    if (stamp === this.contents.stamp) return this.contents;
    const { records, strangers } = await readTables(transaction);
    return { records: withUnkept(records, this.records), strangers, stamp };
  }

  private async runStored(command: Command): Promise<Done> {
    const { edit, contents, removed } = await transact("readwrite", async (transaction) => {
      const { records, strangers, stamp } = await this.current(transaction);
      const edit = edited(records, command);
      const taken = new Set(strangers.map(({ table, id }) => keyOf(table, id)));
      const toStore = edit.changes.filter(({ before, after }) => isKept(before) || isKept(after));
      if (toStore.some(({ table, id }) => taken.has(keyOf(table, id)))) throw new Refusal("gone");
      const removed = new Map<string, Series>();
      for (const change of toStore) {
        if (change.table === "downloads")
          await this.writeSeries(transaction, edit, change, removed);
        const items = transaction.objectStore(change.table);
        unawaited(isKept(change.after) ? items.put(change.after) : items.delete(change.id));
      }
      const next = toStore.length > 0 ? newId() : stamp;
      if (next !== stamp)
        unawaited(transaction.objectStore("stamp").put({ id: "last", stamp: next }));
      return { edit, removed, contents: { records: edit.records, strangers, stamp: next } };
    });
    if (contents.stamp !== this.contents.stamp) this.otherTabs?.postMessage(null);
    this.contents = contents;
    this.status = "read";
    return this.finished(edit, removed);
  }

  /** A download and its rows come and go together. */
  private async writeSeries(
    transaction: Transaction<"readwrite">,
    edit: Edit,
    { id, before, after }: Change,
    removed: Map<string, Series>,
  ): Promise<void> {
    if (isKept(before) && isKept(after)) return;
    const stored = transaction.objectStore("series");
    if (isKept(after)) {
      const series = edit.series.get(id) ?? this.unkeptSeries.get(id);
      if (series) unawaited(stored.put({ id, series }));
      else if (!(await stored.getKey(id))) throw new Refusal("gone");
      return;
    }
    const series = await readSeries(transaction, id);
    if (series) removed.set(id, series);
    unawaited(stored.delete(id));
  }

  /** Where the browser stores nothing, files can still be looked at. */
  private runInMemory(command: Command): Done {
    const edit = edited(this.records, command);
    if (
      edit.changes.length === 0 ||
      edit.changes.some(({ before, after }) => [before, after].some(isKept))
    )
      throw new Refusal("storage");
    this.contents = { ...this.contents, records: edit.records };
    return this.finished(edit, new Map());
  }

  private finished(edit: Edit, removed: Map<string, Series>): Done {
    const { changes } = edit;
    for (const { table, id, after } of changes) {
      if (table !== "downloads") continue;
      const series = edit.series.get(id) ?? this.unkeptSeries.get(id) ?? removed.get(id);
      if (series && !after) removed.set(id, series);
      if (series && after?.isUnkept) this.unkeptSeries.set(id, series);
      else this.unkeptSeries.delete(id);
    }
    return { changes, series: removed };
  }
}

export const store = new Store();
