// What saving a reading involves, on a round or not.

import { html, nothing, type TemplateResult } from "lit";
import { numberField, textField, warningList } from "../../controls/inputs.js";
import { assessed, sentence } from "../../limits/limits.js";
import type { Context } from "../../state/context.js";
import { attempt } from "../../state/reading.js";
import { newId } from "../../storage/collection.js";
import { contextFor, inputsOf, timeText } from "../notebook/entry.js";
import { type Entry, version } from "../notebook/format.js";
import { judged } from "../notebook/places.js";
import { entriesAt, placeName } from "../notebook/store.js";
import { airText, climateOf, entryTime } from "./words.js";

/** What may be kept beside a reading. */
export interface Remarks {
  note: string;
  /** NaN where none was read. */
  hygrometer: number;
}

export const noRemarks: Remarks = { note: "", hygrometer: Number.NaN };

export function hygrometerFault({ wb, units }: Context, relativeHumidity: number): string {
  if (Number.isNaN(relativeHumidity)) return "";
  return attempt(() => wb.solve({ dryBulb: 20, relativeHumidity }, { units })).error?.message ?? "";
}

export function remarkFields(
  context: Context,
  remarks: Remarks,
  change: (remarks: Remarks) => void,
): TemplateResult[] {
  const { say } = context;
  return [
    textField(say("notebook.note"), remarks.note, (note) => change({ ...remarks, note })),
    numberField(
      context,
      say("notebook.hygrometer"),
      "percent",
      remarks.hygrometer,
      (hygrometer) => change({ ...remarks, hygrometer }),
      hygrometerFault(context, remarks.hygrometer),
      { optional: true },
    ),
  ];
}

/** Whether all that was typed in `part` can be kept. If not, the user is taken to the fault. */
export function areRemarksSound(part: Element): boolean {
  const wrong = part.querySelector<HTMLElement>("[aria-invalid=true]");
  wrong?.closest("details")?.setAttribute("open", "");
  wrong?.focus();
  return !wrong;
}

export function newEntry(
  context: Context,
  place: string,
  { note, hygrometer }: Remarks,
  walk = "",
): Entry {
  return {
    version,
    id: newId(),
    revision: 0,
    ancestors: [],
    time: timeText(new Date()),
    place: placeName(context.wb, place),
    note: note.trim(),
    hygrometer: Number.isNaN(hygrometer) ? null : hygrometer,
    walk,
    inputs: inputsOf(context.state),
  };
}

/** Why an entry that has just been stored wants a second look. */
export function flagsFor(context: Context, entry: Entry): string[] {
  const { say, wb } = context;
  const now = judged(context, entry);
  const flags: string[] = [];
  const assessment = assessed(now);
  if (assessment && assessment.verdict !== "inside") flags.push(sentence(now, assessment));
  const last = entry.place
    ? entriesAt(wb, entry.place).find(({ id }) => id !== entry.id)
    : undefined;
  if (!last) return flags;
  const then = contextFor(context, last);
  const [from, to] = [climateOf(then), climateOf(now)];
  if (from && to && wb.climateChange(from, to).isFar)
    flags.push(say("notebook.farFromLast", { air: airText(then), time: entryTime(context, last) }));
  return flags;
}

/** What became of a save. */
export interface Outcome {
  /** Worded when it is shown, so that it follows a change of language or units. */
  words(context: Context): { text: string; flags: string[] };
  /** Nothing if the save failed. */
  undo: (() => void) | undefined;
}

export const notSaved: Outcome = {
  words: ({ say }) => ({ text: say("notebook.notSaved"), flags: [] }),
  undo: undefined,
};

export function outcomeNotice(
  context: Context,
  outcome: Outcome | undefined,
): TemplateResult | typeof nothing {
  if (!outcome) return nothing;
  const { say } = context;
  const { undo } = outcome;
  const { text, flags } = outcome.words(context);
  if (!undo)
    return html`
      <p class="message">${text}</p>
    `;
  return html`
    <div class="saved">
      <p>${text}</p>
      <button class="quiet" @click=${undo}>${say("notebook.undoSave")}</button>
    </div>
    ${warningList(flags.map((message) => ({ message })))}
  `;
}
