import type { Appended, Log, Series, Wetbulb } from "../../../../wasm/api/index.js";
import type { LimitSet } from "../../../state/limit-set.js";
import { newId } from "../../../storage/collection.js";
import { readKept, writeKept } from "./kept.js";
import { type Adjustments, extentOf, type Sensor, unadjusted } from "./sensor.js";

/** A download that may go on from an earlier one. The likeliest of those comes first. */
export interface Offer {
  later: Sensor;
  earlier: Sensor[];
}

/** Loggers of one make share a layout, so a nameless one must also fit in time. */
function mayContinue(earlier: Sensor, later: Sensor): boolean {
  if (earlier.layout !== later.layout || earlier.nameInFile !== later.nameInFile) return false;
  const [[ourStart, ourEnd], [start, end]] = [extentOf(earlier.series), extentOf(later.series)];
  const overlap = Math.min(ourEnd, end) - Math.max(ourStart, start);
  const beginsAlike = (["time", "dryBulb", "relativeHumidity"] as const).every((key) =>
    Object.is(earlier.series[key][0], later.series[key][0]),
  );
  return (
    later.nameInFile !== "" ||
    earlier.files.includes(later.files[0] ?? "") ||
    overlap <= (end - start) / 2 ||
    (beginsAlike && end > ourEnd)
  );
}

const sharedStart = (a: string, b: string): number =>
  [...a].findIndex((letter, i) => letter !== b[i]) >>> 0;

const joined = (earlier: Sensor, later: Sensor, series: Series): Sensor => ({
  ...earlier,
  series,
  files: [...new Set([...earlier.files, ...later.files])],
  notes: [...new Set([...earlier.notes, ...later.notes])],
  exclusions: [...earlier.exclusions, ...later.exclusions],
});

/** The sensors at hand: those kept on this device, and those of the open files. */
export class Shelf {
  kept: Sensor[] = [];
  loose: Sensor[] = [];
  unreadable = 0;
  /** Whether the browser refused the last change to those that are kept. */
  refused = false;
  commonLimits: LimitSet | null = null;

  private log: Log | undefined;
  /** By id. They outlast reading the files again. */
  private readonly edits = new Map<string, Partial<Adjustments>>();
  private readonly decisions = new Map<string, { appendedTo?: string }>();

  constructor(private readonly changed: () => void) {}

  get all(): Sensor[] {
    return [...this.kept, ...this.loose];
  }

  async load(wb: Wetbulb): Promise<void> {
    const { sensors, unreadable } = await readKept(wb);
    Object.assign(this, { kept: sensors.sort((a, b) => a.name.localeCompare(b.name)), unreadable });
    this.changed();
  }

  close(): void {
    this.edits.clear();
    this.decisions.clear();
    [this.log, this.loose] = [undefined, []];
  }

  /** Makes sensors of the open files' series, or none while there is no log to rely on. */
  take(wb: Wetbulb, log: Log | undefined): void {
    if (log === this.log) return;
    this.log = log;
    const counts = new Map<number, number>();
    this.loose = (log?.series ?? []).flatMap((series, i): Sensor[] => {
      const { sheet = 0, name = "" } = log?.sources[i] ?? {};
      const report = log?.sheets[sheet];
      if (!log || !report) return [];
      counts.set(sheet, (counts.get(sheet) ?? 0) + 1);
      const id = `${sheet}.${counts.get(sheet)}`;
      const isAboutAnother = (subject: unknown): boolean =>
        typeof subject === "string" && subject !== series.name && subject !== report.name;
      const notes = log.warnings
        .filter(({ code, args }) => code !== "sheet-unused" && !isAboutAnother(args.subject))
        .map(({ message }) => message);
      return [
        {
          version: 1,
          id,
          ...unadjusted,
          name: series.name,
          series,
          files: [report.name],
          layout: report.layout,
          nameInFile: name,
          recipe: report.recipe,
          notes,
          commonLimits: null,
          ...this.edits.get(id),
        },
      ];
    });
    for (const [id, { appendedTo }] of this.decisions) {
      const [earlier, later] = [appendedTo, id].map((wanted) =>
        this.loose.find((sensor) => sensor.id === wanted),
      );
      if (later && appendedTo)
        this.absorb(
          later,
          earlier && joined(earlier, later, wb.appendSeries(earlier.series, later.series).series),
        );
    }
  }

  private absorb(later: Sensor, whole: Sensor | undefined): void {
    this.loose = this.loose
      .filter((sensor) => sensor !== later)
      .map((sensor) => (sensor.id === whole?.id ? whole : sensor));
  }

  private async store(sensors: Sensor[], removedIds: string[] = []): Promise<boolean> {
    this.refused = !(await writeKept(
      sensors.map((sensor) => ({ ...sensor, commonLimits: this.commonLimits })),
      removedIds,
    ));
    this.changed();
    return !this.refused;
  }

  adjust(id: string, patch: Partial<Adjustments>): void {
    const adjusted = (sensors: Sensor[]): Sensor[] =>
      sensors.map((sensor) => (sensor.id === id ? { ...sensor, ...patch } : sensor));
    [this.kept, this.loose] = [adjusted(this.kept), adjusted(this.loose)];
    this.edits.set(id, { ...this.edits.get(id), ...patch });
    const stored = this.kept.filter((sensor) => sensor.id === id);
    if (stored.length > 0) this.store(stored);
    this.changed();
  }

  /** Returns each one's new id by its old, or nothing if the browser refused. */
  async keepLoose(): Promise<Map<string, string> | undefined> {
    const ids = new Map(this.loose.map(({ id }) => [id, newId()]));
    const sensors = this.loose.map((sensor) => ({ ...sensor, id: ids.get(sensor.id) ?? "" }));
    if (!(await this.store(sensors))) return undefined;
    this.kept = [...this.kept, ...sensors];
    return ids;
  }

  /** Returns how to undo it, or nothing if the browser refused. */
  async remove(sensor: Sensor): Promise<(() => Promise<void>) | undefined> {
    if (!(await this.store([], [sensor.id]))) return undefined;
    this.kept = this.kept.filter(({ id }) => id !== sensor.id);
    return async () => {
      if (await this.store([sensor])) this.kept = [...this.kept, sensor];
      this.changed();
    };
  }

  get offer(): Offer | undefined {
    for (const [i, later] of this.loose.entries()) {
      if (this.decisions.has(later.id)) continue;
      const others = [
        ...this.kept,
        ...this.loose.slice(0, i).filter(({ id }) => parseInt(id, 10) !== parseInt(later.id, 10)),
      ];
      const likeness = ({ files }: Sensor): number =>
        sharedStart(files[0] ?? "", later.files[0] ?? "");
      const earlier = others
        .filter((other) => mayContinue(other, later))
        .sort((a, b) => likeness(b) - likeness(a));
      if (earlier.length > 0) return { later, earlier };
    }
    return undefined;
  }

  keepApart(later: Sensor): void {
    this.decisions.set(later.id, {});
    this.changed();
  }

  async append(earlier: Sensor, later: Sensor, { series }: Appended): Promise<void> {
    const whole = joined(earlier, later, series);
    if (this.kept.includes(earlier)) {
      if (!(await this.store([whole]))) return;
      this.kept = this.kept.map((sensor) => (sensor.id === whole.id ? whole : sensor));
    }
    this.decisions.set(later.id, { appendedTo: earlier.id });
    this.absorb(later, whole);
    this.changed();
  }
}
