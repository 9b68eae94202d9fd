// What holds after every command, whatever it did.

import { type Change, type Edit, Refusal } from "./edit.js";
import { isOfExample, roomNow } from "./queries.js";
import { type Download, type Item, type Table, userTables } from "./records.js";

/** The room or the logger that an item is filed under. */
export function ownerOf(table: Table, item: Item): ["rooms" | "loggers", string] | undefined {
  const { room, logger } = item as { room?: string; logger?: string };
  if (table === "downloads" && logger) return ["loggers", logger];
  return (table === "readings" || table === "loggers") && room ? ["rooms", room] : undefined;
}

/** What is kept on the device cannot be filed under something that is not. */
function keepOwners(edit: Edit, table: Table, item: Item): void {
  const owner = ownerOf(table, item);
  const found = owner && edit.get(...owner);
  if (!found?.isUnkept || !owner) return;
  edit.update(...owner, { isUnkept: false });
  keepOwners(edit, owner[0], found);
}

function checkOwner(edit: Edit, { table, id, before, after }: Change): void {
  const owner = after && ownerOf(table, after);
  if (!owner) return;
  const isMoved = !before || ownerOf(table, before)?.[1] !== owner[1];
  if (isMoved && !edit.get(...owner)) {
    const room = owner[0] === "rooms" ? roomNow(edit.records, owner[1]) : undefined;
    if (!room) throw new Refusal("gone");
    edit.update(table as "readings" | "loggers", id, { room: room.id });
  }
  if (!after.isUnkept) keepOwners(edit, table, edit.need(table, id));
}

/** A walk has each room once, and only rooms that there are. */
function tidyWalks(edit: Edit, changes: Change[]): void {
  const hasLostRoom = changes.some(({ table, after }) => table === "rooms" && !after);
  const changed = changes.flatMap(
    ({ table, id }) => (table === "walks" && edit.get(table, id)) || [],
  );
  for (const walk of hasLostRoom ? edit.all("walks") : changed) {
    const rooms = walk.rooms.flatMap((id) => {
      const isKnown = edit.knows("rooms", id);
      // A room that this release cannot read keeps its place.
      return isKnown || changes.some((change) => change.id === id)
        ? (roomNow(edit.records, id)?.id ?? [])
        : id;
    });
    edit.update("walks", walk.id, { rooms: [...new Set(rooms)] });
  }
}

/** A logger whose last download has gone, as by undoing its addition, goes with it. */
function dropEmptyLoggers(edit: Edit, changes: Change[]): void {
  const touched = changes.flatMap(({ table, id, before }) => {
    if (table === "loggers" && !before) return id;
    return table === "downloads" && before ? (before as Download).logger : [];
  });
  if (touched.length === 0) return;
  const used = new Set(edit.all("downloads").map(({ logger }) => logger));
  for (const id of touched) if (!used.has(id)) edit.drop("loggers", id);
}

function needsBackup(edit: Edit, { table, after }: Change): boolean {
  // A deletion shows as what is "gone".
  const isUsers = table === "gone" || (userTables as readonly Table[]).includes(table);
  return isUsers && after !== undefined && !after.isUnkept && !isOfExample(edit.records, after);
}

/** Everything is filed under something that exists, or else the command is refused. */
export function settle(edit: Edit): void {
  const { changes } = edit;
  for (const change of changes) checkOwner(edit, change);
  dropEmptyLoggers(edit, changes);
  tidyWalks(edit, changes);
  if (changes.some((change) => needsBackup(edit, change)))
    edit.put("marks", { id: "changed", time: Date.now() });
}
