import type { Series } from "../../wasm/api/index.js";
import type { Download } from "./records.js";

/** Two lanes of FNV-1a over the rows' bits. It tells a copy, and shows damage. */
function digestOf({ time, dryBulb, relativeHumidity, pressure }: Series): string {
  const number = new Float64Array(1);
  const words = new Uint32Array(number.buffer);
  let [a, b] = [0x811c9dc5, 0x01000193];
  for (const column of [time, dryBulb, relativeHumidity, pressure ?? []]) {
    for (let row = 0; row < column.length; row++) {
      // NaN has many patterns of bits, and zero has two.
      const value = column[row] ?? 0;
      number[0] = Number.isNaN(value) ? Infinity : value + 0;
      a = Math.imul(a ^ (words[0] ?? 0) ^ (b >>> 15), 0x01000193);
      b = Math.imul(b ^ (words[1] ?? 0) ^ (a >>> 15), 0x01000193);
    }
  }
  return [a, b].map((lane) => (lane >>> 0).toString(36)).join("-");
}

/** What a download says of its rows. */
export function factsOf(series: Series): Pick<Download, "from" | "to" | "rows" | "digest"> {
  let [from, to] = [series.time[0] ?? 0, series.time[0] ?? 0];
  for (const time of series.time) {
    from = Math.min(from, time);
    to = Math.max(to, time);
  }
  return { from, to, rows: series.time.length, digest: digestOf(series) };
}
