// A phone may close the page in the middle of a walk, without asking. So what has been typed waits in
// localStorage, until it is saved or discarded. It is no record, and nothing else reads it.

import * as v from "valibot";
import { newId } from "../../storage/identity.js";
import { inputs, numberOrBlank, readAs } from "../../storage/records.js";
import type { Draft } from "./walker.js";

const prefix = "wetbulb.draft.";

const remarks = { note: v.string(), hygrometer: v.nullable(v.number()) };
const schema = v.object({
  version: v.literal(1),
  ...remarks,
  walk: v.string(),
  room: v.object({ id: v.string(), name: v.string() }),
  isNewRoom: v.boolean(),
  inputs: v.object({ ...inputs.entries, firstValue: numberOrBlank, secondValue: numberOrBlank }),
  savedRemarks: v.object(remarks),
});

/** Those that an element on this very page is working on. */
const heldHere = new Set<string>();

/** Where it cannot be stored, the draft still lasts as long as the page. */
export function holdDraft(draft: Draft, isHeld: boolean): void {
  if (isHeld) heldHere.add(prefix + draft.id);
  try {
    if (isHeld) localStorage.setItem(prefix + draft.id, JSON.stringify({ ...draft, version: 1 }));
    else localStorage.removeItem(prefix + draft.id);
  } catch {
    // Leaving the page then asks first.
  }
}

/** Each under a new id, since another tab may still have it and save it. */
export function takeHeldDrafts(): Draft[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix) && !heldHere.has(key))
      .flatMap((key) => {
        const held = readAs(schema, JSON.parse(localStorage.getItem(key) ?? "null"));
        if (!held) return [];
        const draft = { ...held, id: newId() };
        holdDraft(draft, true);
        localStorage.removeItem(key);
        return draft;
      });
  } catch {
    return [];
  }
}
