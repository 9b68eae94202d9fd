import type { LoggerSummary, ReportSpec, Wetbulb } from "../../../wasm/api/index.js";
import { pause } from "../../base/pause.js";
import { transact, unawaited } from "../../storage/database.js";
import type { Download } from "../../storage/records.js";
import { store } from "../../storage/store.js";
import { merged } from "../logger/record.js";
import { buildId } from "../logger/service.js";

interface Kept {
  /** The logger's. */
  id: string;
  /** All that it was worked out from. */
  key: string;
  summary: LoggerSummary | Error;
}

interface Wish {
  key: string;
  work(): Promise<LoggerSummary>;
  mayBeStored: boolean;
}

/** In ms: how often the list is drawn, and new summaries are stored, while there are more to come. */
const reportEvery = 400;

/** Each logger's summary. They are kept, so that the list opens without reading years of rows. */
export class Summaries {
  private readonly known = new Map<string, Kept>();
  private readonly wishes = new Map<string, Wish>();
  private isLoaded = false;
  private isWorking = false;

  constructor(private readonly changed: () => void) {}

  /** "pending" until `changed` is called with it worked out. */
  of(
    wb: Wetbulb,
    logger: string,
    downloads: Download[],
    spec: ReportSpec,
  ): LoggerSummary | "pending" | Error {
    const key = JSON.stringify([
      buildId,
      downloads.map(({ id }) => id),
      { ...spec, units: undefined },
    ]);
    const known = this.known.get(logger);
    if (known?.key === key) return known.summary;
    this.wishes.set(logger, {
      key,
      work: async () => wb.summarise(await merged(wb, downloads), spec),
      mayBeStored: downloads.every(({ isUnkept }) => !isUnkept),
    });
    this.work();
    return "pending";
  }

  private async load(): Promise<void> {
    const stored: Kept[] = await transact("readonly", (transaction) =>
      transaction.objectStore("summaries").getAll(),
    ).catch(() => []);
    for (const kept of stored) this.known.set(kept.id, kept);
    this.isLoaded = true;
  }

  /** They can always be worked out again, so a failure to store them is no fault. */
  private async keep(summaries: Kept[]): Promise<void> {
    await transact("readwrite", async (transaction) => {
      const stored = transaction.objectStore("summaries");
      for (const kept of summaries) unawaited(stored.put(kept));
      for (const id of await stored.getAllKeys())
        if (!store.records.loggers.has(String(id))) unawaited(stored.delete(id));
    }).catch(() => {});
  }

  private async work(): Promise<void> {
    if (this.isWorking) return;
    this.isWorking = true;
    if (!this.isLoaded) await this.load();
    let fresh: Kept[] = [];
    let reported = performance.now();
    for (const [id, wish] of this.wishes) {
      this.wishes.delete(id);
      if (this.known.get(id)?.key === wish.key) continue;
      const kept = { id, key: wish.key, summary: await wish.work().catch((error: Error) => error) };
      this.known.set(id, kept);
      if (!(kept.summary instanceof Error) && wish.mayBeStored) fresh.push(kept);
      await pause();
      if (performance.now() - reported < reportEvery) continue;
      this.keep(fresh);
      this.changed();
      [fresh, reported] = [[], performance.now()];
    }
    this.isWorking = false;
    if (fresh.length > 0) this.keep(fresh);
    this.changed();
  }
}
