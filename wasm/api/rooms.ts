import type { Core } from "./core.js";
import type {
  ClassOutlook,
  ExampleRoom,
  ExplainedMonth,
  Explanation,
  Interval,
  KnownLogger,
  LoggerSummary,
  NewDownload,
  Proposal,
  RecentReadings,
  Replay,
  ReplayOptions,
  ReportSpec,
  RoomChange,
  RoomSpec,
  RoomStanding,
  Series,
  Tile,
  TodaySpec,
  Units,
  WhatIf,
  YearOnYear,
  YearOnYearOptions,
} from "./types.js";

/** For a building's rooms, and the loggers in them. */
export interface RoomsApi {
  /** Enough of a download's rows for `propose`. */
  sampleOf(series: Series): Series;
  /** The logger and the room that each download belongs to, by overlap, serial number or name. */
  propose(downloads: NewDownload[], loggers: KnownLogger[], rooms: string[]): Proposal[];
  /** A logger's hours against its limits, month by month, and its latest reading. */
  summarise(series: Series, spec?: ReportSpec): LoggerSummary;
  /** A room's twelve months and its verdict, from such summaries and its readings by hand. */
  roomStanding(room: RoomSpec): RoomStanding;
  /** The rows in order, corrected, and without what is excluded: to stand for outdoors below. */
  asCounted(series: Series, spec?: ReportSpec): Series;
  /** By month, how much of a room's RH is due to its temperature, and how much to moisture. */
  explain(room: Series, outdoors: Series, spec?: ReportSpec): Explanation;
  /** Those months as bars over `period`, `width` pixels wide. */
  explanationFigure(
    months: ExplainedMonth[],
    period: Interval,
    width?: number,
    units?: Units,
  ): string;
  /** The series as it would have been after a change, and what that takes in heat or water. */
  whatIf(series: Series, change: RoomChange, spec?: ReportSpec): WhatIf;
  /** The same, judged and drawn beside what was measured. */
  replay(series: Series, change: RoomChange, spec?: ReportSpec, options?: ReplayOptions): Replay;
  /** The time in each of ASHRAE's classes AA to D. */
  classOutlooks(series: Series, spec?: ReportSpec): ClassOutlook[];
  /** The year after an event, or else the last, beside the same dates a year earlier, if it has them. */
  yearOnYear(
    series: Series,
    options?: YearOnYearOptions,
    spec?: ReportSpec,
  ): YearOnYear | undefined;
  /** The last week of a record, without what is suspect: little enough to publish. */
  recentReadings(series: Series, spec?: ReportSpec): RecentReadings;
  /** How a room is now by such readings, with the week as a small figure. */
  boardTile(spec: TodaySpec): Tile;
  /** A made-up museum's year of readings, up to a time in ms of the wall clock. */
  exampleMuseum(until: number, units?: Units): ExampleRoom[];
}

export function roomsApi({ call }: Core): RoomsApi {
  return {
    summarise: (series, spec = {}) => call("summarise", { series, spec }),
    roomStanding: (room) => call("roomStanding", { room }),
    exampleMuseum: (until, units = "si") => call("exampleMuseum", { until, units }),
    asCounted: (series, spec = {}) => call("asCounted", { series, spec }),
    explain: (room, outdoors, spec = {}) => call("explain", { room, outdoors, spec }),
    explanationFigure: (months, period, width = 700, units = "si") =>
      call("explanationFigure", {
        months: months.filter(({ coverage }) => coverage > 0),
        period,
        width,
        units,
      }),
    whatIf: (series, change, spec = {}) => call("whatIf", { series, change, spec }),
    replay: (series, change, spec = {}, options = {}) =>
      call("replay", { series, change, spec, options }),
    classOutlooks: (series, spec = {}) => call("classOutlooks", { series, spec }),
    yearOnYear: (series, options = {}, spec = {}) => call("yearOnYear", { series, options, spec }),
    recentReadings: (series, spec = {}) => call("recentReadings", { series, spec }),
    boardTile: (spec) => call("boardTile", { spec }),
    sampleOf: (series) => call("sampleOf", { series }),
    propose: (downloads, loggers, rooms) => call("propose", { downloads, loggers, rooms }),
  };
}
