import type { Series } from "../../../wasm/api/index.js";
import type { Progress } from "../../base/pause.js";
import { supply, workerName } from "../../base/supply.js";
import { buildId, LogService } from "./service.js";

export type Task = keyof LogService;
export type Request<T extends Task> = Parameters<LogService[T]>[0];
export type Answer<T extends Task> = Awaited<ReturnType<LogService[T]>>;

/** In ms. A script that is not ours, or that a proxy holds up, never answers at all. */
const patience = 4000;

/** Nothing for a module or a bundle, or where a policy or another origin rules a worker out. */
function startWorker(): Promise<Worker | undefined> {
  return new Promise((resolve) => {
    const address = supply.workerAddress();
    if (!address) return resolve(undefined);
    try {
      const worker = new Worker(address, { name: workerName });
      const settle = (isOurs: boolean): void => {
        clearTimeout(timer);
        if (!isOurs) worker.terminate();
        resolve(isOurs ? worker : undefined);
      };
      const timer = setTimeout(() => settle(false), patience);
      worker.onerror = () => settle(false);
      worker.onmessage = ({ data }) => settle(data === buildId);
      worker.postMessage("hello");
    } catch {
      resolve(undefined);
    }
  });
}

/** Runs the service in a worker, one task at a time, or in slices on this thread if it must. */
export class LogClient {
  private worker: Promise<Worker | undefined> | undefined;
  private local: LogService | undefined;
  private abandon: (() => void) | undefined;
  private held = new Set<string>();

  private localService(): LogService {
    const service = new LogService(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      if (this.local !== service) throw new DOMException("", "AbortError");
    });
    return service;
  }

  /** Resolves to nothing if it is cancelled. */
  run<T extends Task>(
    task: T,
    request: Request<T>,
    onProgress: Progress,
  ): Promise<Answer<T> | undefined> {
    this.worker ??= startWorker();
    const starting = this.worker;
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(undefined);
      starting.then((worker) => {
        if (this.worker !== starting) return;
        if (!worker) {
          this.local ??= this.localService();
          (this.local[task](request as never, onProgress) as Promise<Answer<T>>).then(
            resolve,
            reject,
          );
          return;
        }
        worker.onerror = ({ message }) => reject(new Error(message));
        worker.onmessage = ({ data }) => {
          if ("progress" in data) onProgress(data.progress);
          else if ("error" in data) reject(new Error(data.error));
          else resolve(data.value);
        };
        worker.postMessage({ task, request });
      });
    });
  }

  /** Sends the service those series that it lacks. False if that is cancelled. */
  async share(series: Map<string, Series>): Promise<boolean> {
    const added = [...series].filter(([key]) => !this.held.has(key));
    if (added.length === 0) return true;
    this.held = new Set(series.keys());
    return (await this.run("hold", { added, keys: [...this.held] }, () => {})) ?? false;
  }

  /** Stops the work at once, and frees its memory. */
  cancel(): void {
    this.worker?.then((worker) => worker?.terminate());
    this.worker = undefined;
    this.local = undefined;
    this.held = new Set();
    this.abandon?.();
  }
}
