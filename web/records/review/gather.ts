// Works out what the annual review says of each room.

import type { ReportFigures } from "../../../wasm/api/index.js";
import type { Status } from "../../controls/status.js";
import { downloadsOf, loggersIn } from "../../storage/queries.js";
import type { Logger, Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import type { Answer, Request, Task } from "../logger/client.js";
import type { Sensor } from "../logger/record.js";
import { merged, recordKey, sensorOf } from "../logger/record.js";
import { statusOfCauses } from "../logger/report/causes.js";
import { changeOf } from "../logger/report/contrast.js";
import { documentWidth } from "../logger/report/paper.js";
import type { Statistics, Subject } from "../logger/service.js";
import { mainLoggerIn, outdoorsOf, surroundingsOf } from "../logger/surroundings.js";
import type { Period } from "../room/period.js";
import { placeOf, subjectOf } from "../room/record-view.js";

/** One logger's page. What could not be worked out is missing, and `fault` then says why. */
export interface LoggerPage {
  name: string;
  sensor: Sensor;
  statistics?: Statistics;
  figures?: ReportFigures;
  why?: Status;
  /** Whether `why` names a cause, and not merely what is lacking. */
  hasCause?: boolean;
  replay?: Answer<"replay">;
  fault?: string;
}

class Cancelled extends Error {}

async function pageOf(
  context: RoomsContext,
  room: Room,
  logger: Logger,
  period: Period,
): Promise<LoggerPage> {
  const { wb, records, say } = context;
  const { logs } = context.desk;
  const page: LoggerPage = { name: placeOf(records, logger), sensor: sensorOf(records, logger) };
  const ask = async <T extends Task>(task: T, request: Request<T>): Promise<Answer<T>> => {
    const answer = await logs.once(task, request);
    if (!answer) throw new Cancelled();
    return answer;
  };
  const subjectFor = async (each: Logger | undefined): Promise<Subject | undefined> => {
    if (!each) return undefined;
    const key = recordKey(records, each);
    if (!logs.series.has(key))
      logs.series.set(key, await merged(wb, downloadsOf(records, each.id)));
    return subjectOf(context, each, period);
  };
  const mainOf = (other: Room | undefined): Logger | undefined =>
    other && mainLoggerIn(records, other.id);
  const around = surroundingsOf(records, room);
  try {
    const subject = (await subjectFor(logger)) as Subject;
    page.statistics = (await ask("analyse", subject)).statistics;
    page.figures = await ask("draw", { subject, others: [], width: documentWidth });
    const surroundings = await subjectFor(mainOf(around));
    if (around && surroundings) {
      const explanation = await ask("explain", { subject, around: surroundings, width: 0 });
      page.why = statusOfCauses(context, explanation, around);
      page.hasCause = explanation.diagnoses.length > 0;
    }
    if (room.whatIf)
      page.replay = await ask("replay", {
        subject,
        outdoors: await subjectFor(mainOf(outdoorsOf(records, room))),
        choice: room.whatIf,
        change: changeOf(room.whatIf, room),
        width: documentWidth,
      });
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    page.fault = (error as Error).message || say("rooms.rowsUnreadable");
  }
  // Outdoors serves the next room too.
  logs.series.delete(recordKey(records, logger));
  return page;
}

/** By the ids of their rooms. Nothing if it is cancelled. */
export async function gatherPages(
  context: RoomsContext,
  rooms: Room[],
  period: Period,
  isWanted: () => boolean,
): Promise<Map<string, LoggerPage[]> | undefined> {
  const { logs } = context.desk;
  const pages = new Map<string, LoggerPage[]>();
  logs.want([]);
  logs.series = new Map();
  try {
    for (const room of rooms) {
      const own: LoggerPage[] = [];
      for (const logger of loggersIn(context.records, room.id)) {
        if (!isWanted()) return undefined;
        own.push(await pageOf(context, room, logger, period));
      }
      pages.set(room.id, own);
    }
  } catch (error) {
    if (error instanceof Cancelled) return undefined;
    throw error;
  }
  return isWanted() ? pages : undefined;
}
