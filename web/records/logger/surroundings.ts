// The record that a room's air is held against.

import type { Series } from "../../../wasm/api/index.js";
import type { OpenRecord } from "../../common/open-record.js";
import { downloadsOf, loggersIn, roomNow } from "../../storage/queries.js";
import type { Logger, Records, Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { byName } from "../parts.js";
import { merged } from "./record.js";
import { specFor } from "./spec.js";

/** Of a room's loggers, the one with the most rows. */
export function mainLoggerIn(records: Records, room: string): Logger | undefined {
  const rows = ({ id }: Logger): number =>
    downloadsOf(records, id).reduce((sum, each) => sum + each.rows, 0);
  return [...loggersIn(records, room)].sort((a, b) => rows(b) - rows(a))[0];
}

/** Those with a logger, outdoors first. A made-up room and a real one say nothing of each other. */
export const possibleSurroundings = (records: Records, room: Room): Room[] =>
  [...records.rooms.values()]
    .filter(
      ({ id, isExample }) =>
        id !== room.id && isExample === room.isExample && loggersIn(records, id).length > 0,
    )
    .sort((a, b) => Number(b.kind === "outdoors") - Number(a.kind === "outdoors") || byName(a, b));

/** The one that was chosen, or else outdoors. */
export function surroundingsOf(records: Records, room: Room): Room | undefined {
  const possible = possibleSurroundings(records, room);
  const chosen = roomNow(records, room.surroundings)?.id;
  return (
    possible.find(({ id }) => id === chosen) ?? possible.find(({ kind }) => kind === "outdoors")
  );
}

export function outdoorsOf(records: Records, room: Room): Room | undefined {
  const around = surroundingsOf(records, room);
  return around?.kind === "outdoors"
    ? around
    : surroundingsOf(records, { ...room, surroundings: "" });
}

export function openRecordOf(
  context: RoomsContext,
  room: Room,
  logger: Logger,
  series: Series,
): OpenRecord {
  const { wb, records } = context;
  const outdoors = async (): Promise<Series | undefined> => {
    const outside = outdoorsOf(records, room);
    const its = outside && mainLoggerIn(records, outside.id);
    return (
      its &&
      wb.asCounted(await merged(wb, downloadsOf(records, its.id)), specFor(context, outside, its))
    );
  };
  return {
    ...room.fabric,
    name: room.name,
    series,
    spec: specFor(context, room, logger),
    outdoors,
  };
}
