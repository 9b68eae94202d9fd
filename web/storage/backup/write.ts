// A backup is a ZIP: one JSON file, and a CSV for each download, so that it is of use without us.

import { Zip, ZipDeflate } from "fflate";
import { type Progress, pause } from "../../base/pause.js";
import { timeText } from "../inputs.js";
import { catchUp, earlier } from "../opening.js";
import { isOfExample, roomName } from "../queries.js";
import { type Download, type Item, type Records, type UserTable, userTables } from "../records.js";
import { factsOf } from "../series.js";
import { store } from "../store.js";
import { backupFormat, backupVersion, indexName, openBackup } from "./read.js";
import { csvOf } from "./rows.js";

export interface BackupWords {
  /** For what it lacks. */
  earlierStore: string;
  download(room: string, fileName: string): string;
}

export interface Written {
  file: Blob;
  /** Of the records that it holds, in ms. */
  time: number;
  lacks: string[];
}

class Archive {
  private readonly pieces: Blob[] = [];
  private readonly zip = new Zip((error, piece) => {
    if (error) throw error;
    this.pieces.push(new Blob([piece as BlobPart]));
  });

  async add(path: string, texts: Iterable<string>): Promise<void> {
    const file = new ZipDeflate(path, { level: 1 });
    this.zip.add(file);
    for (const text of texts) {
      file.push(new TextEncoder().encode(text));
      await pause();
    }
    file.push(new Uint8Array(), true);
  }

  finish(): Blob {
    this.zip.end();
    return new Blob(this.pieces, { type: "application/zip" });
  }
}

const roomOf = (records: Records, { logger }: Download): string =>
  roomName(records, records.loggers.get(logger)?.room ?? "");

function pathFor(records: Records, download: Download, number: number): string {
  const room = roomOf(records, download)
    .replace(/[^\p{L}\p{N} _-]+/gu, "-")
    .slice(0, 60);
  const start = new Date(download.from).toISOString().slice(0, 10);
  return `downloads/${room.trim()} ${start} (${number}).csv`;
}

/** Throws unless `file` holds every one of these items and rows. */
async function readBack(
  file: Blob,
  items: Record<UserTable, Item[]>,
  onRows: (rows: number) => void,
): Promise<void> {
  const backup = openBackup(new Uint8Array(await file.arrayBuffer()));
  const isWhole = userTables.every(
    (table) => (backup?.incoming[table].length ?? -1) >= items[table].length,
  );
  if (!backup || !isWhole) throw new Error("The backup's index does not read back.");
  for await (const [id, series] of backup.readSeries(items.downloads.map((each) => each.id))) {
    if (!series) throw new Error(`Download ${id} does not read back.`);
    onRows(series.time.length);
    await pause();
  }
}

/** Of all that is kept on this device. It rejects if the records cannot be read at all. */
export async function writeBackup(
  settings: object,
  words: BackupWords,
  onProgress: Progress,
): Promise<Written> {
  await catchUp("all");
  if (store.status !== "read") throw new Error("The store cannot be read.");
  const { records, strangers } = store;
  const time = Date.now();
  const kept = (table: UserTable): Item[] =>
    [...records[table].values()].filter((item) => !item.isUnkept && !isOfExample(records, item));
  const downloads = kept("downloads") as Download[];
  const allRows = downloads.reduce((sum, { rows }) => sum + rows, 1);
  let rowsDone = 0;
  const onRows = (rows: number): void => {
    rowsDone += rows;
    onProgress(rowsDone / (2 * allRows));
  };

  const archive = new Archive();
  const files = new Map<string, string>();
  const lacks = earlier.isLacking ? [words.earlierStore] : [];
  for (const download of downloads) {
    const series = await store.seriesOf(download.id).catch(() => undefined);
    if (series && factsOf(series).digest === download.digest) {
      const path = pathFor(records, download, files.size + 1);
      await archive.add(path, csvOf(series));
      files.set(download.id, path);
    } else lacks.push(words.download(roomOf(records, download), download.fileName));
    onRows(download.rows);
  }
  for (const { table, id } of strangers)
    if (table === "downloads") lacks.push(words.download("?", id));

  const items = Object.fromEntries(userTables.map((table) => [table, kept(table)])) as Record<
    UserTable,
    Item[]
  >;
  items.downloads = downloads.filter(({ id }) => files.has(id));
  const tables = userTables.map((table) => [
    table,
    [...items[table], ...strangers.flatMap((each) => (each.table === table ? [each.stored] : []))],
  ]);
  const index = {
    format: backupFormat,
    version: backupVersion,
    saved: timeText(new Date(time)),
    lacks,
    settings,
    ...Object.fromEntries(tables),
    files: Object.fromEntries(files),
  };
  await archive.add(indexName, [JSON.stringify(index, null, 1)]);
  const file = archive.finish();
  await readBack(file, items, onRows);
  return { file, time, lacks };
}
