// The board's rooms: the published ones with what the live files add, and then those files' own.

import type { RecentReadings } from "../../wasm/api/index.js";
import type { Say } from "../base/words.js";
import type { LimitSet } from "../state/limit-set.js";
import type { Columns } from "../storage/published.js";
import { fromColumns, type PublishedRoom } from "../storage/published.js";
import { fileNameOf } from "./files.js";
import type { Trouble } from "./live.js";
import type { Source, Sources } from "./sources.js";

export interface BoardRoom {
  key: string;
  name: string;
  /** Without its own, it has the board's. */
  limits?: LimitSet | null;
  isOutdoors?: boolean;
  loggers: RecentReadings[];
  trouble?: (Trouble & { file: string }) | undefined;
}

const unpacked = new WeakMap<Columns, RecentReadings>();

/** The same object each time, so that a tile can tell that nothing has changed. */
function readingsOf(columns: Columns): RecentReadings {
  const recent = unpacked.get(columns) ?? fromColumns(columns);
  unpacked.set(columns, recent);
  return recent;
}

const withoutExtension = (address: string): string => fileNameOf(address).replace(/\.\w{2,4}$/, "");
const lastTime = ({ readings }: RecentReadings): number => readings[readings.length - 1]?.time ?? 0;

const troubleOf = (source: Source | undefined): BoardRoom["trouble"] =>
  source?.trouble && { ...source.trouble, file: fileNameOf(source.address) };

/** A file that has never been read is known by its name alone. */
const feeds = (source: Source, room: PublishedRoom): boolean =>
  source.sensors.length > 0
    ? source.sensors.some((sensor) => sensor.room?.name === room.name)
    : room.loggers.some(({ fileName }) => fileName === withoutExtension(source.address));

function publishedRoom(room: PublishedRoom, index: number, all: Source[]): BoardRoom {
  const live = all
    .flatMap(({ sensors }) => sensors)
    .filter((sensor) => sensor.room?.name === room.name);
  const stored = room.loggers.flatMap((logger) => {
    const recent = readingsOf(logger.readings);
    const isOutdated = live.some(
      (sensor) =>
        lastTime(sensor.recent) >= lastTime(recent) &&
        (sensor.logger === logger || room.loggers.length === 1),
    );
    return isOutdated ? [] : recent;
  });
  const loggers = [...live.map(({ recent }) => recent), ...stored];
  const byHand = room.byHand && readingsOf(room.byHand);
  const isHandLatest = byHand && loggers.every((logger) => lastTime(logger) < lastTime(byHand));
  return {
    key: `room ${index}`,
    name: room.name,
    limits: room.limits,
    isOutdoors: room.kind === "outdoors",
    loggers: isHandLatest ? [byHand, ...loggers] : loggers,
    trouble: troubleOf(
      all.find((source) => source.trouble && !source.published && feeds(source, room)),
    ),
  };
}

export function roomsOf({ all, published }: Sources, say: Say): BoardRoom[] {
  const unplaced = all.flatMap((source) =>
    source.sensors.filter(({ room }) => !room).map((sensor) => ({ ...sensor, source })),
  );
  const own = unplaced.map(({ name, recent, source }, index): BoardRoom => {
    const isAmbiguous = unplaced.some((other) => other.name === name && other.source !== source);
    const tag = withoutExtension(source.address);
    return {
      key: `sensor ${index}`,
      name: isAmbiguous ? say("app.withTag", { name, tag }) : name,
      loggers: [recent],
      trouble: troubleOf(source),
    };
  });
  const failed = all
    .filter((source) => source.trouble && source.sensors.length === 0)
    .filter((source) => source.published || !published.rooms.some((room) => feeds(source, room)))
    .map((source) => ({
      key: `file ${source.address}`,
      name: withoutExtension(source.address),
      loggers: [],
      trouble: troubleOf(source),
    }));
  return [
    ...published.rooms.map((room, index) => publishedRoom(room, index, all)),
    ...own,
    ...failed,
  ];
}
