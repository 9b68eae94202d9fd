// What a logger's export says of its rooms.

import { WetbulbError } from "../../wasm/api/error.js";
import type {
  KnownRecipe,
  Log,
  LogFile,
  LogOptions,
  RecentReadings,
  Wetbulb,
} from "../../wasm/api/index.js";
import { pause } from "../base/pause.js";
import type { Published, PublishedLogger, PublishedRoom } from "../storage/published.js";
import type { Fault } from "./files.js";

export interface Sensor {
  /** What it is called where it belongs to no published room. */
  name: string;
  room?: PublishedRoom | undefined;
  logger?: PublishedLogger | undefined;
  recent: RecentReadings;
}

export interface Trouble {
  fault: Fault;
  /** The reader's own words. */
  cause?: string | undefined;
}

export interface Reader {
  wb: Wetbulb;
  options: LogOptions;
  published: Pick<Published, "rooms" | "recipes">;
  /** How far the building's clock is ahead of UTC. */
  zoneHours(): number;
}

type Names = Pick<PublishedLogger, "serial" | "sensorName" | "fileName">;

/** By the very names that were published, or else as Rooms would propose, if only one fits. */
function placeOf({ wb, published }: Reader, names: Names): Omit<Sensor, "recent"> {
  const known = published.rooms.flatMap((room, index) =>
    room.loggers.map((logger) => ({ room, logger, index })),
  );
  const alike = known.filter(({ logger }) => logger.sensorName === names.sensorName);
  const same = alike.filter(
    ({ logger }) => logger.fileName === names.fileName && logger.serial === names.serial,
  );
  if (same.length === 1) return { name: "", ...same[0] };
  const [proposal] = wb.propose(
    [names],
    known.map(({ index, logger: { serial, sensorName, fileName } }) => ({
      room: index,
      downloads: [{ serial, sensorName, fileName }],
    })),
    published.rooms.map(({ name }) => name),
  );
  const isInDoubt = proposal?.grounds === "name" && names.sensorName !== "" && alike.length > 1;
  if (!proposal || isInDoubt) return { name: names.sensorName };
  return {
    name: proposal.roomName,
    room: published.rooms[proposal.room],
    logger: known[proposal.logger]?.logger,
  };
}

async function sensorsIn(reader: Reader, log: Log): Promise<Sensor[]> {
  const sensors: Sensor[] = [];
  for (const [i, series] of log.series.entries()) {
    const { sheet = 0, name = "", serial = "" } = log.sources[i] ?? {};
    const { name: fileName = "", warnings = [] } = log.sheets[sheet] ?? {};
    const place = placeOf(reader, { serial, sensorName: name, fileName });
    const { offsets, sampling, clockShiftHours } = place.logger ?? {};
    const isInUtc = warnings.some(({ code }) => code === "utc-times");
    const spec = {
      offsets,
      sampling,
      clockShiftHours: clockShiftHours || (isInUtc ? reader.zoneHours() : 0),
    };
    await pause();
    sensors.push({ ...place, recent: reader.wb.recentReadings(series, spec) });
  }
  return sensors;
}

const hasNone = (column: ArrayLike<number>): boolean =>
  Array.prototype.every.call(column, Number.isNaN);

export type Reading = ({ sensors: Sensor[]; fault?: undefined } | Trouble) & {
  /** It has only temperatures, or only RH, and another file may have the rest. */
  isHalf?: boolean;
};

/** Several files are joined as Rooms joins them. */
export async function readLive(reader: Reader, files: LogFile[]): Promise<Reading> {
  const { wb, options, published } = reader;
  const knownRecipes = published.recipes.filter((known): known is KnownRecipe =>
    wb.isRecipe(known.recipe),
  );
  try {
    const log = await wb.readLog(files, { ...options, knownRecipes, pause });
    const isHalf = log.series.every(
      (series) => hasNone(series.dryBulb) || hasNone(series.relativeHumidity),
    );
    if (log.warnings.some(({ code }) => code === "unsure"))
      return {
        fault: "unsure",
        cause: log.sheets.flatMap(({ doubts }) => doubts)[0]?.message,
        isHalf,
      };
    return { sensors: await sensorsIn(reader, log), isHalf };
  } catch (error) {
    if (!(error instanceof WetbulbError)) throw error;
    return error.messageId === "file.markup"
      ? { fault: "login" }
      : { fault: "unreadable", cause: error.message };
  }
}
