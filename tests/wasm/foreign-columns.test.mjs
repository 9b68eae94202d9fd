import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/wetbulb.mjs";
import { foreignColumns } from "./foreign-columns.mjs";
import { randomFrom } from "./random-logs.mjs";

const wb = await load();

const pairs = [
  ["Time", "Temperature (°C)", "RH (%)"],
  ["Datum", "Temperatur [°C]", "rel. Feuchte [%]"],
  ["Date", "Température (°C)", "Humidité (%)"],
  ["Fecha", "Temperatura °C", "Humedad %"],
  ["timestamp", "temperature", "humidity"],
  ["日時", "気温(℃)", "湿度(％)"],
  ["Date Time", "Hall Temp (°C)", "Hall RH (%)"],
];

/** A clear pair, hourly or daily, and the same with foreign columns put in anywhere. */
function filesFor(seed) {
  const random = randomFrom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const [timeHeading, ...headings] = pick(pairs);
  const [step, length] = pick([
    [36e5, 16],
    [6e5, 16],
    [864e5, 10],
  ]);
  const times = Array.from(
    { length: pick([8, 30, 60]) },
    (_, i) => Date.UTC(2024, 2, 14) + i * step,
  );
  const columns = [
    [timeHeading, ...times.map((time) => new Date(time).toISOString().slice(0, length))],
    [headings[0], ...times.map(() => (18 + 2 * random()).toFixed(1))],
    [headings[1], ...times.map(() => (48 + 8 * random()).toFixed(0))],
  ];
  const separator = pick([",", ";", "\t"]);
  const text = () =>
    columns[0].map((_, row) => columns.map((cells) => cells[row]).join(separator)).join("\n");
  const clear = text();
  for (let count = 1 + Math.floor(6 * random()); count > 0; count--) {
    const { heading, make } = pick(foreignColumns);
    const cell = make(random);
    const at = Math.floor(random() * (columns.length + 1));
    columns.splice(at, 0, [heading, ...times.map((time, row) => cell(row, time))]);
  }
  return [clear, text()];
}

async function outcome(text) {
  const { series, warnings } = await wb.inspectLog(Buffer.from(text));
  return JSON.stringify({
    isUnsure: warnings.some(({ code }) => code === "unsure"),
    series: series.map(({ name, time, dryBulb, relativeHumidity, pressure = [1e5] }) => [
      name,
      ...[time, dryBulb, relativeHumidity].map((column) => [...column]),
      pressure[0] > 98e3 && pressure[0] < 104e3,
    ]),
  });
}

test("adding columns changes nothing in a clear pair, and brings no question", async () => {
  const changed = [];
  for (let seed = 1; seed <= Number(process.env.LAYOUTS ?? 1500); seed++) {
    const [clear, wider] = filesFor(seed);
    const expected = await outcome(clear);
    assert.match(expected, /^\{"isUnsure":false,"series":\[\["/);
    if ((await outcome(wider)) !== expected) changed.push(wider.split("\n", 2).join(" ⏎ "));
  }
  assert.deepEqual(changed, []);
});
