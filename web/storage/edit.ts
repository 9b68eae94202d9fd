import type { Series } from "../../wasm/api/index.js";
import { differences, isEmpty } from "./identity.js";
import type { Fields, Item, Records, Table } from "./records.js";

/** One item before and after a command. It is missing where it did not exist. */
export interface Change {
  table: Table;
  id: string;
  before: Item | undefined;
  after: Item | undefined;
}

/** A change to the records. It is given them as they are stored now, and must not wait for anything. */
export type Command = (edit: Edit) => void;

/** Why nothing was changed: the browser would not store it, or what it is about has been deleted. */
export class Refusal extends Error {
  constructor(readonly reason: "storage" | "gone") {
    super(reason);
  }
}

export const keyOf = (table: Table, id: string): string => `${table}/${id}`;

/** The records while a command works on them. Those that it began with are left as they are. */
export class Edit {
  records: Records;
  /** The rows of the downloads that are added, by their ids. */
  readonly series = new Map<string, Series>();
  private readonly touched = new Map<string, Change>();

  constructor(private readonly start: Records) {
    this.records = start;
  }

  /** In the order in which they were first touched. */
  get changes(): Change[] {
    return [...this.touched.values()].filter(({ before, after }) => before !== after);
  }

  get<T extends Table>(table: T, id: string): Item<T> | undefined {
    return this.records[table].get(id);
  }

  /** Refuses the command if there is no such item. */
  need<T extends Table>(table: T, id: string): Item<T> {
    const item = this.get(table, id);
    if (!item) throw new Refusal("gone");
    return item;
  }

  all<T extends Table>(table: T): Item<T>[] {
    return [...this.records[table].values()];
  }

  /** Whether it is here, or was and has been deleted. */
  knows(table: Table, id: string): boolean {
    return this.records[table].has(id) || this.records.gone.has(keyOf(table, id));
  }

  /** Does nothing for an id that is known, so a form that is sent twice adds once. */
  add<T extends Table>(table: T, fields: Fields<T>): void {
    if (!this.knows(table, fields.id)) this.put(table, fields);
  }

  /** Adds it whether or not it was deleted, or gives the item that is here these fields. */
  put<T extends Table>(table: T, fields: Fields<T>): void {
    if (this.get(table, fields.id)) this.update(table, fields.id, fields as Partial<Item<T>>);
    else this.set(table, fields.id, { version: 1, revision: 0, ...fields } as Item<T>);
    if (table !== "gone") this.drop("gone", keyOf(table, fields.id));
  }

  update<T extends Table>(table: T, id: string, patch: Partial<Item<T>>): void {
    const item = this.need(table, id);
    const changed = differences(item, patch);
    if (!isEmpty(changed))
      this.set(table, id, { ...item, ...changed, revision: item.revision + 1 });
  }

  /** Deletes it, and remembers that, so that a backup does not bring it back unasked. */
  remove(table: Table, id: string, mergedInto = ""): void {
    const item = this.get(table, id);
    if (!item) return;
    this.drop(table, id);
    this.put("gone", {
      id: keyOf(table, id),
      mergedInto,
      ...(item.isUnkept && { isUnkept: true }),
    });
  }

  /** Deletes it as if it had never been. */
  drop(table: Table, id: string): void {
    if (this.get(table, id)) this.set(table, id, undefined);
  }

  private set(table: Table, id: string, after: Item | undefined): void {
    if (this.records[table] === this.start[table])
      this.records = { ...this.records, [table]: new Map<string, Item>(this.start[table]) };
    const items = this.records[table] as Map<string, Item>;
    if (after) items.set(id, after);
    else items.delete(id);
    this.touched.set(keyOf(table, id), { table, id, before: this.start[table].get(id), after });
  }
}
