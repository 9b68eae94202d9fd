// Opens a backup of any release.

import { unzipSync } from "fflate";
import type { Series } from "../../../wasm/api/index.js";
import { Conversion, unreadable } from "../earlier/convert.js";
import { type EarlierPart, earlierSchemas } from "../earlier/formats.js";
import { addStoredText } from "../earlier/stores.js";
import { contentOf } from "../identity.js";
import { type Incoming, nothingIncoming, type SeriesReader } from "../incoming.js";
import { type Download, readAs, schemas, userTables } from "../records.js";
import { factsOf } from "../series.js";
import { seriesFrom } from "./rows.js";

export const backupFormat = "wetbulb-backup";
export const backupVersion = 2;
export const indexName = "wetbulb.json";

export interface Backup {
  /** When it was made, written as a reading's time is. Empty if it does not say. */
  saved: string;
  incoming: Incoming;
  settings: unknown;
  /** What could not be read when it was made, in the words of that day. */
  lacks: string[];
  readSeries: SeriesReader;
}

export class UnusableBackup extends Error {
  constructor(readonly reason: "damaged" | "newer") {
    super(reason);
  }
}

type Index = Record<string, unknown>;

const listIn = (index: Index, name: string): unknown[] => [index[name] ?? []].flat();

function indexFrom(text: string, version: number): Index {
  let index: Index | null;
  try {
    index = JSON.parse(text);
  } catch {
    throw new UnusableBackup("damaged");
  }
  if (index?.format !== backupFormat) throw new UnusableBackup("damaged");
  if (index.version !== version)
    throw new UnusableBackup(Number(index.version) > backupVersion ? "newer" : "damaged");
  return index;
}

const commonParts = (index: Index): Pick<Backup, "saved" | "settings" | "lacks"> => ({
  saved: typeof index.saved === "string" ? index.saved : "",
  settings: index.settings,
  lacks: listIn(index, "lacks").map(String),
});

/** The id under which an item that cannot be read is kept. */
const strangerId = (part: string, stored: unknown): string =>
  `${part}/${(stored as { id?: unknown } | null)?.id ?? contentOf(stored).slice(0, 200)}`;

/** Backup 1, which is one JSON file. */
export function openEarlierBackup(text: string): Backup {
  const index = indexFrom(text, 1);
  const conversion = new Conversion();
  for (const part of Object.keys(earlierSchemas) as EarlierPart[]) {
    for (const stored of listIn(index, part))
      if (!conversion.add(part, stored)) conversion.keepUnread(strangerId(part, stored), stored);
  }
  for (const [key, stored] of Object.entries(index.unreadable ?? {}))
    addStoredText(conversion, key, String(stored));
  return {
    ...commonParts(index),
    incoming: conversion.finish(),
    async *readSeries(ids) {
      for (const id of ids) yield [id, conversion.series.get(id)];
    },
  };
}

function unzipped(
  bytes: Uint8Array,
  isWanted: (path: string) => boolean,
): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter: ({ name }) => isWanted(name) });
  } catch {
    return {};
  }
}

/** Unzipping costs a pass over all the names, so small files are taken together. */
function batchesOf(downloads: Download[]): Download[][] {
  const rowsAtOnce = 100_000;
  const batches: Download[][] = [];
  let rows = Infinity;
  for (const download of downloads) {
    if (rows + download.rows > rowsAtOnce) {
      batches.push([]);
      rows = 0;
    }
    batches[batches.length - 1]?.push(download);
    rows += download.rows;
  }
  return batches;
}

/** Nothing if it is some other ZIP, such as a workbook. It may have been zipped again in a folder. */
export function openBackup(bytes: Uint8Array): Backup | undefined {
  const isIndex = (path: string): boolean => `/${path}`.endsWith(`/${indexName}`);
  const [indexPath, text] = Object.entries(unzipped(bytes, isIndex))[0] ?? [];
  if (!indexPath) return undefined;
  const decoder = new TextDecoder();
  const index = indexFrom(decoder.decode(text), backupVersion);
  const incoming = nothingIncoming();
  for (const table of userTables) {
    for (const stored of listIn(index, table)) {
      const item = readAs(schemas[table], stored);
      if (item) incoming[table].push(item as never);
      else incoming.unreadable.push(unreadable(strangerId(table, stored), stored));
    }
  }
  const paths = new Map(Object.entries(index.files ?? {}));
  const pathOf = ({ id }: Download): string =>
    indexPath.slice(0, -indexName.length) + paths.get(id);
  const checked = (download: Download, csv: Uint8Array | undefined): Series | undefined => {
    const series = csv && seriesFrom(decoder.decode(csv), download.sensorName);
    return series && factsOf(series).digest === download.digest ? series : undefined;
  };
  return {
    ...commonParts(index),
    incoming,
    async *readSeries(ids) {
      const wanted = new Set(ids);
      for (const batch of batchesOf(incoming.downloads.filter(({ id }) => wanted.has(id)))) {
        const names = new Set(batch.map(pathOf));
        const files = unzipped(bytes, (path) => names.has(path));
        for (const download of batch)
          yield [download.id, checked(download, files[pathOf(download)])];
      }
    },
  };
}
