// Copies what an earlier release has stored into the store: all of it at first, and later whatever an
// older copy of the page has added or changed.

import type { Series } from "../../../wasm/api/index.js";
import { initialState } from "../../state/state.js";
import { dropIfEmptied, roomFor } from "../commands/rooms.js";
import { type Command, type Edit, keyOf } from "../edit.js";
import { contentOf, differences } from "../identity.js";
import type { Incoming } from "../incoming.js";
import { inputsOf } from "../inputs.js";
import { type Item, type Room, readAs, schemas, type UserTable, userTables } from "../records.js";
import { store } from "../store.js";
import { Conversion } from "./convert.js";
import { addStoredText, earlierKeys, earlierProgress, openSensors } from "./stores.js";

/** The fields by which an item is filed. */
type Filing = { room?: string; rooms?: string[]; logger?: string };

/** Notes that `item` has been taken in. Returns its fields that are new since the last time. */
function newFields(
  edit: Edit,
  table: UserTable,
  item: Item,
): { fields: object; isFirst: boolean } | undefined {
  const id = keyOf(table, item.id);
  const [last, copy] = [edit.get("takenIn", id)?.copy, contentOf(item)];
  if (last === copy) return undefined;
  edit.put("takenIn", { id, copy });
  const earlier = last && readAs(schemas[table], JSON.parse(last));
  return { fields: earlier ? differences(earlier, item) : item, isFirst: !earlier };
}

function takeIn(edit: Edit, found: Incoming, series: Map<string, Series>): void {
  const names = new Map(found.rooms.map(({ id, name }) => [id, name]));
  const local = (id: string): string => roomFor(edit, { id, name: names.get(id) ?? "" });
  const refiled = ({ room, rooms }: Filing): Filing => ({
    ...(room !== undefined && { room: local(room) }),
    ...(rooms && { rooms: rooms.map(local) }),
  });
  for (const table of userTables.filter((each) => each !== "rooms")) {
    for (const item of found[table]) {
      const { fields, isFirst } = newFields(edit, table, item) ?? {};
      const here = edit.get(table, item.id) as Filing | undefined;
      const { logger } = item as Filing;
      if (!fields || (logger && !edit.get("loggers", logger))) continue;
      if (isFirst && !edit.knows(table, item.id)) {
        edit.add(table, { ...item, ...refiled(item as Filing) });
        const rows = series.get(item.id);
        if (rows) edit.series.set(item.id, rows);
      } else if (here && !isFirst) {
        const filing = refiled(fields);
        edit.update(table, item.id, { ...fields, ...filing });
        if (here.room && filing.room !== undefined) dropIfEmptied(edit, here.room, filing.room);
      }
    }
  }
}

function takeInLimits(edit: Edit, rooms: Room[]): void {
  for (const room of rooms) {
    const { fields = {}, isFirst } = newFields(edit, "rooms", room) ?? {};
    if (!("limits" in fields) || (isFirst && !room.limits)) continue;
    const here = edit.need("rooms", roomFor(edit, room));
    if (!isFirst || !here.limits) edit.update("rooms", here.id, { limits: room.limits });
  }
}

/** A walk that was open goes on, with the settings of the last reading. */
const takeInProgress: Command = (edit) => {
  const progress = earlierProgress();
  const walk = progress && edit.get("walks", progress.walk);
  if (!walk || edit.get("takenIn", keyOf("walking", walk.id))) return;
  edit.put("takenIn", { id: keyOf("walking", walk.id), copy: "" });
  if (edit.get("walking", "now")) return;
  const [last] = edit.all("readings").sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
  const { first, second, at, adding } = progress;
  edit.put("walking", {
    id: "now",
    walk: walk.id,
    room: walk.rooms[at] ?? "",
    isAdding: adding,
    inputs: { ...(last?.inputs ?? inputsOf(initialState)), first, second },
    active: Date.parse(last?.walk === walk.id ? last.time : walk.time),
  });
};

/** All that was in localStorage. */
export async function takeInNotebook(): Promise<void> {
  const keys = earlierKeys();
  if (keys.length === 0) return;
  const conversion = new Conversion();
  for (const key of keys) addStoredText(conversion, key, localStorage.getItem(key) ?? "");
  const found = conversion.finish();
  await store.run((edit) => {
    takeIn(edit, found, conversion.series);
    takeInLimits(edit, found.rooms);
    takeInProgress(edit);
  });
}

/** One at a time, since each may hold years. Returns how many there are. */
export async function takeInSensors(which: "new" | "all"): Promise<number> {
  const database = await openSensors();
  if (!database) return 0;
  try {
    const ids = (await database.getAllKeys("sensors")).map(String);
    for (const id of ids) {
      const key = `wetbulb.sensor.${id}`;
      const isKnown = [keyOf("loggers", id), keyOf("unreadable", key)].some((each) =>
        store.records.takenIn.has(each),
      );
      if (isKnown && which === "new") continue;
      const stored = await database.get("sensors", id);
      const conversion = new Conversion();
      if (!conversion.add("sensors", stored)) conversion.keepUnread(key, stored);
      const found = conversion.finish();
      await store.run((edit) => takeIn(edit, found, conversion.series));
    }
    return ids.length;
  } finally {
    database.close();
  }
}
