import { WetbulbError } from "../../../wasm/api/error.js";
import type {
  Analysis,
  ClassOutlook,
  Explanation,
  Log,
  LogOptions,
  Outlook,
  Overlaid,
  Replay,
  ReportFigures,
  ReportSpec,
  RoomChange,
  Series,
  Traces,
  YearOnYear,
} from "../../../wasm/api/index.js";
import type { Progress } from "../../base/pause.js";
import { supply } from "../../base/supply.js";
import type { WhatIfChoice } from "../../storage/records.js";

/** A series that the service holds, and how to judge it. */
export interface Subject {
  key: string;
  name: string;
  spec: ReportSpec;
}

export type Statistics = Omit<Analysis, "traces">;
export type Readings = Pick<Traces, "dryBulb" | "relativeHumidity">;
type Compared = Required<Overlaid>;

const compared = (
  name: string,
  { dryBulb, relativeHumidity, dewPoint, suspects }: Traces,
): Compared => ({ name, dryBulb, relativeHumidity, dewPoint, suspects });

const mostAnalysesKept = 6;

/** The slow work on loggers' files and their series. */
export class LogService {
  private readonly series = new Map<string, Series>();
  /** The last few, so that drawing one again analyses nothing. */
  private readonly analyses = new Map<string, Analysis>();
  private surroundings: { name: string; series: Series } | undefined;
  private asItWas: { name: string; outlook: Outlook } | undefined;

  /** On the page's own thread, `pause` lets it live between slices of the work. */
  constructor(private readonly pause?: () => Promise<void>) {}

  async open(
    { files, options }: { files: File[]; options: LogOptions },
    onProgress: Progress,
  ): Promise<Log> {
    const wb = await supply.wholeCore();
    wb.checkLogSize(
      files.reduce((sum, file) => sum + file.size, 0),
      typeof options.units === "object" ? options.units.language : undefined,
    );
    const read = await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: await file.arrayBuffer() })),
    );
    return wb.inspectLog(read, { ...options, onProgress, pause: this.pause });
  }

  /** Takes `added`, and lets go of every series that is not among `keys`. */
  async hold({ added, keys }: { added: [string, Series][]; keys: string[] }): Promise<true> {
    const wanted = new Set(keys);
    for (const key of this.series.keys()) if (!wanted.has(key)) this.series.delete(key);
    for (const [key, series] of added) this.series.set(key, series);
    return true;
  }

  private async analysisOf({ key, spec }: Subject): Promise<Analysis> {
    const name = JSON.stringify([key, spec]);
    await this.pause?.();
    const analysis =
      this.analyses.get(name) ??
      (await supply.wholeCore()).analyse(this.series.get(key) as Series, spec);
    this.analyses.delete(name);
    this.analyses.set(name, analysis);
    for (const old of [...this.analyses.keys()].slice(0, -mostAnalysesKept))
      this.analyses.delete(old);
    return analysis;
  }

  /** Nothing where the period has no readings, which is no fault when there are other sensors. */
  private analysisIfAny(subject: Subject): Promise<Analysis | undefined> {
    return this.analysisOf(subject).catch((error) => {
      if (error instanceof WetbulbError && error.field === "period") return undefined;
      throw error;
    });
  }

  async analyse(subject: Subject): Promise<{ statistics: Statistics; readings: Readings }> {
    const { traces, ...statistics } = await this.analysisOf(subject);
    return {
      statistics,
      readings: { dryBulb: traces.dryBulb, relativeHumidity: traces.relativeHumidity },
    };
  }

  /** With `others`, the graphs of temperature, RH and dew point show those too. */
  async draw({
    subject,
    others,
    width,
  }: {
    subject: Subject;
    others: Subject[];
    width: number;
  }): Promise<ReportFigures & { overlaid: Compared[] }> {
    const wb = await supply.wholeCore();
    const { traces } = await this.analysisOf(subject);
    const figures = wb.drawReport(traces, subject.spec, width);
    const overlaid: Compared[] = [];
    for (const other of others) {
      const found = (await this.analysisIfAny(other))?.traces;
      if (found) overlaid.push(compared(other.name, found));
    }
    if (overlaid.length === 0) return { ...figures, overlaid };
    // One time axis, the room's own, though another record may be longer.
    const { dryBulbFigure, humidityFigure, dewPointFigure } = wb.drawOverlay(
      [compared(subject.name, traces), ...overlaid],
      { ...subject.spec, period: figures.frame.times, visits: [] },
      width,
    );
    return { ...figures, dryBulbFigure, humidityFigure, dewPointFigure, overlaid };
  }

  async classes({ key, spec }: Subject): Promise<ClassOutlook[]> {
    return (await supply.wholeCore()).classOutlooks(this.series.get(key) as Series, spec);
  }

  /** The last one, since a slider asks for it at every step. */
  private async counted({ key, spec }: Subject): Promise<Series> {
    const name = JSON.stringify([key, { ...spec, period: undefined }]);
    if (this.surroundings?.name !== name)
      this.surroundings = {
        name,
        series: (await supply.wholeCore()).asCounted(this.series.get(key) as Series, spec),
      };
    return this.surroundings.series;
  }

  /** With a `width` above 0, it is drawn too. */
  async explain({
    subject,
    around,
    width,
  }: {
    subject: Subject;
    around: Subject;
    width: number;
  }): Promise<Explanation & { figures: string[] }> {
    const wb = await supply.wholeCore();
    const series = this.series.get(subject.key) as Series;
    const explanation = wb.explain(series, await this.counted(around), subject.spec);
    if (width === 0 || explanation.days === 0) return { ...explanation, figures: [] };
    const { dewPointFigure, frame } = await this.draw({ subject, others: [around], width });
    const bars = wb.explanationFigure(explanation.months, frame.times, width, subject.spec.units);
    return { ...explanation, figures: [dewPointFigure, bars] };
  }

  /** `choice` only comes back with the answer, to say what that is for. */
  async replay({
    subject,
    outdoors,
    choice,
    change,
    width,
  }: {
    subject: Subject;
    outdoors: Subject | undefined;
    choice: WhatIfChoice;
    change: RoomChange;
    width: number;
  }): Promise<Replay & { choice: WhatIfChoice }> {
    const name = JSON.stringify([subject.key, subject.spec]);
    const needsOutdoors = outdoors && change.kind === "thermostat";
    const replay = (await supply.wholeCore()).replay(
      this.series.get(subject.key) as Series,
      { ...change, outdoors: needsOutdoors ? await this.counted(outdoors) : undefined },
      subject.spec,
      { width, before: this.asItWas?.name === name ? this.asItWas.outlook : undefined },
    );
    this.asItWas = { name, outlook: replay.before };
    return { ...replay, choice };
  }

  async yearOnYear({
    subject,
    outdoors,
    since,
  }: {
    subject: Subject;
    outdoors: Subject | undefined;
    since: number | undefined;
  }): Promise<{ comparison: YearOnYear | undefined }> {
    const wb = await supply.wholeCore();
    const options = { since, outdoors: outdoors && (await this.counted(outdoors)) };
    return {
      comparison: wb.yearOnYear(this.series.get(subject.key) as Series, options, subject.spec),
    };
  }

  async csv({ key, name, spec }: Subject, onProgress: Progress): Promise<Blob> {
    const series = { ...(this.series.get(key) as Series), name };
    const pieces: Blob[] = [];
    let rows = 0;
    for (const piece of (await supply.wholeCore()).seriesCsv(series, spec)) {
      pieces.push(new Blob([piece]));
      rows += piece.split("\n").length;
      onProgress(rows / series.time.length);
      await this.pause?.();
    }
    return new Blob(pieces);
  }
}

/** The build supplies this, so that a page never works with another release's worker. */
declare const RELEASE: string;
export const buildId = RELEASE;
