import type { Names } from "../generated/names.js";
import type { Interval, Options, Site, Warning } from "./air-types.js";
import type { Guideline, Limits } from "./conservation.js";
import type { Core } from "./core.js";
import { WetbulbError } from "./error.js";
import { decodeText, isZip } from "./text-file.js";

export type Role = Names["roles"];
export type DateOrder = Names["dateOrders"];

export interface LogFile {
  name: string;
  bytes: Uint8Array | ArrayBuffer;
}

interface Reading {
  dateOrder?: DateOrder;
  temperatureUnit?: "C" | "F" | "K";
}

/** What the user says of one sheet, by its index in `Log.sheets`. */
export interface SheetCorrection extends Reading {
  sheet: number;
  columns?: { column: number; role: Role }[];
}

/** The site and options serve files with a wet bulb in place of RH, or with sea-level pressure. */
export interface LogOptions extends Site, Options, Reading {
  corrections?: SheetCorrection[];
  /** A label that TextDecoder knows, in place of the detected one. */
  encoding?: string;
  /** Told now and then what share of the rows has been read. */
  onProgress?: (share: number) => void;
}

/** One sensor's readings in file order. A missing value is NaN. */
export interface Series {
  name: string;
  /** The file's wall clock in ms, as if UTC. */
  time: Float64Array;
  dryBulb: Float64Array;
  /** Up to 110 % is kept as read. */
  relativeHumidity: Float64Array;
  /** Pa on the spot, where the file has it. */
  pressure?: Float64Array;
}

/** How a file or a workbook's sheet was understood. */
export interface SheetReport {
  name: string;
  columns: { heading: string; example: string; role: Role; unit: string }[];
  /** Missing where the dates can be read only one way. */
  dateOrder?: DateOrder;
  rows: number;
  skipped: { reason: string; count: number; firstLine: number; example: string }[];
  /** Why it gave no readings, if it gave none. */
  fault: string;
}

export interface Log {
  series: Series[];
  warnings: Warning[];
  sheets: SheetReport[];
}

export interface ReportSpec extends Site, Options {
  /** In the series' times. */
  period?: Interval;
  limits?: Limits;
}

/** Weighted by time. Null without such readings, or without such a limit. Shares are in %. */
export interface Summary {
  minimum: number | null;
  mean: number | null;
  maximum: number | null;
  /** Largest less smallest within 24 hours: its mean, its greatest, and when that ended. */
  meanSwing: number | null;
  largestSwing: number | null;
  largestSwingAt: number | null;
  withinLimits: number | null;
  withinFluctuation: number | null;
}

export interface Report {
  readings: number;
  period: Interval;
  /** The hours that have readings, and the breaks between them. */
  hours: number;
  gaps: number;
  dryBulb: Summary;
  relativeHumidity: Summary;
  dewPoint: Summary;
  guideline?: Guideline;
  /** % of the time with temperature and RH both inside. */
  withinLimits: number | null;
  lifetimeMultiplier: number | null;
  preservationIndex: number | null;
  exposures: { threshold: number; share: number; hours: number; longestHours: number }[];
  /** EN 15757, in RH points about the 30-day mean. Needs a year of readings. */
  historicBand?: { percentiles: Interval; widened: Interval };
  warnings: Warning[];
  /** Standalone SVG images; empty without their readings. */
  dryBulbFigure: string;
  humidityFigure: string;
  dewPointFigure: string;
  swingFigure: string;
  chart: string;
}

type LogInput = Uint8Array | ArrayBuffer | LogFile[];

export interface RecordsApi {
  readonly roles: Role[];
  readonly dateOrders: DateOrder[];
  /** Throws if files of this total size are too large to read. */
  checkLogSize(bytes: number): void;
  /** The readings in a logger's export: text, XLSX or EPW. Several files are joined by time. */
  readLog(bytes: LogInput, options?: LogOptions): Promise<Log>;
  /** The same, but where nothing can be read it still tells how each sheet was understood. */
  inspectLog(bytes: LogInput, options?: LogOptions): Promise<Log>;
  /** Statistics, and figures `width` pixels wide. */
  report(series: Series, spec?: ReportSpec, width?: number): Report;
  /** The rows as CSV with every derived quantity, in pieces to be joined or written in turn. */
  seriesCsv(series: Series, spec?: ReportSpec): Generator<string>;
  /** The cells of a text table, from its first row that has `heading` (in lower case). */
  readTable(
    bytes: Uint8Array,
    heading: string,
  ): Promise<{ rows: string[][]; guessedEncoding: string | undefined }>;
  /** A quoted CSV cell that stays text in a spreadsheet. */
  csvText(text: string): string;
  /** A date and time as ms, as if UTC. Refuses one whose day and month could be swapped. */
  parseTime(text: string): number;
}

function bytesOf(source: unknown): Uint8Array {
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw new WetbulbError(
    "wrong-type",
    "“bytes” must be a Uint8Array, an ArrayBuffer, or a list of {name, bytes}.",
    "bytes",
  );
}

/** Loaded on first use, which keeps its libraries' set-up out of the start. */
const workbookReader = async (): Promise<typeof import("./workbook.js").readWorkbook> =>
  (await import("./workbook.js")).readWorkbook;

export function recordsApi({ call }: Core): RecordsApi {
  const limit = call<number>("logByteLimit");
  const checkLogSize = (bytes: number): void => {
    if (bytes > limit)
      throw new WetbulbError(
        "too-large",
        `This is more than ${limit / 1e6} MB, counting a workbook as unpacked. Export a shorter period, or save it as CSV.`,
      );
  };
  const budget = (): ((size: number) => void) => {
    let spent = 0;
    return (size) => {
      spent += size;
      checkLogSize(spent);
    };
  };

  async function sheetsOf(
    input: LogInput,
    encoding: string | undefined,
  ): Promise<{ name: string; text: Uint8Array }[]> {
    const readWorkbook = await workbookReader();
    const files = Array.isArray(input) ? input : [{ name: "", bytes: input }];
    const [spend, spendText] = [budget(), budget()];
    const encoder = new TextEncoder();
    return files.flatMap((file) => {
      const bytes = bytesOf(file?.bytes);
      const name = String(file.name).replace(/\.\w{2,4}$/, "");
      if (!isZip(bytes)) spend(bytes.length);
      const sheets = isZip(bytes)
        ? readWorkbook(bytes, spend, spendText)
        : [{ name, text: decodeText(bytes, encoding).text }];
      return sheets.map((sheet) => ({
        name: files.length > 1 && isZip(bytes) ? `${name}, ${sheet.name}` : sheet.name,
        text: encoder.encode(
          sheet.text.replace(/[\uff0b-\uff1a]/g, (wide) => wide.normalize("NFKC")),
        ),
      }));
    });
  }

  async function inspectLog(
    input: LogInput,
    { encoding, ...options }: LogOptions = {},
  ): Promise<Log> {
    return call("readLog", { sheets: await sheetsOf(input, encoding), options });
  }

  return {
    ...call<Pick<RecordsApi, "roles" | "dateOrders">>("recordsCatalog"),
    checkLogSize,
    inspectLog,
    async readLog(input, options) {
      const log = await inspectLog(input, options);
      if (log.series.length > 0) return log;
      throw new WetbulbError(
        "bad-data",
        log.sheets[0]?.fault || log.warnings[0]?.message || "There are no readings in this file.",
      );
    },
    report: (series, spec = {}, width = 700) => call("report", { series, spec, width }),
    *seriesCsv(series, spec = {}) {
      const rowsAtOnce = 20000;
      for (let first = 0; first === 0 || first < series.time.length; first += rowsAtOnce) {
        const piece = Object.entries(series).map(([key, column]) => [
          key,
          key === "name" ? column : column?.slice(first, first + rowsAtOnce),
        ]);
        yield call("seriesCsv", {
          series: Object.fromEntries(piece),
          spec,
          withHeading: first === 0,
        });
      }
    },
    async readTable(bytes, heading) {
      checkLogSize(bytes.length);
      const readWorkbook = await workbookReader();
      const { text, guessed } = isZip(bytes)
        ? { text: readWorkbook(bytes, budget(), budget())[0]?.text ?? "", guessed: undefined }
        : decodeText(bytes);
      return { rows: call("splitTable", { text, heading }), guessedEncoding: guessed };
    },
    csvText: (text) => call("csvText", { text }),
    parseTime: (text) => call("parseTime", { text }),
  };
}
