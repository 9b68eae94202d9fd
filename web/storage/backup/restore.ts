import { type Progress, pause } from "../../base/pause.js";
import { dropIfEmptied, hasContents, roomNamed } from "../commands/rooms.js";
import { transact, unawaited } from "../database.js";
import { type Command, type Edit, keyOf, Refusal } from "../edit.js";
import type { Incoming } from "../incoming.js";
import { ownerOf } from "../integrity.js";
import type { Download, Item, Reading, Room, UserTable } from "../records.js";
import { type Done, store } from "../store.js";
import { chosenSteps, planRestore, type Step } from "./plan.js";
import type { Backup } from "./read.js";

/** Whatever is taken from the backup needs what it is filed under, even if that was deleted here. */
function provideOwner(edit: Edit, incoming: Incoming, table: UserTable, item: Item): void {
  const [ownerTable, id = ""] = ownerOf(table, item) ?? [];
  if (!ownerTable || edit.get(ownerTable, id)) return;
  const owner = (incoming[ownerTable] as Item<"rooms" | "loggers">[]).find(
    (each) => each.id === id,
  );
  if (!owner) return;
  provideOwner(edit, incoming, ownerTable, owner);
  edit.put(ownerTable, owner);
}

function takeStep(edit: Edit, incoming: Incoming, { table, saved, here }: Step): void {
  provideOwner(edit, incoming, table, saved);
  const item = { ...saved };
  const [ownerTable, owner = ""] = ownerOf(table, item) ?? [];
  // The backup has it, and its room or logger could not be read.
  if (ownerTable && !edit.get(ownerTable, owner)) {
    edit.put("unreadable", { id: keyOf(table, item.id), text: JSON.stringify(item) });
    return;
  }
  const namesake = table === "rooms" && here ? roomNamed(edit, (item as Room).name) : undefined;
  if (namesake && namesake.id !== item.id) (item as Room).name = (here as Room).name;
  edit.put(table, item);
}

/** A room that restoring has emptied, or has made for nothing, would be a false one. */
function dropEmptyRooms(edit: Edit, incoming: Incoming, steps: Step[]): void {
  const filled = new Set([...incoming.readings, ...incoming.loggers].map(({ room }) => room));
  for (const { table, saved, here } of steps) {
    const [from, to] = [here, saved].map((item) => (item as Reading | undefined)?.room);
    if (from && to !== undefined && from !== to) dropIfEmptied(edit, from, to);
    if (table === "rooms" && !here && filled.has(saved.id) && !hasContents(edit, saved.id))
      edit.drop("rooms", saved.id);
  }
}

/** Plans again on what is stored now. A question that the user has not seen counts as declined. */
export const restoring =
  (found: Incoming, accepted: ReadonlySet<string>, withRows: ReadonlySet<string>): Command =>
  (edit) => {
    const plan = planRestore(edit.records, found);
    const steps = chosenSteps(plan, accepted).filter(
      ({ table, saved, here }) => table !== "downloads" || here || withRows.has(saved.id),
    );
    for (const step of steps) takeStep(edit, plan.incoming, step);
    dropEmptyRooms(edit, plan.incoming, steps);
  };

/** Deletes rows that no download has, as a restore that failed or was cut short leaves them. */
const sweep = (): Promise<void> =>
  transact("readwrite", async (transaction) => {
    const downloads = new Set(await transaction.objectStore("downloads").getAllKeys());
    const series = transaction.objectStore("series");
    for (const id of await series.getAllKeys())
      if (!downloads.has(id)) unawaited(series.delete(id));
  });

/**
 * Stores the rows first, one download at a time, and then makes them all part of the records in one
 * command. `damaged` are the downloads whose rows the backup has lost.
 */
export async function restore(
  { incoming, readSeries }: Pick<Backup, "incoming" | "readSeries">,
  accepted: ReadonlySet<string>,
  onProgress: Progress,
): Promise<{ done: Done; damaged: Download[] }> {
  await store.refresh();
  const wanted = chosenSteps(planRestore(store.records, incoming), accepted).flatMap(
    ({ table, saved, here }) => (table === "downloads" && !here ? [saved as Download] : []),
  );
  const withRows = new Set<string>();
  try {
    for await (const [id, series] of readSeries(wanted.map((download) => download.id))) {
      if (!series) continue;
      await transact("readwrite", (transaction) =>
        transaction.objectStore("series").put({ id, series }),
      );
      onProgress(withRows.add(id).size / wanted.length);
      await pause();
    }
    const done = await store.run(restoring(incoming, accepted, withRows));
    return { done, damaged: wanted.filter(({ id }) => !withRows.has(id)) };
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("storage");
  } finally {
    await sweep().catch(() => {});
  }
}
