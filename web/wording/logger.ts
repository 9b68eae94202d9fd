import type { DateOrder, Role } from "../../wasm/api/index.js";

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;

export const words = {
  invitation:
    "Drop a logger’s export here, or choose it. It is read on this device and sent nowhere.",
  formats:
    "CSV, TSV, text, Excel (.xlsx) or EPW, from any make. If temperature and RH are in two files, choose both.",
  open: "Choose files",
  openOthers: "Replace",
  add: "Add a file",
  close: "Close",
  paste: "Or paste the rows here",
  pasted: "Pasted rows",
  working: "Working…",
  cancel: "Cancel",
  cancelled: "Cancelled.",
  resume: "Try again",
  noReadings: "No readings could be used.",
  sensor: "Sensor",
  from: "From",
  to: "To",
  print: "Print report",
  export: "Export rows as CSV",

  understood: (rows: number, skipped: number): string =>
    `How it was read: ${counted(rows, "row")}${skipped > 0 ? `, ${skipped.toLocaleString()} left out in whole or part` : ""}`,
  rowsRead: (rows: number): string => `${counted(rows, "row")} read.`,
  skipped: (count: number, reason: string, line: number, example: string): string =>
    `${counted(count, "row")} with ${reason}, first at line ${line}: “${example}”`,
  column: (number: number): string => `Column ${number}`,
  example: (example: string, unit: string): string =>
    `${example}${unit ? ` (read as ${unit})` : ""}`,
  dateOrder: "Dates are written",
  dateOrders: { dmy: "Day first", mdy: "Month first", ymd: "Year first" } satisfies Record<
    DateOrder,
    string
  >,
  temperatureUnit: "Temperatures are in",
  asFound: "As shown",
  roles: {
    dryBulb: "Temperature",
    relativeHumidity: "RH",
    wetBulb: "Wet bulb",
    dewPoint: "Dew point",
    pressure: "Pressure here",
    seaLevelPressure: "Sea-level pressure",
    date: "Date",
    time: "Time of day",
    year: "Year",
    month: "Month",
    day: "Day",
    hour: "Hour",
    minute: "Minute",
    second: "Second",
    sensor: "Sensor’s name",
    quantity: "Quantity or unit",
    value: "Its value",
    ignored: "Not used",
  } satisfies Record<Role, string>,

  report: {
    title: (sensor: string): string => `Climate report: ${sensor}`,
    extent: (from: string, to: string, readings: number, gaps: number): string =>
      `${from} to ${to} · ${counted(readings, "reading")}${gaps > 0 ? ` · ${counted(gaps, "gap")}` : ""}`,
    summary: "Summary",
    columns: ["Temp.", "RH", "Dew point"],
    rows: {
      mean: "Mean",
      minimum: "Lowest",
      maximum: "Highest",
      meanSwing: "Mean 24 h swing",
      largestSwing: "Largest 24 h swing",
    },
    within: (name: string): string => `Time within the limits (${name})`,
    temperatureWithin: "– temperature alone",
    humidityWithin: "– RH alone",
    fluctuation: (quantity: string, rule: string): string => `${quantity} within ${rule}`,
    largestSwingAt: "Largest RH swing ended",
    above: (threshold: number): string => `Time above ${threshold} % RH`,
    longestSpell: "– longest spell",
    duration: (hours: number): string =>
      hours < 48
        ? `${hours.toLocaleString(undefined, { maximumSignificantDigits: 2 })} h`
        : `${(hours / 24).toLocaleString(undefined, { maximumFractionDigits: 1 })} days`,
    multiplier: "Lifetime multiplier, paper",
    historic: "EN 15757 band about the 30-day mean",
    needsYear: "needs a year",
    widened: "– widened, as the standard allows",
    band: (low: string, high: string): string => `${low} to +${high} points`,
    method:
      "Means and shares are weighted by time, and leave gaps out. A swing is the highest less the lowest reading within 24 hours. The lifetime figures are harmonic means (Michalski 2002; a fit to the Image Permanence Institute’s table). Time above 65 and 75 % is exposure, and rules mould neither in nor out.",
  },
};
