// The records in IndexedDB.

import { type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import type { Series } from "../../wasm/api/index.js";
import { type Item, type Records, readAs, schemas, type Table, tables } from "./records.js";

/** A download's rows, a logger's summary, and the stamp that each command renews. */
type SideTable = "series" | "summaries" | "stamp";
const stores: (Table | SideTable)[] = [...tables, "series", "summaries", "stamp"];

export type Transaction<Mode extends IDBTransactionMode = IDBTransactionMode> = IDBPTransaction<
  unknown,
  string[],
  Mode
>;

let connection: Promise<IDBPDatabase> | undefined;

function disconnect(): void {
  connection?.then(
    (database) => database.close(),
    () => {},
  );
  connection = undefined;
}

async function connect(): Promise<IDBPDatabase> {
  return openDB("wetbulb-rooms", 2, {
    upgrade(database) {
      for (const name of stores)
        if (!database.objectStoreNames.contains(name))
          database.createObjectStore(name, { keyPath: "id" });
    },
    blocking: disconnect,
    terminated: disconnect,
  });
}

/** Resolves once all of `work` is on disk. If any of it fails, none of it is. */
export async function transact<Mode extends IDBTransactionMode, Result>(
  mode: Mode,
  work: (transaction: Transaction<Mode>) => Promise<Result> | Result,
): Promise<Result> {
  let transaction: Transaction<Mode>;
  try {
    connection ??= connect();
    transaction = (await connection).transaction(stores as string[], mode, {
      durability: "strict",
    });
  } catch (error) {
    disconnect();
    throw error;
  }
  const done = transaction.done;
  unawaited(done);
  try {
    const result = await work(transaction);
    await done;
    return result;
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // It has ended already.
    }
    throw error;
  }
}

/** For a write whose failure shows as that of its transaction. */
export function unawaited(request: Promise<unknown>): void {
  request.catch(() => {});
}

/** An item that is damaged or from a later release. It is never written over. */
export interface Stranger {
  table: Table;
  id: string;
  stored: unknown;
}

export async function readTables(
  transaction: Transaction,
): Promise<{ records: Records; strangers: Stranger[] }> {
  const strangers: Stranger[] = [];
  const read = async (table: Table): Promise<[Table, Map<string, Item>]> => {
    const items = new Map<string, Item>();
    for (const stored of await transaction.objectStore(table).getAll()) {
      const item = readAs(schemas[table], stored);
      if (item) items.set(item.id, item);
      else strangers.push({ table, id: String(stored.id), stored });
    }
    return [table, items];
  };
  const records = Object.fromEntries(await Promise.all(tables.map(read))) as unknown as Records;
  return { records, strangers };
}

export async function readSeries(
  transaction: Transaction,
  id: string,
): Promise<Series | undefined> {
  return (await transaction.objectStore("series").get(id))?.series;
}
