// Rounds as they are stored, and the steps of walking one.
import type { Wetbulb } from "../../../wasm/api/index.js";
import type { Context } from "../../state/context.js";
import { accepts } from "../../state/schema.js";
import { parameters } from "../../state/state.js";
import { areTexts, type Change, Collection, commit, newId } from "../../storage/collection.js";
import { isTime, timeText } from "../notebook/entry.js";
import type { Entry, Progress, Walk } from "../notebook/format.js";
import { placeId, readNotebook } from "../notebook/store.js";

export const storedWalks = new Collection<Walk>("wetbulb.walk.", (stored) => {
  const walk = stored as Walk | null | undefined;
  const isWalk =
    walk?.version === 1 &&
    Array.isArray(walk.places) &&
    areTexts(walk.id, walk.name, ...walk.places) &&
    isTime(walk.time);
  return isWalk ? walk : undefined;
});

export const storedProgress = new Collection<Progress>("wetbulb.walking.", (stored, wb) => {
  const progress = stored as Progress | null | undefined;
  const isProgress =
    progress?.version === 1 &&
    Number.isInteger(progress.at) &&
    [progress.first, progress.second].every((quantity) => accepts(wb, parameters.first, quantity));
  return isProgress ? progress : undefined;
});

/** The latest first. */
export const allWalks = (wb: Wetbulb): Walk[] =>
  [...storedWalks.read(wb).items].sort((a, b) => Date.parse(b.time) - Date.parse(a.time));

/** The latest walk of each name. */
export const rounds = (wb: Wetbulb): Walk[] =>
  allWalks(wb).filter(
    (walk, i, all) => all.findIndex(({ name }) => placeId(name) === placeId(walk.name)) === i,
  );

/** The oldest first. */
export const entriesOn = (wb: Wetbulb, walk: Walk): Entry[] =>
  readNotebook(wb)
    .entries.filter((entry) => entry.walk === walk.id)
    .reverse();

/** The places of a walk that have no reading on it. */
export function unread(wb: Wetbulb, walk: Walk): string[] {
  const read = new Set(entriesOn(wb, walk).map(({ place }) => placeId(place)));
  return walk.places.filter((place) => !read.has(placeId(place)));
}

export interface CurrentWalk {
  walk: Walk;
  progress: Progress;
  /** Nothing while a new place is being named, and at the end. */
  place: string | undefined;
}

export function currentWalk(wb: Wetbulb): CurrentWalk | undefined {
  const stored = storedProgress.find(wb, "now");
  const walk = stored && storedWalks.find(wb, stored.walk);
  if (!walk) return undefined;
  // Merging two places shortens a walk.
  const progress = { ...stored, at: Math.max(0, Math.min(stored.at, walk.places.length)) };
  return { walk, progress, place: progress.adding ? undefined : walk.places[progress.at] };
}

export const emptyFields = { firstValue: Number.NaN, secondValue: Number.NaN };

/** Begins a walk of the round of this name, or a first one. Returns whether the browser kept it. */
export function startWalk(context: Context, typedName: string): boolean {
  const known = rounds(context.wb).find(({ name }) => placeId(name) === placeId(typedName));
  const { name = typedName.trim(), places = [] } = known ?? {};
  const walk: Walk = { version: 1, id: newId(), name, time: timeText(new Date()), places };
  const { first, second } = context.state;
  const progress: Progress = {
    version: 1,
    id: "now",
    walk: walk.id,
    at: 0,
    adding: places.length === 0,
    first,
    second,
  };
  if (!commit([storedWalks.put(walk), storedProgress.put(progress)])) return false;
  context.set({ view: "measure", ...emptyFields });
  return true;
}

/** The changes that take the walk past `entry`, which was read at its present place. */
export function afterReading(wb: Wetbulb, { walk, progress }: CurrentWalk, entry: Entry): Change[] {
  const places = [...walk.places];
  if (progress.adding) places.splice(progress.at, 0, entry.place);
  const at = progress.at + 1;
  // A round grows by being walked for the first time.
  const isFirstWalk = allWalks(wb).filter(({ name }) => name === walk.name).length === 1;
  const { first, second } = entry.inputs;
  return [
    storedWalks.put({ ...walk, places }),
    storedProgress.put({
      ...progress,
      at,
      adding: isFirstWalk && at >= places.length,
      first,
      second,
    }),
  ];
}

/** Ends the walk. One without a reading leaves no trace. Returns whether it had any. */
export function finishWalk(wb: Wetbulb, walk: Walk): boolean {
  const hasReadings = entriesOn(wb, walk).length > 0;
  commit([storedProgress.remove("now")], hasReadings ? [] : [storedWalks.remove(walk.id)]);
  return hasReadings;
}
