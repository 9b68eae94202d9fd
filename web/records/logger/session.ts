import type { Series } from "../../../wasm/api/index.js";
import { type Answer, LogClient, type Request, type Task } from "./client.js";

/** What is wanted of a task. Its answer is current for as long as `key` is the same. */
export interface Job {
  task: Task;
  key: string;
  request: unknown;
}

export const job = <T extends Task>(
  task: T,
  request: Request<T>,
  key = JSON.stringify(request),
): Job => ({ task, key, request });

/** Keeps the service's answers in step with what the user asks for. Only the latest wish is served. */
export class LogSession {
  /** The share done, NaN if that is not known, or nothing while idle. */
  progress: number | undefined;
  cancelled = false;
  /** The series that jobs name by their keys. */
  series = new Map<string, Series>();

  private readonly client = new LogClient();
  private jobs: Job[] = [];
  private readonly outcomes = new Map<Task, { key: string; answer?: unknown; error?: string }>();
  private errand: (() => Promise<void>) | undefined;
  private working = false;

  constructor(private readonly changed: () => void) {}

  private readonly onProgress = (share: number): void => {
    this.progress = share;
    this.changed();
  };

  /** In the order in which they are to be done. */
  want(jobs: Job[]): void {
    if (jobs.map(({ key }) => key).join() !== this.jobs.map(({ key }) => key).join())
      this.cancelled = false;
    this.jobs = jobs;
    this.work();
  }

  /** It may be for an earlier wish. */
  latest<T extends Task>(task: T): Answer<T> | undefined {
    return this.outcomes.get(task)?.answer as Answer<T> | undefined;
  }

  isCurrent(task: Task): boolean {
    return this.jobs.some(
      (wanted) => wanted.task === task && wanted.key === this.outcomes.get(task)?.key,
    );
  }

  get error(): string {
    return (
      this.jobs
        .map(({ task }) => (this.isCurrent(task) ? this.outcomes.get(task)?.error : ""))
        .find(Boolean) ?? ""
    );
  }

  forget(...tasks: Task[]): void {
    for (const task of tasks) this.outcomes.delete(task);
  }

  /** Stops the work and its worker. What has been answered stays. */
  cancel(): void {
    this.cancelled = this.working;
    this.client.cancel();
  }

  resume(): void {
    this.cancelled = false;
    this.work();
  }

  /** One answer, after the jobs. Nothing if it is cancelled. */
  once<T extends Task>(task: T, request: Request<T>): Promise<Answer<T> | undefined> {
    return new Promise((resolve, reject) => {
      this.errand = () => this.run(task, request).then(resolve, reject);
      this.resume();
    });
  }

  private async run<T extends Task>(task: T, request: Request<T>): Promise<Answer<T> | undefined> {
    this.onProgress(Number.NaN);
    return task === "open" || (await this.client.share(this.series))
      ? this.client.run(task, request, this.onProgress)
      : undefined;
  }

  private async work(): Promise<void> {
    if (this.working) return;
    this.working = true;
    while (!this.cancelled) {
      const next = this.jobs.find(({ task }) => !this.isCurrent(task));
      const { errand } = this;
      if (next) {
        const { task, key, request } = next;
        await this.run(task, request as never).then(
          (answer) => answer && this.outcomes.set(task, { key, answer }),
          (error: Error) => this.outcomes.set(task, { key, error: error.message }),
        );
        this.changed();
      } else if (errand) {
        this.errand = undefined;
        await errand();
      } else break;
    }
    this.working = false;
    if (this.progress === undefined) return;
    this.progress = undefined;
    this.changed();
  }
}
