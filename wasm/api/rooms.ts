import type { Core } from "./core.js";
import type { KnownLogger, NewDownload, Proposal, Series } from "./types.js";

/** For a building's rooms, and the loggers in them. */
export interface RoomsApi {
  /** Enough of a download's rows for `propose`. */
  sampleOf(series: Series): Series;
  /** The logger and the room that each download belongs to, by overlap, serial number or name. */
  propose(downloads: NewDownload[], loggers: KnownLogger[], rooms: string[]): Proposal[];
}

export function roomsApi({ call }: Core): RoomsApi {
  return {
    sampleOf: (series) => call("sampleOf", { series }),
    propose: (downloads, loggers, rooms) => call("propose", { downloads, loggers, rooms }),
  };
}
