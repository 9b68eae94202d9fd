// The work that each tab of a room's page needs.

import type { State } from "../../state/state.js";
import type { Logger, Records, Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { changeOf } from "../logger/report/contrast.js";
import type { Job } from "../logger/session.js";
import { job } from "../logger/session.js";
import { mainLoggerIn, outdoorsOf, surroundingsOf } from "../logger/surroundings.js";
import { sinceIn } from "./helped.js";
import type { Viewing } from "./record-view.js";
import { subjectOf } from "./record-view.js";
import { choiceIn } from "./what-if.js";

export type RoomTab = Exclude<State["roomTab"], "">;

export interface Wants {
  context: RoomsContext;
  room: Room;
  logger: Logger;
  viewing: Viewing;
  tab: RoomTab;
}

function loggerOf(records: Records, room: Room | undefined): Logger | undefined {
  return room && mainLoggerIn(records, room.id);
}

/** The loggers whose rows are needed beside its own. */
export function companionsOf({
  context: { records },
  room,
  logger,
  viewing,
  tab,
}: Wants): Logger[] {
  if (tab === "climate")
    return viewing.compared.flatMap((id) => (id !== logger.id && records.loggers.get(id)) || []);
  const around = tab === "why" ? surroundingsOf(records, room) : undefined;
  const outdoors = tab === "whatIf" || tab === "helped" ? outdoorsOf(records, room) : undefined;
  const companion = loggerOf(records, around ?? outdoors);
  return companion ? [companion] : [];
}

/** `companions` are those that have loaded. The page waits for the jobs in `first`. */
export function jobsFor(wants: Wants, companions: Logger[]): { first: Job[]; later: Job[] } {
  const { context, room, logger, viewing, tab } = wants;
  const { width } = viewing;
  const subject = subjectOf(context, logger, viewing.period);
  const others = companions.map((other) => subjectOf(context, other, viewing.period));
  const [other] = others;
  const first = [job("analyse", subject)];
  if (tab === "helped")
    first.push(job("yearOnYear", { subject, outdoors: other, since: sinceIn(wants) }));
  if (width === 0) return { first, later: [] };
  if (tab === "climate" || tab === "figures") first.push(job("draw", { subject, others, width }));
  if (tab === "why" && other) first.push(job("explain", { subject, around: other, width }));
  const analysis = context.desk.logs.latest("analyse");
  if (tab === "whatIf" && analysis) {
    const choice = choiceIn({ ...wants, analysis });
    first.push(
      job("replay", { subject, outdoors: other, choice, change: changeOf(choice, room), width }),
    );
  }
  return {
    first,
    later: tab === "climate" && room.kind !== "outdoors" ? [job("classes", subject)] : [],
  };
}
