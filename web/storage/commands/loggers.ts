import type { ExampleRoom, Series } from "../../../wasm/api/index.js";
import type { Command, Edit } from "../edit.js";
import { withAll, without } from "../identity.js";
import { clockShiftOf, movedBy } from "../queries.js";
import type { Exclusion, Fields, Logger } from "../records.js";
import { plainRoom } from "../records.js";
import { factsOf } from "../series.js";
import { dropIfEmptied, type RoomChoice, removeLoggers, roomFor } from "./rooms.js";

export type Adjustments = Omit<Fields<"loggers">, "id" | "room" | "isUnkept">;

const unadjusted: Adjustments = {
  model: "",
  limits: null,
  baseline: { dryBulb: null, relativeHumidity: null },
  offsets: { dryBulb: 0, relativeHumidity: 0 },
  offsetReason: "",
  exclusions: [],
  sampling: "interval",
  sensitivity: "verySensitive",
  clockShiftHours: 0,
};

/** A logger as a form means it. If there is none of this id, it is made in `room`. */
export interface LoggerChoice {
  id: string;
  room: RoomChoice;
}

export interface NewDownload {
  download: Omit<Fields<"downloads">, "logger" | "added">;
  series: Series;
  logger: LoggerChoice;
}

function loggerFor(edit: Edit, { id, room }: LoggerChoice, isUnkept = false): string {
  if (!edit.get("loggers", id))
    edit.put("loggers", {
      ...unadjusted,
      id,
      room: roomFor(edit, room, isUnkept),
      ...(isUnkept && { isUnkept }),
    });
  return id;
}

/** Rows that the room has already are not added again. */
export const addDownloads =
  (downloads: NewDownload[], isKept: boolean): Command =>
  (edit) => {
    const earlier = edit.all("downloads");
    const present = new Map(
      earlier.map(({ id, logger, digest }) => [
        `${edit.get("loggers", logger)?.room} ${digest}`,
        id,
      ]),
    );
    let added = earlier.reduce((latest, each) => Math.max(latest, each.added), Date.now());
    for (const { download, series, logger } of downloads) {
      if (edit.knows("downloads", download.id)) continue;
      const room = edit.get("loggers", logger.id)?.room ?? roomFor(edit, logger.room, !isKept);
      const copy = edit.get("downloads", present.get(`${room} ${download.digest}`) ?? "");
      if (copy?.isUnkept && isKept) edit.update("downloads", copy.id, { isUnkept: false });
      if (copy) continue;
      present.set(`${room} ${download.digest}`, download.id);
      edit.series.set(download.id, series);
      edit.add("downloads", {
        ...download,
        logger: loggerFor(edit, logger, !isKept),
        added: ++added,
        ...(!isKept && { isUnkept: true }),
      });
    }
  };

/** Stores what was added without being kept. */
export const keepAll: Command = (edit) => {
  for (const { id, isUnkept } of edit.all("downloads"))
    if (isUnkept) edit.update("downloads", id, { isUnkept: false });
};

/** `change` is given the logger as it is stored now, so that it adds to what another tab has done. */
export const adjustLogger =
  (id: string, change: (logger: Logger) => Partial<Adjustments>): Command =>
  (edit) =>
    edit.update("loggers", id, change(edit.need("loggers", id)));

/** The periods are by the corrected clock of `seen`, the logger as the user saw it. */
export const exclude = (seen: Logger, periods: Exclusion[]): Command =>
  adjustLogger(seen.id, ({ exclusions }) => ({
    exclusions: withAll(exclusions, movedBy(periods, -clockShiftOf(seen))).sort(
      (a, b) => a.from - b.from,
    ),
  }));

export const includeAgain = (seen: Logger, periods: Exclusion[]): Command =>
  adjustLogger(seen.id, ({ exclusions }) => ({
    exclusions: movedBy(periods, -clockShiftOf(seen)).reduce(without, exclusions),
  }));

export const moveLogger =
  (id: string, choice: RoomChoice): Command =>
  (edit) => {
    const { room: from, isUnkept } = edit.need("loggers", id);
    const room = roomFor(edit, choice, isUnkept);
    edit.update("loggers", id, { room });
    dropIfEmptied(edit, from, room);
  };

const isUsed = (edit: Edit, logger: string): boolean =>
  edit.all("downloads").some((download) => download.logger === logger);

export const moveDownload =
  (id: string, choice: LoggerChoice): Command =>
  (edit) => {
    const { logger: from, isUnkept } = edit.need("downloads", id);
    const { room, ...left } = edit.need("loggers", from);
    const isWholeLogger = !edit
      .all("downloads")
      .some((each) => each.logger === from && each.id !== id);
    // A logger's only download takes its corrections along.
    if (isWholeLogger && !edit.get("loggers", choice.id))
      edit.put("loggers", { ...left, id: choice.id, room: roomFor(edit, choice.room, isUnkept) });
    edit.update("downloads", id, { logger: loggerFor(edit, choice, isUnkept) });
    if (isUsed(edit, from)) return;
    edit.remove("loggers", from);
    dropIfEmptied(edit, room, edit.need("loggers", choice.id).room);
  };

/** A logger goes with its last download. */
export const deleteDownload =
  (id: string): Command =>
  (edit) => {
    const logger = edit.get("downloads", id)?.logger;
    edit.remove("downloads", id);
    if (logger && !isUsed(edit, logger)) edit.remove("loggers", logger);
  };

export const deleteLogger =
  (id: string): Command =>
  (edit) =>
    removeLoggers(edit, new Set([id]), "remove");

/** The ids are fixed, so there is never more than one example. */
export const addExample =
  (rooms: ExampleRoom[], isKept: boolean): Command =>
  (edit) => {
    for (const [index, { kind, series, holds }] of rooms.entries()) {
      const id = `example-${index}`;
      if (edit.get("rooms", id)) continue;
      const item = { id, ...(!isKept && { isUnkept: true }) };
      const { name } = series;
      edit.put("rooms", { ...item, ...plainRoom, name, kind, holds, isExample: true });
      edit.put("loggers", { ...item, ...unadjusted, room: id });
      edit.series.set(id, series);
      edit.put("downloads", {
        ...item,
        ...factsOf(series),
        logger: id,
        fileName: name,
        sensorName: "",
        serial: "",
        recipe: {},
        notes: [],
        added: 0,
      });
    }
  };
