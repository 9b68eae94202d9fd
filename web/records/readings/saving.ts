// What saving a reading involves, on a round or not.

import { html, nothing, type TemplateResult } from "lit";
import { sentences } from "../../base/words.js";
import { numberField, textField, warningList } from "../../controls/inputs.js";
import type { Status } from "../../controls/status.js";
import type { MeasureContext } from "../../state/context.js";
import { attempt } from "../../state/reading.js";
import type { NewReading } from "../../storage/commands/readings.js";
import { timeText } from "../../storage/inputs.js";
import { readingsIn } from "../../storage/queries.js";
import type { Inputs, Reading } from "../../storage/records.js";
import { store } from "../../storage/store.js";
import { airText, climateOf, judged, statusOf, timeOf } from "./words.js";

/** What may be kept beside a reading. */
export type Remarks = Pick<Reading, "note" | "hygrometer">;

export const noRemarks: Remarks = { note: "", hygrometer: null };

export function hygrometerFault(
  { wb, units }: MeasureContext,
  relativeHumidity: number | null,
): string {
  if (relativeHumidity === null) return "";
  return attempt(() => wb.solve({ dryBulb: 20, relativeHumidity }, { units })).error?.message ?? "";
}

export function remarkFields(
  context: MeasureContext,
  { note, hygrometer }: Remarks,
  change: (remarks: Partial<Remarks>) => void,
): TemplateResult[] {
  const { say } = context;
  return [
    textField(say("readings.note"), note, (typed) => change({ note: typed })),
    numberField(
      context,
      say("readings.hygrometer"),
      "percent",
      hygrometer ?? Number.NaN,
      (typed) => change({ hygrometer: Number.isNaN(typed) ? null : typed }),
      hygrometerFault(context, hygrometer),
      { optional: true },
    ),
  ];
}

/** Whether all that was typed in `part` can be kept. If not, the user is taken to the fault. */
export function isAllSound(part: Element | null): boolean {
  const wrong = part?.querySelector<HTMLElement>("[aria-invalid=true]");
  wrong?.closest("details")?.setAttribute("open", "");
  wrong?.focus();
  return !wrong;
}

export const newReading = (
  id: string,
  inputs: Inputs,
  { note, hygrometer }: Remarks,
  walk = "",
): NewReading => ({
  id,
  walk,
  time: timeText(new Date()),
  note: note.trim(),
  hygrometer,
  inputs,
});

/** A sentence where a reading is so far from its room's last that the wick may be at fault. */
export function farFromLast(context: MeasureContext, reading: Reading): string | undefined {
  const room = store.records.rooms.get(reading.room);
  const last = room && readingsIn(store.records, room.id).find(({ id }) => id !== reading.id);
  if (!last || room.kind === "outdoors") return undefined;
  const then = judged(context, last.inputs, room);
  const [from, to] = [climateOf(then), climateOf(judged(context, reading.inputs, room))];
  return from && to && context.wb.climateChange(from, to).isFar
    ? context.say("readings.farFromLast", { air: airText(then), time: timeOf(context, last) })
    : undefined;
}

/** Why a reading that has just been stored wants a second look. `shown` is on the screen already. */
function flagsFor(context: MeasureContext, reading: Reading, shown?: Status): string[] {
  const room = store.records.rooms.get(reading.room);
  const status = statusOf(judged(context, reading.inputs, room), room);
  const isNews = status && status.concern !== "fine" && status.headline !== shown?.headline;
  return [
    isNews && sentences(context.say("app.headline", { headline: status.headline }), status.detail),
    farFromLast(context, reading),
  ].flatMap((flag) => flag || []);
}

/** Says what was saved, with Undo. It goes once the reading is no longer stored. */
export function savedNotice(
  context: MeasureContext,
  id: string | undefined,
  words: (reading: Reading) => string,
  undo: () => void,
  shown?: Status,
): TemplateResult | typeof nothing {
  const reading = store.records.readings.get(id ?? "");
  if (!reading) return nothing;
  return html`
    <div class="saved">
      <p>${words(reading)}</p>
      <button class="quiet" @click=${undo}>${context.say("readings.undoSave")}</button>
    </div>
    ${warningList(flagsFor(context, reading, shown).map((message) => ({ message })))}
  `;
}
