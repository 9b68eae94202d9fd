import {
  type Log,
  type LogOptions,
  load,
  type Report,
  type ReportSpec,
  type Series,
} from "../../../wasm/api/index.js";

export type LogSummary = Omit<Log, "series"> & { sensors: { name: string; rows: number }[] };
export type Progress = (share: number) => void;

/** The slow work on a logger's files. It holds their columns, so that those never cross threads. */
export class LogService {
  private series: Series[] = [];

  async open(
    { files, options }: { files: File[]; options: LogOptions },
    onProgress: Progress,
  ): Promise<LogSummary> {
    const wb = await load();
    this.series = [];
    wb.checkLogSize(files.reduce((sum, file) => sum + file.size, 0));
    const read = await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: await file.arrayBuffer() })),
    );
    const { series, ...log } = await wb.inspectLog(read, { ...options, onProgress });
    this.series = series;
    return { ...log, sensors: series.map(({ name, time }) => ({ name, rows: time.length })) };
  }

  async report({
    sensor,
    spec,
    width,
  }: {
    sensor: number;
    spec: ReportSpec;
    width: number;
  }): Promise<Report> {
    return (await load()).report(this.series[sensor] as Series, spec, width);
  }

  async csv(
    { sensor, spec }: { sensor: number; spec: ReportSpec },
    onProgress: Progress,
  ): Promise<Blob> {
    const series = this.series[sensor] as Series;
    const pieces: Blob[] = [];
    let rows = 0;
    for (const piece of (await load()).seriesCsv(series, spec)) {
      pieces.push(new Blob([piece]));
      rows += piece.split("\n").length;
      onProgress(rows / series.time.length);
    }
    return new Blob(pieces);
  }
}

/** The build puts its hash here, so that a page never works with another release's worker. */
export const buildId = "BUILD_ID";
