import { type Change, type Command, type Edit, keyOf } from "../edit.js";
import { differences, isEmpty, isSame } from "../identity.js";
import { ownerOf } from "../integrity.js";
import type { Item, Room, Table } from "../records.js";
import type { Done } from "../store.js";
import { mergeRooms, roomNamed } from "./rooms.js";

/** Puts back the fields that the command changed, and that nothing has changed since. */
function revertFields(edit: Edit, table: Table, before: Item, after: Item): void {
  const now = edit.get(table, after.id);
  if (!now) return;
  const earlier = Object.entries(differences(after, before)).filter(([key]) =>
    isSame(now[key as keyof Item], after[key as keyof Item]),
  );
  // What has been kept on the device stays kept: others may have built on it.
  const { isUnkept: _, ...patch } = Object.fromEntries(earlier) as Partial<Room>;
  const namesake = table === "rooms" && patch.name ? roomNamed(edit, patch.name) : undefined;
  if (namesake && namesake.id !== after.id) delete patch.name;
  edit.update(table, after.id, patch);
}

function bringBack(edit: Edit, { series }: Done, table: Table, item: Item): void {
  if (edit.get(table, item.id)) return;
  edit.put(table, item);
  const rows = table === "downloads" && series.get(item.id);
  if (rows) edit.series.set(item.id, rows);
}

/** Drops what the command made, unless it has been changed or built on since. */
function dropMade(edit: Edit, changes: Change[]): void {
  const filed = ["downloads", "readings", "loggers"] as const;
  for (const table of [
    ...filed,
    "rooms",
    "walks",
    "checks",
    "limits",
    "recipes",
    "reviews",
    "unreadable",
    "walking",
  ]) {
    const made = changes.filter((change) => change.table === table && !change.before);
    if (made.length === 0) continue;
    const inUse = new Set([
      ...filed.flatMap((each) => edit.all(each).map((item) => ownerOf(each, item)?.join("/"))),
      ...edit.all("readings").map(({ walk }) => keyOf("walks", walk)),
    ]);
    for (const change of made) {
      const now = edit.get(change.table, change.id);
      const isUntouched = now && isEmpty(differences(change.after as Item, now));
      if (isUntouched && !inUse.has(keyOf(change.table, change.id)))
        edit.drop(change.table, change.id);
    }
  }
}

/** The inverse of a command. It leaves alone whatever has been done since, here or in another tab. */
export const undo =
  (done: Done): Command =>
  (edit) => {
    const changes = done.changes.filter(({ table }) => table !== "marks" && table !== "gone");
    for (const { table, before, after } of changes) {
      if (before && after) revertFields(edit, table, before, after);
      else if (before) bringBack(edit, done, table, before);
    }
    dropMade(edit, changes);
    for (const { table, id, before, after } of done.changes) {
      // What a restore brought back is deleted again.
      const [itsTable, ...itsId] = id.split("/");
      if (table === "gone" && before && !after && !edit.get(itsTable as Table, itsId.join("/")))
        edit.put("gone", before as Item<"gone">);
      const room = table === "rooms" && !after ? edit.get("rooms", id) : undefined;
      const namesake = room && !room.isExample ? roomNamed(edit, room.name) : undefined;
      if (namesake && namesake.id !== id) mergeRooms(edit, id, namesake.id);
    }
  };
