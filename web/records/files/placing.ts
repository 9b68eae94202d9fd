// Which room, and which logger in it, each sensor of the chosen files goes to.

import type { Grounds, Log, NewDownload as Offered, Series } from "../../../wasm/api/index.js";
import { pause } from "../../base/pause.js";
import type { NewDownload } from "../../storage/commands/loggers.js";
import { nameKey, newId } from "../../storage/identity.js";
import {
  downloadsOf,
  grouped,
  isOfExample,
  loggersIn,
  ownRooms,
  roomCalled,
} from "../../storage/queries.js";
import type { Download, Logger, Records } from "../../storage/records.js";
import { factsOf } from "../../storage/series.js";
import { store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { notesOn } from "./warnings.js";

/** One sensor of the files. */
export interface Found {
  /** By its sheet and its first column, so that it stays the same whatever becomes of the others. */
  key: string;
  sheet: number;
  series: Series;
  sample: Series;
  download: NewDownload["download"];
}

/** What the user has said of a sensor. */
interface Choice {
  isUsed?: boolean;
  room?: string;
  logger?: string;
}

export interface Placement {
  found: Found;
  isUsed: boolean;
  /** By name. */
  room: string;
  /** The id of a logger that is here, or of one that will be made. */
  logger: string;
  grounds: Grounds;
  /** The download that has these very rows. */
  copy: Download | undefined;
}

/** A word in a room's name that says so, in any of the six languages. */
const outdoorsWord =
  /(^|[^\p{L}])(outdoors?|outside|weather|(dr)?au(ß|ss)en|wetter|ext[eé]rieur|dehors|m[eé]t[eé]o|exterior|esterno|buiten)($|[^\p{L}])/iu;

const noRows = {
  name: "",
  time: new Float64Array(),
  dryBulb: new Float64Array(),
  relativeHumidity: new Float64Array(),
};

export class Placing {
  private readonly choices = new Map<string, Choice>();
  private readonly ids = new Map<string, string>();
  /** Of the downloads here that overlap the files in time. */
  private readonly samples = new Map<string, Series>();
  /** What the user has said of new rooms, by their names' keys. */
  private readonly outdoors = new Map<string, boolean>();
  private isSampling = false;
  private sensors: { log: Log; found: Found[] } | undefined;
  private latest: { found: Found[]; records: Records; placements: Placement[] } | undefined;

  constructor(private readonly redraw: () => void) {}

  /** The same id each time, so that Add pressed twice adds once. */
  idFor(kind: "download" | "logger" | "room", key: string): string {
    const id = this.ids.get(`${kind} ${key}`) ?? newId();
    this.ids.set(`${kind} ${key}`, id);
    return id;
  }

  choose(key: string, choice: Choice): void {
    this.choices.set(key, { ...this.choices.get(key), ...choice });
    this.latest = undefined;
    this.redraw();
  }

  /** For a room that is yet to be made. Nothing where its name gives no cause to ask. */
  isOutdoors(room: string): boolean | undefined {
    return outdoorsWord.test(room) ? (this.outdoors.get(nameKey(room)) ?? true) : undefined;
  }

  chooseOutdoors(room: string, isOutdoors: boolean): void {
    this.outdoors.set(nameKey(room), isOutdoors);
    this.redraw();
  }

  private sensorsIn({ wb }: RoomsContext, log: Log): Found[] {
    if (this.sensors?.log === log) return this.sensors.found;
    const taken = new Set<string>();
    const firstColumns = log.sheets.map(
      ({ recipe }) =>
        new Map(
          recipe.columns
            .flatMap(({ sensor, column }) => (sensor ? [[sensor, column] as const] : []))
            .reverse(),
        ),
    );
    const found = log.series.flatMap((series, i): Found[] => {
      const { sheet = 0, name = "", serial = "" } = log.sources[i] ?? {};
      const report = log.sheets[sheet];
      if (!report) return [];
      let key = `${sheet} ${firstColumns[sheet]?.get(name) ?? `"${name}"`}`;
      while (taken.has(key)) key += "+";
      taken.add(key);
      const { recipe } = report;
      const isOwn = ({ sensor }: { sensor: string }): boolean => !sensor || sensor === name;
      const download = {
        ...factsOf(series),
        id: this.idFor("download", key),
        fileName: report.name,
        sensorName: name,
        serial,
        recipe: {
          ...recipe,
          columns: recipe.columns.filter(isOwn),
          quantities: recipe.quantities.filter(isOwn),
        },
        notes: notesOn(report, series.name),
      };
      return [{ key, sheet, series, sample: wb.sampleOf(series), download }];
    });
    this.sensors = { log, found };
    return found;
  }

  /** Returns whether every download that overlaps the files has its sample. */
  private hasSamples({ wb, records }: RoomsContext, found: Found[]): boolean {
    const from = found.reduce((first, { download }) => Math.min(first, download.from), Infinity);
    const to = found.reduce((last, { download }) => Math.max(last, download.to), -Infinity);
    const lacking = [...records.downloads.values()].filter(
      (download) => download.to >= from && download.from <= to && !this.samples.has(download.id),
    );
    const load = async (): Promise<void> => {
      this.isSampling = true;
      for (const { id } of lacking) {
        this.samples.set(
          id,
          await store
            .seriesOf(id)
            .then(wb.sampleOf)
            .catch(() => noRows),
        );
        await pause();
      }
      this.isSampling = false;
      this.redraw();
    };
    if (lacking.length > 0 && !this.isSampling) load();
    return lacking.length === 0;
  }

  /** With `name`, every sensor is taken to be called that, so that only the logger is in question. */
  private proposed(
    { wb, records }: RoomsContext,
    found: Found[],
    rooms: { id: string; name: string }[],
    name?: string,
  ): Pick<Placement, "room" | "logger" | "grounds">[] {
    const offered = (
      { serial, sensorName, fileName }: Found["download"],
      sample: Series = noRows,
      sheet = 0,
    ): Offered => ({
      sample,
      serial,
      sensorName: name ?? sensorName,
      fileName,
      sheet,
    });
    const loggers = rooms.flatMap(({ id }, room) =>
      loggersIn(records, id).map((logger): [Logger, number] => [logger, room]),
    );
    const proposals = wb.propose(
      found.map(({ download, sample, sheet }) => offered(download, sample, sheet)),
      loggers.map(([{ id }, room]) => ({
        room,
        downloads: downloadsOf(records, id).map((download) =>
          offered(download, this.samples.get(download.id)),
        ),
      })),
      rooms.map((room) => room.name),
    );
    const newLoggers = new Map<number, string>();
    return proposals.map(({ logger, room, roomName, grounds }, i) => {
      const id =
        loggers[logger]?.[0].id ??
        newLoggers.get(logger) ??
        this.idFor("logger", found[i]?.key ?? "");
      newLoggers.set(logger, id);
      return { room: name ?? rooms[room]?.name ?? roomName, logger: id, grounds };
    });
  }

  /** In a room that the user has sent a sensor to or from, the loggers are proposed again. */
  private withChosenRooms(context: RoomsContext, placements: Placement[]): void {
    const changed = new Set<string>();
    for (const placement of placements) {
      const room = this.choices.get(placement.found.key)?.room ?? placement.room;
      if (nameKey(room) !== nameKey(placement.room))
        changed.add(nameKey(room)).add(nameKey(placement.room));
      placement.room = room;
    }
    for (const [key, inRoom] of grouped(placements, ({ room }) => nameKey(room))) {
      if (!changed.has(key)) continue;
      const name = inRoom[0]?.room ?? "";
      const room = { id: roomCalled(context.records, name)?.id ?? "-", name };
      const again = this.proposed(
        context,
        inRoom.map(({ found }) => found),
        [room],
        name,
      );
      for (const [i, placement] of inRoom.entries())
        Object.assign(placement, again[i], { room: placement.room });
    }
  }

  /** The loggers that a sensor in this room can be given to: those here, and those that the others begin. */
  loggersFor(records: Records, inRoom: Placement[]): string[] {
    const here = loggersIn(records, roomCalled(records, inRoom[0]?.room ?? "")?.id ?? "-");
    return [
      ...here.map(({ id }) => id),
      ...inRoom.map(({ found }) => this.idFor("logger", found.key)),
    ];
  }

  /** Nothing while the downloads that are here are being compared with the files. */
  placements(context: RoomsContext, log: Log): Placement[] | undefined {
    const { records } = context;
    const found = this.sensorsIn(context, log);
    if (this.latest?.found === found && this.latest.records === records)
      return this.latest.placements;
    if (!this.hasSamples(context, found)) return undefined;
    const fileKey = ({ digest, sensorName }: Found["download"]): string =>
      `${digest} ${sensorName}`;
    const copies = new Map(
      [...records.downloads.values()]
        .filter((each) => !isOfExample(records, each))
        .map((each) => [fileKey(each), each]),
    );
    const proposals = this.proposed(context, found, ownRooms(records));
    const placements = found.map((sensor, i): Placement => {
      const copy = copies.get(fileKey(sensor.download));
      const isUsed = this.choices.get(sensor.key)?.isUsed ?? (!copy || Boolean(copy.isUnkept));
      return {
        room: "",
        logger: "",
        grounds: "none",
        ...proposals[i],
        found: sensor,
        isUsed,
        copy,
      };
    });
    this.withChosenRooms(context, placements);
    for (const inRoom of grouped(placements, ({ room }) => nameKey(room)).values()) {
      for (const placement of inRoom) {
        const logger = this.choices.get(placement.found.key)?.logger;
        if (
          logger &&
          logger !== placement.logger &&
          this.loggersFor(records, inRoom).includes(logger)
        )
          Object.assign(placement, { logger, grounds: "none" });
      }
    }
    this.latest = { found, records, placements };
    return placements;
  }

  /** Whether the sensor's readings differ from its logger's at times that both have. */
  disagrees({ wb, records }: RoomsContext, { found, logger, grounds }: Placement): boolean {
    if (grounds !== "none") return false;
    return downloadsOf(records, logger).some(({ id }) => {
      const sample = this.samples.get(id);
      return sample && sample !== noRows && wb.appendSeries(sample, found.sample).disagreements > 0;
    });
  }

  downloadsOf(placements: Placement[]): NewDownload[] {
    return placements
      .filter(({ isUsed }) => isUsed)
      .map(({ found: { download, series }, room, logger }) => ({
        download,
        series,
        logger: {
          id: logger,
          room: {
            id: this.idFor("room", nameKey(room)),
            name: room,
            kind: this.isOutdoors(room) ? "outdoors" : "room",
          },
        },
      }));
  }
}
