import type { LogOptions, Report, ReportSpec } from "../../../wasm/api/index.js";
import { LogClient } from "./client.js";
import type { LogSummary } from "./service.js";

export interface Wish {
  files: File[];
  options: LogOptions;
  sensor: number;
  spec: ReportSpec;
  width: number;
}

/** Keeps a log and its report in step with what the user asks for. Only the latest wish is served. */
export class LogSession {
  log: LogSummary | undefined;
  report: Report | undefined;
  error = "";
  /** The share done, NaN if that is not known, or nothing while idle. */
  progress: number | undefined;

  private readonly client = new LogClient();
  private wish: Wish | undefined;
  private opened: { files: File[]; options: string } | undefined;
  private reported = "";
  private paused = false;

  constructor(private readonly changed: () => void) {}

  private readonly onProgress = (share: number): void => {
    this.progress = share;
    this.changed();
  };

  ask(wish: Wish): void {
    const fresh =
      wish.files !== this.wish?.files || JSON.stringify(wish) !== JSON.stringify(this.wish);
    if (wish.files !== this.wish?.files) {
      if (this.progress !== undefined || wish.files.length === 0) this.client.cancel();
      this.log = undefined;
    }
    this.wish = wish;
    if (!fresh) return;
    // Figures for other settings must not stand as if they were current.
    this.report = undefined;
    this.reported = "";
    this.error = "";
    this.paused = false;
    if (this.progress === undefined) this.work();
  }

  cancel(): void {
    this.paused = true;
    this.client.cancel();
  }

  /** Whether work was cancelled before there was a report. */
  get cancelled(): boolean {
    return this.paused && !this.report;
  }

  resume(): void {
    this.paused = false;
    this.work();
  }

  /** The rows of the current report, or nothing if that is cancelled or fails. */
  async csv(): Promise<Blob | undefined> {
    let blob: Blob | undefined;
    this.paused = false;
    await this.work(async ({ sensor, spec }) => {
      blob = await this.client.run("csv", { sensor, spec }, this.onProgress);
    });
    return blob;
  }

  private async open({ files, options }: Wish): Promise<void> {
    const key = JSON.stringify(options);
    if (this.client.started && this.opened?.files === files && this.opened.options === key) return;
    this.opened = undefined;
    const log = await this.client.run("open", { files, options }, this.onProgress);
    if (!log || files !== this.wish?.files) return;
    this.log = log;
    this.opened = { files, options: key };
  }

  private async serve(wish: Wish): Promise<void> {
    await this.open(wish);
    const key = JSON.stringify(wish);
    if (
      !this.opened ||
      !this.log?.sensors[wish.sensor] ||
      key === this.reported ||
      key !== JSON.stringify(this.wish)
    )
      return;
    this.onProgress(Number.NaN);
    const report = await this.client.run("report", wish, this.onProgress);
    if (wish.files !== this.wish?.files || key !== JSON.stringify(this.wish)) return;
    this.report = report;
    this.reported = report ? key : "";
  }

  private async work(then?: (wish: Wish) => Promise<void>): Promise<void> {
    const wish = this.wish;
    if (!wish?.files.length || this.progress !== undefined) return;
    const outdated = (): boolean =>
      wish.files !== this.wish?.files || JSON.stringify(wish) !== JSON.stringify(this.wish);
    this.onProgress(Number.NaN);
    try {
      await this.serve(wish);
      if (this.opened && !this.paused && !outdated()) await then?.(wish);
    } catch (error) {
      if (!outdated()) this.error = (error as Error).message;
    }
    this.progress = undefined;
    this.changed();
    if (outdated() && !this.paused) await this.work();
  }
}
