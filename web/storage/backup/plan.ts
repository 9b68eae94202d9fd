// What restoring would do: what it adds, what differs, and what was deleted here.

import { keyOf } from "../edit.js";
import { contentOf, differences, isEmpty } from "../identity.js";
import { type Incoming, withLocalRooms } from "../incoming.js";
import { ownerOf } from "../integrity.js";
import {
  type Download,
  type Item,
  type Reading,
  type Records,
  type UserTable,
  userTables,
} from "../records.js";

export interface Step {
  table: UserTable;
  /** As the backup has it, with this device's ids for rooms. */
  saved: Item<UserTable>;
  /** The item that it would change. */
  here: Item<UserTable> | undefined;
  /** The key of the question on which it hangs. Nothing for a plain addition. */
  question: string | undefined;
}

export interface Question extends Step {
  question: string;
  /** Whether the backup's copy has been edited more often than this device's. */
  isLater: boolean;
}

export interface Plan {
  incoming: Incoming;
  steps: Step[];
  /** One for each item that differs, and one for each that was deleted here with all that is in it. */
  questions: Question[];
}

/** A spreadsheet may have lost a reading's id, and two devices may have added the same file. */
function copyKey(
  table: UserTable,
  item: Item,
  roomOfLogger: (id: string) => string | undefined,
): string | undefined {
  if (table === "downloads")
    return `${roomOfLogger((item as Download).logger)} ${(item as Download).digest}`;
  if (table !== "readings") return undefined;
  const { time, room, note, inputs } = item as Reading;
  return contentOf([Date.parse(time), room, note, inputs]);
}

function differs(table: UserTable, here: Item, saved: Item): boolean {
  const changed: Partial<Reading & Download> = differences(here, saved) as object;
  // A download is never rewritten, and a spreadsheet may have dropped a time's offset.
  if (table === "downloads") return "logger" in changed;
  if (changed.time && Date.parse(changed.time) === Date.parse((here as Reading).time))
    delete changed.time;
  return !isEmpty(changed);
}

export function planRestore(records: Records, found: Incoming): Plan {
  const incoming = withLocalRooms(records, found);
  const savedRooms = new Map(incoming.loggers.map(({ id, room }) => [id, room]));
  const roomOfLogger = (id: string): string | undefined =>
    records.loggers.get(id)?.room ?? savedRooms.get(id);
  const steps: Step[] = [];
  const questions: Question[] = [];
  /** For each item that is not here, the question about a deletion on which it hangs. */
  const deletions = new Map<string, string>();
  for (const table of userTables) {
    const kept = [...records[table].values()].filter(({ isUnkept }) => !isUnkept);
    const copies = new Set(
      incoming[table].length > 0 ? kept.map((item) => copyKey(table, item, roomOfLogger)) : [],
    );
    copies.delete(undefined);
    for (const saved of incoming[table]) {
      const key = keyOf(table, saved.id);
      const here = records[table].get(saved.id);
      if (here ? !differs(table, here, saved) : copies.has(copyKey(table, saved, roomOfLogger)))
        continue;
      const owner = ownerOf(table, saved);
      const inherited = here ? undefined : owner && deletions.get(keyOf(...owner));
      const question = inherited ?? (here || records.gone.has(key) ? key : undefined);
      if (question && !here) deletions.set(key, question);
      const step = { table, saved, here, question };
      steps.push(step);
      if (question === key)
        questions.push({
          ...step,
          question,
          isLater: here !== undefined && saved.revision > here.revision,
        });
    }
  }
  return { incoming, steps: withoutEmptyLoggers(steps), questions };
}

/** A new logger whose downloads are all here, under another, would stand empty. */
function withoutEmptyLoggers(steps: Step[]): Step[] {
  const used = new Set(steps.map(({ saved }) => (saved as Download).logger));
  return steps.filter(
    ({ table, saved, here, question }) =>
      table !== "loggers" || here || question || used.has(saved.id),
  );
}

/** The steps that are to be taken, once the questions with these keys have been answered yes. */
export const chosenSteps = ({ steps }: Plan, accepted: ReadonlySet<string>): Step[] =>
  steps.filter(({ question }) => question === undefined || accepted.has(question));
