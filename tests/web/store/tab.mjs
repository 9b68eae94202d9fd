// Runs in each tab of the model-based test: the real store and its commands, with writes that can fail.

import { initialState } from "../../../web/state/state.ts";
import { planRestore } from "../../../web/storage/backup/plan.ts";
import { openBackup } from "../../../web/storage/backup/read.ts";
import { restore } from "../../../web/storage/backup/restore.ts";
import { writeBackup } from "../../../web/storage/backup/write.ts";
import { forget, keepCheck } from "../../../web/storage/commands/kept.ts";
import * as loggers from "../../../web/storage/commands/loggers.ts";
import * as readings from "../../../web/storage/commands/readings.ts";
import * as rooms from "../../../web/storage/commands/rooms.ts";
import { undo } from "../../../web/storage/commands/undo.ts";
import { inputsOf } from "../../../web/storage/inputs.ts";
import { openStore } from "../../../web/storage/opening.ts";
import { factsOf } from "../../../web/storage/series.ts";
import { store } from "../../../web/storage/store.ts";

let writesUntilFailure = -1;
for (const method of ["put", "delete"]) {
  const write = IDBObjectStore.prototype[method];
  IDBObjectStore.prototype[method] = function (...args) {
    if (writesUntilFailure-- !== 0) return write.apply(this, args);
    // A full disk shows either at once, or only as the transaction ends.
    if (this.name.length % 2) throw new DOMException("", "QuotaExceededError");
    const request = write.apply(this, args);
    request.addEventListener("success", () => this.transaction.abort());
    return request;
  };
}

/** A download's rows say which one it is: its RH is `number`. */
function downloadOf({ id, number, logger, room }) {
  const column = (...values) => Float64Array.from(values);
  const series = {
    name: id,
    time: column(number * 864e5, number * 864e5 + 600_500),
    dryBulb: column(1 / 3, Number.NaN),
    relativeHumidity: column(number, number),
  };
  const named = { id, fileName: id, sensorName: "", serial: "", recipe: {}, notes: [] };
  return { series, download: { ...factsOf(series), ...named }, logger: { id: logger, room } };
}

const time = (number) => `${new Date(number * 6e4).toISOString().slice(0, 19)}+00:00`;
const check = { name: "", date: "2026-03-02", points: "", tolerance: 3, offset: 0 };
const commands = {
  saveReading: ({ id, number, room }) =>
    readings.saveReading(
      {
        id,
        walk: "",
        time: time(number),
        note: "",
        hygrometer: null,
        inputs: inputsOf(initialState),
      },
      room,
    ),
  editNote: ({ id, text }) =>
    readings.correctReading(store.records.readings.get(id), { note: text }),
  moveReading: ({ id, room }) => readings.correctReading(store.records.readings.get(id), {}, room),
  deleteReading: ({ id }) => readings.deleteReading(id),
  renameRoom: ({ id, text }) => rooms.renameRoom(id, text),
  deleteRoom: ({ id }) => rooms.deleteRooms([id]),
  addDownload: (step) => loggers.addDownloads([downloadOf(step)], true),
  moveDownload: ({ id, logger }) => loggers.moveDownload(id, { id: logger }),
  deleteDownload: ({ id }) => loggers.deleteDownload(id),
  describeLogger: ({ id, text }) => loggers.adjustLogger(id, () => ({ model: text })),
  moveLogger: ({ id, room }) => loggers.moveLogger(id, room),
  keepCheck: ({ id }) => keepCheck({ ...check, id, verdict: "inside" }),
  deleteCheck: ({ id }) => forget("checks", id),
  undo: ({ ticket }) => undo(done.get(ticket)),
};

const done = new Map();

async function restoreFrom({ bytes, isAllAccepted }) {
  const backup = openBackup(Uint8Array.from(bytes));
  await store.refresh();
  const { questions } = planRestore(store.records, backup.incoming);
  const accepted = new Set(isAllAccepted ? questions.map(({ question }) => question) : []);
  return (await restore(backup, accepted, () => {})).done;
}

/** Only the fields that the model has. */
function plain(tables) {
  const fields = {
    rooms: ["name"],
    readings: ["room", "note"],
    loggers: ["room", "model"],
    downloads: ["logger"],
    checks: [],
  };
  const cut = (item, keys) => [item.id, Object.fromEntries(keys.map((key) => [key, item[key]]))];
  return Object.fromEntries(
    Object.entries(fields).map(([table, keys]) => [
      table,
      Object.fromEntries([...tables[table].values()].map((item) => cut(item, keys))),
    ]),
  );
}

const answerTo = (request) =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }),
  );

window.tab = {
  ready: openStore(),

  /** Resolves to whether the page would call it saved. */
  async send(step, ticket, { times = 1, failingWrite = -1 } = {}) {
    writesUntilFailure = failingWrite;
    const run = () =>
      step.kind === "restore" ? restoreFrom(step) : store.run(commands[step.kind](step));
    const [first] = await Promise.allSettled(Array.from({ length: times }, run));
    writesUntilFailure = -1;
    if (first.reason && !first.reason.reason) throw first.reason;
    if (first.value && ticket) done.set(ticket, first.value);
    return first.status === "fulfilled";
  },

  async backUp() {
    const { file, lacks } = await writeBackup({}, {}, () => {});
    return { lacks, bytes: [...new Uint8Array(await file.arrayBuffer())] };
  },

  shown: () => plain(store.records),

  /** Straight from IndexedDB, without the store. */
  async stored() {
    const database = await answerTo(indexedDB.open("wetbulb-rooms"));
    const names = [...database.objectStoreNames];
    const transaction = database.transaction(names);
    const all = async (name) => [name, await answerTo(transaction.objectStore(name).getAll())];
    const tables = Object.fromEntries(await Promise.all(names.map(all)));
    database.close();
    const rows = tables.series.map(({ id, series }) => [id, series.relativeHumidity[1]]);
    return { ...plain(tables), rows: Object.fromEntries(rows) };
  },

  wipe: () => answerTo(indexedDB.deleteDatabase("wetbulb-rooms")).then(() => {}),
};
