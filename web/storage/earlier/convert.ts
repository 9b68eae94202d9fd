// An earlier release's records as today's. A place and a sensor of one name become one room.

import type { Series } from "../../../wasm/api/index.js";
import { nameKey } from "../identity.js";
import { type Incoming, nothingIncoming } from "../incoming.js";
import { grouped } from "../queries.js";
import { type Item, plainRoom, type Room, readAs } from "../records.js";
import { factsOf } from "../series.js";
import { type EarlierItem, type EarlierPart, earlierSchemas } from "./formats.js";

const fresh = { version: 1, revision: 0 } as const;

/** The same on every device, so that two copies of one notebook have the same rooms. */
const roomId = (place: string): string => (nameKey(place) ? `place:${nameKey(place)}` : "");

const plainArrays = (_: string, value: unknown): unknown =>
  value instanceof Float64Array ? Array.from(value) : value;

export const unreadable = (id: string, stored: unknown): Item<"unreadable"> => ({
  ...fresh,
  id,
  text: typeof stored === "string" ? stored : (JSON.stringify(stored, plainArrays) ?? ""),
});

/** Gathers what was stored, item by item. */
export class Conversion {
  /** The rows of each download. */
  readonly series = new Map<string, Series>();

  private readonly found = nothingIncoming();
  private readonly rooms = new Map<string, Room>();
  private readonly entries: EarlierItem<"entries">[] = [];
  private readonly walks: EarlierItem<"walks">[] = [];
  private readonly places: EarlierItem<"places">[] = [];
  private readonly sensorNames = new Map<string, string>();

  /** Returns whether it could be read. */
  add(part: EarlierPart, stored: unknown): boolean {
    const item = readAs(earlierSchemas[part], stored);
    if (!item) return false;
    if (part === "sensors") this.addSensor(item as EarlierItem<"sensors">);
    else if (part === "entries" || part === "walks" || part === "places")
      this[part].push(item as never);
    else this.found[part].push({ ...item, ...fresh } as never);
    return true;
  }

  keepUnread(id: string, stored: unknown): void {
    this.found.unreadable.push(unreadable(id, stored));
  }

  private addSensor(sensor: EarlierItem<"sensors">): void {
    const { name, logger, ownLimits, series, files, nameInFile, recipe, notes, ...rest } = sensor;
    const place = name.trim() || files[0] || rest.id;
    const rows = { ...series, name: place } as Series;
    const facts = factsOf(rows);
    // An earlier page rewrote a sensor to append to it, which is one more download here.
    const id = `${rest.id}~${facts.digest}`;
    this.series.set(id, rows);
    this.sensorNames.set(rest.id, place);
    this.found.loggers.push({
      ...rest,
      ...fresh,
      room: roomId(place),
      clockShiftHours: 0,
      model: logger,
      limits: ownLimits,
    });
    this.found.downloads.push({
      ...fresh,
      ...facts,
      id,
      logger: rest.id,
      fileName: files.join(", "),
      sensorName: nameInFile,
      serial: "",
      recipe,
      notes,
      added: facts.rows,
    });
  }

  private roomFor(place: string): string {
    const id = roomId(place);
    const known = this.rooms.get(id);
    if (known) return id;
    const room: Room = {
      ...fresh,
      id,
      name: place.trim(),
      ...plainRoom,
      isExample: false,
    };
    if (id) this.rooms.set(id, room);
    return id;
  }

  private convertEntries(): Item<"readings">[] {
    const entries = [...this.entries].sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
    return entries.map(({ place, ...entry }) => ({
      ...entry,
      version: 1,
      room: this.roomFor(place),
    }));
  }

  /** Correcting an entry's place left the slip on its walk. The corrected place takes its turn. */
  private convertWalks(readings: Item<"readings">[]): Item<"walks">[] {
    const byWalk = grouped(readings, ({ walk }) => walk);
    const corrected = new Map<string, string>();
    for (const { id, places } of this.walks) {
      const listed = places.map(roomId);
      const strays = (byWalk.get(id) ?? []).filter(({ room }) => room && !listed.includes(room));
      for (const slip of listed.filter((room) => !this.rooms.has(room))) {
        const stray = strays.shift();
        if (stray) corrected.set(slip, stray.room);
      }
    }
    return this.walks.map(({ places, ...walk }) => {
      const rooms = places.map((place) => corrected.get(roomId(place)) ?? this.roomFor(place));
      return { ...walk, revision: places.length, rooms: [...new Set(rooms.filter(Boolean))] };
    });
  }

  finish(): Incoming {
    const readings = this.convertEntries();
    for (const name of this.sensorNames.values()) this.roomFor(name);
    const walks = this.convertWalks(readings);
    for (const { id, limits } of this.places) {
      const room = this.rooms.get(this.roomFor(id));
      if (room) room.limits = limits;
    }
    return { ...this.found, rooms: [...this.rooms.values()], readings, walks };
  }
}
