// What every screen of Rooms is drawn from.

import type { Journal } from "../common/journal.js";
import type { Context } from "../state/context.js";
import type { State } from "../state/state.js";
import type { Records } from "../storage/records.js";
import type { Intake } from "./files/intake.js";
import type { Keeper } from "./keeping/keeper.js";
import type { Standings } from "./list/standings.js";
import type { LogSession } from "./logger/session.js";
import type { OpenEdit } from "./readings/editor.js";
import type { Walker } from "./round/walker.js";

/** Where the user is in Rooms. What is left out is the list of rooms. */
export type Place = Partial<Pick<State, "shelf" | "room" | "roomTab" | "round">>;

/** The work in hand. It belongs to one element, and outlasts its screens and any link. */
export interface Desk {
  journal: Journal;
  standings: Standings;
  logs: LogSession;
  intake: Intake;
  keeper: Keeper;
  walker: Walker;
  /** By the reading's id. */
  edits: Map<string, OpenEdit>;
  redraw(): void;
}

export interface RoomsContext extends Context {
  records: Records;
  desk: Desk;
  go(place: Place): void;
  /** Takes any of our files, whichever control they came by. */
  take(files: File[]): void;
}
