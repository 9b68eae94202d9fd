import type { Core } from "./core.js";
import { libraryError, translated, WetbulbError } from "./error.js";
import { decodeText, inPlainForms, isWorkbook } from "./text-file.js";
import type {
  Analysis,
  Appended,
  Log,
  LogOptions,
  Overlaid,
  RecipeChoices,
  RecordsCatalog,
  Report,
  ReportFigures,
  ReportSpec,
  Series,
  Sheet,
  Showcase,
  Traces,
  Units,
} from "./types.js";

export interface LogFile {
  name: string;
  bytes: Uint8Array | ArrayBuffer;
}

type LogInput = Uint8Array | ArrayBuffer | LogFile[];

export interface RecordsApi extends Readonly<RecordsCatalog> {
  /** Throws if files of this total size are too large to read. */
  checkLogSize(bytes: number, language?: string): void;
  /** The readings in a logger's export: text, a workbook or EPW. Several files are joined by time. */
  readLog(bytes: LogInput, options?: LogOptions): Promise<Log>;
  /** The same, but where nothing can be read it still tells how each sheet was understood. */
  inspectLog(bytes: LogInput, options?: LogOptions): Promise<Log>;
  /** Whether `recipe` is one that `corrections` and `knownRecipes` take. */
  isRecipe(recipe: unknown): recipe is RecipeChoices;
  /** A sensor's statistics, and the traces from which its figures are drawn. */
  analyse(series: Series, spec?: ReportSpec): Analysis;
  /** The figures of an analysis made with the same `spec`, `width` pixels wide. */
  drawReport(traces: Traces, spec?: ReportSpec, width?: number): ReportFigures;
  /** Temperature, RH and dew point of up to five sensors in one graph each. The tracks are from `analyse`. */
  drawOverlay(sensors: Overlaid[], spec?: ReportSpec, width?: number): ReportFigures;
  /** Two downloads from one logger as one series, with their overlap counted once. */
  appendSeries(first: Series, second: Series, units?: Units): Appended;
  /** The RH that a case which began at `start` % would have had in the room of `series`. */
  seriesInCase(series: Series, showcase: Showcase, start: number, spec?: ReportSpec): Series;
  /** Both in one: statistics, and figures `width` pixels wide. */
  report(series: Series, spec?: ReportSpec, width?: number): Report;
  /** The rows as CSV with every derived quantity, in pieces to be joined or written in turn. */
  seriesCsv(series: Series, spec?: ReportSpec): Generator<string>;
  /** The cells of a text table, from its first row that has `heading` (in lower case). */
  readTable(
    bytes: Uint8Array,
    heading: string,
    language?: string,
  ): Promise<{ rows: string[][]; guessedEncoding: string | undefined }>;
  /** A quoted CSV cell that stays text in a spreadsheet. */
  csvText(text: string): string;
  /** A date and time as ms, as if UTC. Refuses one whose day and month could be swapped. */
  parseTime(text: string, units?: Units): number;
}

function bytesOf(source: unknown): Uint8Array {
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw libraryError({ code: "wrong-type", field: "bytes" }, "file.notBytes");
}

const languageOf = ({ language, units }: LogOptions): string | undefined =>
  language ?? (typeof units === "object" ? units?.language : undefined);

/** Runs `work`, and puts the library's own errors into `language`. */
async function inLanguage<T>(language: string | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw translated(error, language);
  }
}

/** Loaded on first use, which keeps its libraries' set-up out of the start. */
const workbookReader = async (): Promise<typeof import("./workbook/workbook.js").readWorkbook> =>
  (await import("./workbook/workbook.js")).readWorkbook;

export function recordsApi({ call }: Core): RecordsApi {
  const limit = call("logByteLimit", {});
  const checkLogSize = (bytes: number, language?: string): void => {
    if (bytes <= limit) return;
    throw translated(
      libraryError({ code: "too-large" }, "file.tooLarge", { megabytes: limit / 1e6 }),
      language,
    );
  };
  const budget = (): ((size: number) => void) => {
    let spent = 0;
    return (size) => {
      spent += size;
      checkLogSize(spent);
    };
  };

  async function sheetsOf(input: LogInput, encoding: string | undefined): Promise<Sheet[]> {
    const readWorkbook = await workbookReader();
    const files = Array.isArray(input) ? input : [{ name: "", bytes: input }];
    const [spend, spendText] = [budget(), budget()];
    const encoder = new TextEncoder();
    return files.flatMap((file) => {
      const bytes = bytesOf(file?.bytes);
      const name = String(file.name).replace(/\.\w{2,4}$/, "");
      if (!isWorkbook(bytes)) spend(bytes.length);
      const sheets = isWorkbook(bytes)
        ? readWorkbook(bytes, spend, spendText)
        : [{ name, text: decodeText(bytes, encoding).text }];
      return sheets.map((sheet) => ({
        ...sheet,
        inWorkbook: isWorkbook(bytes),
        name: files.length > 1 && isWorkbook(bytes) ? `${name}, ${sheet.name}` : sheet.name,
        text: encoder.encode(inPlainForms(sheet.text)),
      }));
    });
  }

  async function inspectLog(
    input: LogInput,
    { encoding, pause, ...options }: LogOptions = {},
  ): Promise<Log> {
    const sheets = await inLanguage(languageOf(options), () => sheetsOf(input, encoding));
    const ticket = call("startReading", { sheets, options });
    try {
      for (;;) {
        const share = call("readSlice", { ticket, bytes: pause ? 2e5 : 1e6 });
        if (share === 1) return call("finishReading", { ticket });
        options.onProgress?.(share);
        if (pause) await pause();
      }
    } finally {
      call("forgetReading", { ticket });
    }
  }

  return {
    ...call("recordsCatalog", {}),
    checkLogSize,
    inspectLog,
    isRecipe(recipe): recipe is RecipeChoices {
      try {
        return call("isRecipe", { recipe: recipe as RecipeChoices });
      } catch (error) {
        if (error instanceof WetbulbError) return false;
        throw error;
      }
    },
    async readLog(input, options = {}) {
      const log = await inspectLog(input, options);
      if (log.series.length > 0) return log;
      const [sheet] = log.sheets;
      if (sheet?.fault) throw new WetbulbError("bad-data", sheet.fault, "", sheet.faultContent);
      const [warning] = log.warnings;
      if (warning) throw new WetbulbError("bad-data", warning.message, "", warning);
      throw translated(libraryError({ code: "bad-data" }, "file.noReadings"), languageOf(options));
    },
    analyse: (series, spec = {}) => call("analyse", { series, spec }),
    drawReport: (traces, spec = {}, width = 700) => call("drawReport", { traces, spec, width }),
    drawOverlay: (sensors, spec = {}, width = 700) => call("drawOverlay", { sensors, spec, width }),
    appendSeries: (first, second, units = "si") => call("appendSeries", { first, second, units }),
    seriesInCase: (series, showcase, start, spec = {}) =>
      call("seriesInCase", { series, showcase, start, spec }),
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
    readTable: (bytes, heading, language) =>
      inLanguage(language, async () => {
        checkLogSize(bytes.length);
        const readWorkbook = await workbookReader();
        const { text, guessed } = isWorkbook(bytes)
          ? { text: readWorkbook(bytes, budget(), budget())[0]?.text ?? "", guessed: undefined }
          : decodeText(bytes);
        return { rows: call("splitTable", { text, heading }), guessedEncoding: guessed };
      }),
    csvText: (text) => call("csvText", { text }),
    parseTime: (text, units = "si") => call("parseTime", { text, units }),
  };
}
