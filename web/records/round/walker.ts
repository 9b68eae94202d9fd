import type { Journal } from "../../common/journal.js";
import { correctReading } from "../../storage/commands/readings.js";
import type { RoomChoice } from "../../storage/commands/rooms.js";
import { undo } from "../../storage/commands/undo.js";
import {
  finishWalk,
  moveOn,
  type Stop,
  saveOnWalk,
  startWalk,
} from "../../storage/commands/walks.js";
import { isSame, newId } from "../../storage/identity.js";
import { inputsOf, timeText } from "../../storage/inputs.js";
import { readingsOn, roomName, rounds } from "../../storage/queries.js";
import type { Inputs, Records, Walk, Walking } from "../../storage/records.js";
import { type Done, store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { newReading, noRemarks, type Remarks } from "../readings/saving.js";
import { holdDraft, takeHeldDrafts } from "./kept-drafts.js";
import { readingAt, stopAfterSaving, stopNow } from "./stops.js";

/** What has been typed for one room of one walk. It stays with that room until it is saved or given up. */
export interface Draft extends Remarks {
  /** That of the reading which it will be. */
  id: string;
  walk: string;
  /** For a new room, the name is the one being typed. */
  room: RoomChoice;
  isNewRoom: boolean;
  /** A value that is not typed yet is NaN. */
  inputs: Inputs;
  /** Those of the room's reading on this walk, from which it began. */
  savedRemarks: Remarks;
}

export interface OpenWalk {
  walk: Walk;
  walking: Walking;
  stop: Stop;
}

export const hasDigits = ({ inputs }: Draft): boolean =>
  !Number.isNaN(inputs.firstValue) || !Number.isNaN(inputs.secondValue);

export const hasNewRemarks = ({ note, hygrometer, savedRemarks }: Draft): boolean =>
  !isSame({ note: note.trim(), hygrometer }, savedRemarks);

const keyOf = ({ walk, room, isNewRoom }: Pick<Draft, "walk" | "room" | "isNewRoom">): string =>
  `${walk} ${isNewRoom ? "" : room.id}`;

/** In ms. A walk that has rested this long is probably another day's. */
const longestRest = 12 * 3600e3;

/** This element's part in a walk: where it stands, and a draft for each room. */
export class Walker {
  /** The last save, for as long as it can be undone from here. */
  saved: { draft: Draft; stop: Stop; done: Done; isReplacement: boolean } | undefined;
  /** What is to happen once the user has said what becomes of the unsaved drafts. */
  leaving: (() => void) | undefined;

  private readonly drafts = new Map<string, Draft>();
  /** Ahead of the store, so that the next room is there within the touch that saved the last. */
  private position: { walk: string; stop: Stop } | undefined;
  private nextWalkId = newId();

  constructor(
    private readonly journal: Journal,
    private readonly redraw: () => void,
  ) {
    for (const draft of takeHeldDrafts())
      this.drafts.set(this.drafts.has(keyOf(draft)) ? draft.id : keyOf(draft), draft);
  }

  get unsaved(): Draft[] {
    return [...this.drafts.values()].filter((draft) => hasDigits(draft) || hasNewRemarks(draft));
  }

  open(records: Records): OpenWalk | undefined {
    const walking = records.walking.get("now");
    const walk = walking && records.walks.get(walking.walk);
    if (!walk) return undefined;
    if (this.position?.walk !== walk.id) this.position = { walk: walk.id, stop: walking };
    return { walk, walking, stop: stopNow(records, walk, this.position.stop) };
  }

  isStale({ walking }: OpenWalk): boolean {
    return Date.now() - walking.active > longestRest;
  }

  /** Nothing at the end of the walk. */
  draftAt(records: Records, { walk, walking, stop }: OpenWalk): Draft | undefined {
    if (!stop.room && !stop.isAdding) return undefined;
    const { isAdding: isNewRoom } = stop;
    const room = isNewRoom
      ? { id: newId(), name: "" }
      : { id: stop.room, name: roomName(records, stop.room) };
    const key = keyOf({ walk: walk.id, room, isNewRoom });
    const known = this.drafts.get(key);
    if (known && (hasDigits(known) || hasNewRemarks(known))) return known;
    // A draft without anything typed follows the store.
    const { note, hygrometer } = (!isNewRoom && readingAt(records, walk.id, room.id)) || noRemarks;
    const draft: Draft = Object.assign(known ?? { id: newId(), walk: walk.id, room, isNewRoom }, {
      note: known?.note.trim() === note ? known.note : note,
      hygrometer,
      savedRemarks: { note, hygrometer },
      inputs: { ...walking.inputs, firstValue: Number.NaN, secondValue: Number.NaN },
    });
    this.drafts.set(key, draft);
    return draft;
  }

  change(draft: Draft, patch: Partial<Draft>): void {
    Object.assign(draft, patch);
    holdDraft(draft, this.unsaved.includes(draft));
    this.redraw();
  }

  /** A known round is read with the quantities of its last walk, unless others are given. */
  async start(
    context: RoomsContext,
    name: string,
    quantities?: Pick<Inputs, "first" | "second">,
  ): Promise<void> {
    const { records, state, go } = context;
    const last = rounds(records).find((round) => round.name === name);
    const { first, second } =
      quantities ?? readingsOn(records, last?.id ?? "-")[0]?.inputs ?? state;
    const walk = { id: this.nextWalkId, name, time: timeText(new Date()) };
    if (!(await this.journal.run(startWalk(walk, { ...inputsOf(state), first, second })))) return;
    Object.assign(this, { nextWalkId: newId(), saved: undefined });
    go({ shelf: "walk" });
  }

  goTo(walk: string, stop: Stop): void {
    Object.assign(this, { position: { walk, stop }, leaving: undefined });
    this.journal.run(moveOn(walk, stop));
    this.redraw();
  }

  /** Stores the draft. Resolves to whether it is on disk; if not, it is a draft again. */
  async keep(draft: Draft, stop: Stop, next: Stop): Promise<boolean> {
    const earlier = draft.isNewRoom
      ? undefined
      : readingAt(store.records, draft.walk, draft.room.id);
    const reading = newReading(draft.id, inputsOf(draft.inputs), draft, draft.walk);
    const command =
      earlier && !hasDigits(draft)
        ? correctReading(earlier, { note: reading.note, hygrometer: reading.hygrometer })
        : saveOnWalk(reading, draft.room, next);
    this.release(draft);
    this.saved = undefined;
    const done = await store.run(command).catch(() => undefined);
    holdDraft(draft, false);
    if (done) {
      const isReplacement = done.changes.some(({ table, after }) => table === "readings" && !after);
      this.saved = { draft, stop, done, isReplacement };
      this.journal.note(done);
    } else {
      this.bringBack(draft, stop);
      this.journal.refuse("readings.notSaved");
    }
    return done !== undefined;
  }

  save(records: Records, { walk, stop }: OpenWalk, draft: Draft): void {
    const next = stopAfterSaving(records, walk, stop);
    this.position = { walk: walk.id, stop: next };
    this.keep(draft, stop, next);
    this.redraw();
  }

  private bringBack(draft: Draft, stop: Stop): void {
    const typedSince = this.drafts.get(keyOf(draft));
    // The next new room may have been begun meanwhile.
    if (typedSince && this.unsaved.includes(typedSince)) this.drafts.set(typedSince.id, typedSince);
    const again = { ...draft, id: newId() };
    this.drafts.set(keyOf(draft), again);
    holdDraft(again, true);
    this.position = { walk: draft.walk, stop };
  }

  async undoSave(): Promise<void> {
    const { saved } = this;
    if (!saved || !(await this.journal.run(undo(saved.done))) || this.saved !== saved) return;
    this.saved = undefined;
    this.bringBack(saved.draft, saved.stop);
    this.redraw();
  }

  private release(draft: Draft): void {
    for (const [key, each] of this.drafts) if (each === draft) this.drafts.delete(key);
  }

  discard(draft: Draft): void {
    this.release(draft);
    holdDraft(draft, false);
    if (this.leaving) this.leave(this.leaving);
    this.redraw();
  }

  /** Goes back to the walk: at once, or else if there is nothing more to ask about. */
  stay(isWished = false): void {
    if (isWished || this.unsaved.length === 0) this.leaving = undefined;
    this.redraw();
  }

  /** Runs `leave` at once if nothing is unsaved, and otherwise asks first. */
  leave(leave: () => void): void {
    this.leaving = this.unsaved.length > 0 ? leave : undefined;
    if (!this.leaving) leave();
    this.redraw();
  }

  async finish({ go }: RoomsContext, walk: Walk): Promise<void> {
    const done = await this.journal.run(finishWalk(walk.id));
    if (!done) return;
    this.saved = undefined;
    go({ round: store.records.walks.has(walk.id) ? walk.id : "" });
  }
}
