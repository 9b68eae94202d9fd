// Reads the stores of the earlier releases. Nothing here writes to them, short of clearing them.

import { deleteDB, type IDBPDatabase, openDB } from "idb";
import { readAs } from "../records.js";
import type { Conversion } from "./convert.js";
import { type EarlierPart, keyPrefixes, progressKey, progressSchema } from "./formats.js";

const sensorDatabase = "wetbulb";

function parsed(text: string | null): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

export const partOfKey = (key: string): EarlierPart | undefined =>
  (Object.keys(keyPrefixes) as (keyof typeof keyPrefixes)[]).find((part) =>
    key.startsWith(keyPrefixes[part]),
  );

/** Where localStorage is blocked, an earlier release stored nothing in it. */
export function earlierKeys(): string[] {
  try {
    return Object.keys(localStorage).filter(partOfKey);
  } catch {
    return [];
  }
}

export function addStoredText(conversion: Conversion, key: string, text: string): void {
  const part = partOfKey(key);
  if (!part || !conversion.add(part, parsed(text))) conversion.keepUnread(key, text);
}

export const earlierProgress = (): ReturnType<typeof readAs<typeof progressSchema>> =>
  readAs(progressSchema, parsed(localStorage.getItem(progressKey)));

/** Nothing if there is no such database. It is not made by looking. */
export async function openSensors(): Promise<IDBPDatabase | undefined> {
  let isNew = false;
  try {
    return await openDB(sensorDatabase, undefined, {
      upgrade(_database, _from, _to, transaction) {
        isNew = true;
        transaction.done.catch(() => {});
        transaction.abort();
      },
    });
  } catch (error) {
    if (isNew) return undefined;
    throw error;
  }
}

export async function clearEarlierStores(): Promise<void> {
  for (const key of [...earlierKeys(), progressKey, "wetbulb.backedUp.entries"])
    localStorage.removeItem(key);
  await deleteDB(sensorDatabase);
}
