import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { dotted } from "../../base/words.js";
import { assumptions } from "../../common/assumptions.js";
import { hint } from "../../controls/hint.js";
import { messageFor, numberField, textField, textOf, warningList } from "../../controls/inputs.js";
import { dimensionOf } from "../../state/reading.js";
import { correctReading } from "../../storage/commands/readings.js";
import { differences, isEmpty, newId } from "../../storage/identity.js";
import { inputsOf } from "../../storage/inputs.js";
import { roomName } from "../../storage/queries.js";
import type { Reading } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { roomSuggestions } from "../parts.js";
import { hygrometerFault, isAllSound, remarkFields } from "./saving.js";
import { asRead, judged, timeOf } from "./words.js";

/** A reading while it is edited. Only what differs from the original is stored. */
export interface OpenEdit {
  original: Reading;
  originalRoom: string;
  draft: Reading;
  /** By name, as typed. */
  room: string;
  newRoomId: string;
}

export const openEdit = (reading: Reading, room: string): OpenEdit => ({
  original: reading,
  originalRoom: room,
  draft: reading,
  room,
  newRoomId: newId(),
});

export const isChanged = ({ original, originalRoom, draft, room }: OpenEdit): boolean =>
  room !== originalRoom || !isEmpty(differences(original, draft));

async function keep(
  context: RoomsContext,
  { original, originalRoom, draft, room, newRoomId }: OpenEdit,
): Promise<boolean> {
  const fields = differences(original, { ...draft, note: draft.note.trim() });
  const isHere = context.records.readings.has(original.id);
  const choice = room === originalRoom && isHere ? undefined : { id: newRoomId, name: room };
  const time = timeOf(context, draft);
  const done = await context.desk.journal.run(correctReading(original, fields, choice), (say) =>
    say("readings.corrected", { time }),
  );
  return done !== undefined;
}

/** The clock stays that of the place where it was read, wherever it is edited. */
function timeField(
  { say }: RoomsContext,
  time: string,
  change: (time: string) => void,
): TemplateResult {
  const setTime = (event: Event): void => {
    const next = `${textOf(event).slice(0, 16)}:00${time.slice(19).replace(/^\.\d+/, "")}`;
    if (Number.isFinite(Date.parse(next))) change(next);
  };
  return html`
    <label class="field wide">
      <span>${say("readings.time")}</span>
      <input
        type="datetime-local"
        max="2400-01-01T00:00"
        .value=${live(time.slice(0, 16))}
        @change=${setTime}
      />
    </label>
  `;
}

/** What another tab has made of the reading since the edit began, so that none of it is lost unseen. */
function meanwhile(context: RoomsContext, { original }: OpenEdit): TemplateResult[] {
  const { say, records } = context;
  const now = records.readings.get(original.id);
  if (now && isEmpty(differences(original, now))) return [];
  const message = now
    ? say("readings.changedMeanwhile", {
        what: dotted(
          roomName(records, now.room),
          timeOf(context, now),
          asRead(context, now),
          now.note,
        ),
      })
    : say("readings.deletedMeanwhile");
  return warningList([{ message }]);
}

/** `close` is called once the edit is stored or given up. */
export function editor(context: RoomsContext, open: OpenEdit, close: () => void): TemplateResult {
  const { say, desk } = context;
  const { draft } = open;
  const { inputs } = draft;
  const then = judged(context, inputs, undefined);
  const change = (patch: Partial<Reading>, room = open.room): void => {
    Object.assign(open, { draft: { ...open.draft, ...patch }, room });
    desk.redraw();
  };
  const value = (slot: "first" | "second"): TemplateResult =>
    numberField(
      context,
      context.nameOf(inputs[slot]),
      dimensionOf(context.wb, inputs[slot]),
      inputs[`${slot}Value`],
      (typed) => change({ inputs: { ...open.draft.inputs, [`${slot}Value`]: typed } }),
      messageFor(then.error, inputs[slot]),
    );
  const { first, firstValue, second, secondValue } = inputs;
  const useSettings = (): void =>
    change({ inputs: { ...inputsOf(context.state), first, firstValue, second, secondValue } });
  const finish = async (event: Event): Promise<void> => {
    if (isAllSound((event.target as Element).closest("li")) && (await keep(context, open))) close();
  };
  return html`
    <div class="fields">
      ${value("first")} ${value("second")}
      ${textField(
        say("rooms.columns.room"),
        open.room,
        (room) => change({}, room),
        roomSuggestions,
      )}
      ${remarkFields(context, draft, change)}
      ${timeField(context, draft.time, (time) => change({ time }))}
    </div>
    ${hint(assumptions(then))}
    <div role="status">${meanwhile(context, open)}</div>
    <div class="buttons">
      <button
        class="primary"
        ?disabled=${!then.air || Boolean(hygrometerFault(context, draft.hygrometer))}
        @click=${finish}
      >
        ${say("readings.keep")}
      </button>
      <button @click=${close}>${say("readings.cancel")}</button>
      <button class="quiet" @click=${useSettings}>${say("readings.useSettings")}</button>
    </div>
  `;
}
