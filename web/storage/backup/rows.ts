// A download's rows as the CSV in a backup. Every number reads back as it was.

import type { Series } from "../../../wasm/api/index.js";

const headings = ["Time", "Temperature (°C)", "Relative humidity (%)", "Pressure (Pa)"];
const day = 86_400_000;
/** Small pieces of text are freed at once, where large ones pile up. */
const rowsAtOnce = 2000;
const mostRemembered = 20_000;

/** A record has few distinct days, times of day and values, so each is worked out once. */
function remembering<From, To>(convert: (from: From) => To): (from: From) => To {
  const known = new Map<From, To>();
  return (from) => {
    const to = known.get(from) ?? convert(from);
    if (known.size < mostRemembered) known.set(from, to);
    return to;
  };
}

const dateText = remembering((start: number) => new Date(start).toISOString().split("T")[0]);
const clockText = remembering((time: number) => {
  const fraction = (time % 1000) / 1000;
  return new Date(time).toISOString().slice(11, 19) + String(fraction).slice(1);
});
const dateValue = remembering((text: string) => Date.parse(`${text}T00:00Z`));
const clockValue = remembering(
  (text: string) =>
    Date.parse(`1970-01-01T${text.slice(0, 8)}Z`) + Math.round(1000 * Number(text.slice(8))),
);

const cell = (value = Number.NaN): string => (Number.isNaN(value) ? "," : `,${value}`);

/** In pieces, to be written in turn. */
export function* csvOf({ time, dryBulb, relativeHumidity, pressure }: Series): Generator<string> {
  const hasPressure = Boolean(pressure?.length);
  yield `\uFEFF${headings.slice(0, hasPressure ? 4 : 3).join()}\r\n`;
  for (let first = 0; first < time.length; first += rowsAtOnce) {
    const lines = Array.from(time.subarray(first, first + rowsAtOnce), (moment, offset) => {
      const row = first + offset;
      const start = Math.floor(moment / day) * day;
      const values = cell(dryBulb[row]) + cell(relativeHumidity[row]);
      return `${dateText(start)} ${clockText(moment - start)}${values}${hasPressure ? cell(pressure?.[row]) : ""}\r\n`;
    });
    yield lines.join("");
  }
}

/** The inverse of `csvOf`. What is not such a text comes out as rows with another digest. */
export function seriesFrom(text: string, name: string): Series {
  let [at, rows] = [text.indexOf("\n") + 1, 0];
  const hasPressure = text.slice(0, at).includes(headings[3] ?? "");
  for (let end = text.indexOf("\n", at); end >= 0; end = text.indexOf("\n", end + 1)) rows++;
  const column = (): Float64Array => new Float64Array(rows);
  const series = { name, time: column(), dryBulb: column(), relativeHumidity: column() };
  const pressure = hasPressure ? column() : undefined;
  const number = (digits = ""): number => (digits === "" ? Number.NaN : Number(digits));
  for (let row = 0; row < rows; row++) {
    const end = text.indexOf("\n", at);
    const [moment = "", temperature, humidity, pascals] = text.slice(at, end).trimEnd().split(",");
    const space = moment.indexOf(" ");
    series.time[row] = dateValue(moment.slice(0, space)) + clockValue(moment.slice(space + 1));
    series.dryBulb[row] = number(temperature);
    series.relativeHumidity[row] = number(humidity);
    if (pressure) pressure[row] = number(pascals);
    at = end + 1;
  }
  return pressure ? { ...series, pressure } : series;
}
