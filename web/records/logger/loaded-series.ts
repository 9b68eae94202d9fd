import type { Series } from "../../../wasm/api/index.js";
import { downloadsOf } from "../../storage/queries.js";
import type { Logger } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { merged, recordKey } from "./record.js";

/** The merged records of the loggers that a page is showing. */
export class LoadedSeries {
  private readonly known = new Map<string, Series | "loading" | "unreadable">();

  constructor(private readonly changed: () => void) {}

  /** "loading" until `changed` is called. */
  of({ wb, records }: RoomsContext, logger: Logger): Series | "loading" | "unreadable" {
    const key = recordKey(records, logger);
    if (!this.known.has(key)) {
      this.known.set(key, "loading");
      merged(wb, downloadsOf(records, logger.id))
        .catch(() => "unreadable" as const)
        .then((series) => {
          this.known.set(key, series);
          this.changed();
        });
    }
    return this.known.get(key) ?? "loading";
  }

  /** Lets go of all others, and returns those that are loaded by their keys. */
  keepOnly(keys: string[]): Map<string, Series> {
    for (const key of this.known.keys()) if (!keys.includes(key)) this.known.delete(key);
    return new Map(
      [...this.known].flatMap(([key, rows]) => (typeof rows === "string" ? [] : [[key, rows]])),
    );
  }
}
