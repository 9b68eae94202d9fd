import { WetbulbError } from "../../../wasm/api/error.js";
import type { LoggerSummary, RoomStanding } from "../../../wasm/api/index.js";
import { wallClockNow } from "../../common/ago.js";
import type { LimitSet } from "../../state/limit-set.js";
import { limitsOf } from "../../state/limit-set.js";
import { attempt } from "../../state/reading.js";
import { downloadsOf, loggersIn, readingsIn } from "../../storage/queries.js";
import { type Room, wallClock } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { limitsIn } from "../judging.js";
import { hemisphereOf, specFor } from "../logger/spec.js";
import { uncertaintyOf, visitOf } from "../readings/words.js";
import { byNeed, sorted } from "./order.js";
import { Summaries } from "./summaries.js";

/** A room as the list shows it. */
export interface Line {
  room: Room;
  /** Nothing while its loggers are being read. */
  standing: RoomStanding | undefined;
  /** What keeps it from being judged on all that it has. */
  fault: string | undefined;
}

const year = 366 * 86_400_000;

/** A room's only logger may have limits of its own. */
export function limitsOfRoom(context: RoomsContext, room: Room): LimitSet {
  const loggers = loggersIn(context.records, room.id);
  return limitsIn(context, room, loggers.length === 1 ? loggers[0] : undefined);
}

/** The twelve calendar months of which the last starts at `until`. */
export function twelveMonthsTo(until: number): [number, number] {
  const last = new Date(until);
  const start = (later: number): number =>
    Date.UTC(last.getUTCFullYear(), last.getUTCMonth() + later);
  return [start(-11), start(1) - 1];
}

/** The first and the last time of any reading that is not in the future. */
export function extentOfAll({ records }: RoomsContext): [number, number] {
  const now = wallClockNow();
  const times = [
    ...[...records.downloads.values()].flatMap(({ from, to }) => [from, to]),
    ...[...records.readings.values()].map(({ time }) => wallClock(time)),
  ].map((time) => Math.min(time, now));
  if (times.length === 0) return [now, now];
  return [times.reduce((a, b) => Math.min(a, b)), times.reduce((a, b) => Math.max(a, b))];
}

/** How each room stands over twelve months. */
export class Standings {
  /** The calendar year that is shown. Without one, the months end with the latest reading. */
  year: number | undefined;
  order = byNeed;

  private readonly summaries: Summaries;
  private readonly lines = new WeakMap<Room, { from: unknown[]; line: Line }>();

  constructor(redraw: () => void) {
    this.summaries = new Summaries(redraw);
  }

  /** The start of the last month that is shown. */
  until(context: RoomsContext): number {
    const last = new Date(extentOfAll(context)[1]);
    return this.year
      ? Date.UTC(this.year, 11)
      : Date.UTC(last.getUTCFullYear(), last.getUTCMonth());
  }

  /** Every room, with the one that most needs action first. */
  allLines(context: RoomsContext): Line[] {
    const until = this.until(context);
    const rooms = [...context.records.rooms.values()];
    return sorted(
      rooms.map((room) => this.lineOf(context, room, until)),
      byNeed,
    );
  }

  lineOf(context: RoomsContext, room: Room, until: number): Line {
    const { wb, records, units, say } = context;
    const loggers = loggersIn(records, room.id).filter(
      ({ id }) => downloadsOf(records, id).length > 0,
    );
    const chosen = limitsOf(limitsOfRoom(context, room));
    const limitsFault = chosen && attempt(() => wb.resolveLimits(chosen, units)).error;
    const summaries = loggers.map((logger) =>
      this.summaries.of(wb, logger.id, downloadsOf(records, logger.id), {
        ...specFor(context, room, logger),
        period: twelveMonthsTo(until),
        ...(limitsFault && { limits: undefined }),
      }),
    );
    if (summaries.includes("pending")) return { room, standing: undefined, fault: undefined };

    const readings = readingsIn(records, room.id);
    const from = [readings, until, units, JSON.stringify(chosen), ...summaries];
    const known = this.lines.get(room);
    if (known?.from.length === from.length && known.from.every((each, i) => each === from[i]))
      return known.line;
    const { value: standing, error } = attempt(() =>
      wb.roomStanding({
        loggers: summaries.filter(
          (summary): summary is LoggerSummary => !(summary instanceof Error),
        ),
        visits: readings
          .filter(({ time }, i) => i === 0 || Math.abs(wallClock(time) - until) < year)
          .flatMap((reading) => visitOf(context, reading) ?? [])
          .map(({ time, dryBulb, relativeHumidity }) => ({ time, dryBulb, relativeHumidity })),
        limits: limitsFault ? undefined : chosen,
        isOutdoors: room.kind === "outdoors",
        until,
        units,
        hemisphere: hemisphereOf(context),
        handUncertainty: readings[0] && uncertaintyOf(context, readings[0]),
      }),
    );
    const failure = summaries.find((summary) => summary instanceof Error);
    let fault = error?.message;
    if (limitsFault) fault = say("limits.unusable");
    else if (failure)
      fault = failure instanceof WetbulbError ? failure.message : say("rooms.rowsUnreadable");
    const line = { room, standing, fault };
    this.lines.set(room, { from, line });
    return line;
  }
}
