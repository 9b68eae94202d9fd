import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "../../dist/wetbulb.mjs";
import { randomLog, roomNames } from "./random-logs.mjs";
import { near } from "./support.mjs";

const wb = await load();
const read = (text, options) => wb.inspectLog(Buffer.from(text), options);
const isUnsure = (log) => log.warnings.some(({ code }) => code === "unsure");
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const same = (found, wanted) =>
  found.length === wanted.length && wanted.every((value, i) => Math.abs(found[i] - value) < 0.01);
const holds = (log, times, rooms) =>
  log.series.length === rooms.length &&
  rooms.every((room) =>
    log.series.some(
      (series) =>
        same(series.time, times) &&
        same(series.dryBulb, room.dryBulb) &&
        same(series.relativeHumidity, room.relativeHumidity),
    ),
  );

const exports = JSON.parse(readFileSync("tests/data/exports/expected.json"));
for (const [file, wanted] of Object.entries(exports)) {
  test(`${file} is read rightly or asked about, and its recipe reads it again`, async () => {
    const bytes = readFileSync(`tests/data/exports/${file}`);
    const log = await wb.readLog(bytes);
    const corrections = JSON.parse(
      JSON.stringify(log.sheets.map(({ recipe }, sheet) => ({ sheet, recipe }))),
    );
    const again = await wb.readLog(bytes, { corrections });
    assert.deepEqual(again.series, log.series);
    assert.ok(!log.warnings.some(({ code }) => code === "clock-change"));
    if (wanted.mustAsk) return assert.ok(isUnsure(log));
    assert.equal(log.series.length, wanted.sensors);
    const series = log.series.find(
      ({ dryBulb }) => Math.abs(mean(dryBulb) - wanted.dryBulb) < 0.01,
    );
    near(mean(series.relativeHumidity), wanted.relativeHumidity, wanted.humidityTolerance ?? 0.01);
    assert.deepEqual(
      [series.time[0], series.time[5]],
      [Date.parse(`${wanted.first}Z`), Date.parse(`${wanted.last}Z`)],
    );
    if (wanted.pressure) near(series.pressure[0], wanted.pressure, 1);
  });
}

test("a series in a random layout comes back, or the reader says that it is unsure", async (context) => {
  const seeds = Number(process.env.LAYOUTS ?? 1500);
  const counts = { right: 0, "right but unsure": 0, "wrong and unsure": 0 };
  const misread = [];
  for (let seed = 1; seed <= seeds; seed++) {
    const { text, times, rooms } = randomLog(seed);
    const log = await read(text);
    const isRight = holds(log, times, rooms);
    if (isUnsure(log)) counts[isRight ? "right but unsure" : "wrong and unsure"]++;
    else if (isRight) counts.right++;
    else misread.push(`${seed}: ${text.slice(0, 300)}`);
  }
  context.diagnostic(
    Object.entries(counts)
      .map(([name, count]) => `${name} ${((100 * count) / seeds).toFixed(1)} %`)
      .join(", "),
  );
  assert.deepEqual(misread, []);
  assert.ok(counts.right > 0.85 * seeds, "It asks more often than it did.");
});

test("renaming a room changes no reading, brings no warning, and names the sensor", async () => {
  const faults = [];
  for (const name of roomNames) {
    for (const headings of [
      `${name} Temp (°C),${name} RH (%)`,
      `Temperature [°C] ${name},Humidity [%] ${name}`,
    ]) {
      const rows = [
        "2024-03-14 09:00,4,88,18.4,52",
        "2024-03-14 10:00,4.5,87,18.6,53",
        "2024-03-14 11:00,5,86,18.9,51",
      ];
      const log = await read([`Time,Yard Temp (°C),Yard RH (%),${headings}`, ...rows].join("\n"));
      const [, room] = log.series;
      const isRight =
        log.series.length === 2 &&
        room.name === name &&
        same(room.dryBulb, [18.4, 18.6, 18.9]) &&
        same(room.relativeHumidity, [52, 53, 51]);
      if (!isRight || log.warnings.length > 0)
        faults.push(`${headings}: ${room?.name} ${log.warnings.map(({ message }) => message)}`);
    }
  }
  assert.deepEqual(faults, []);
});

test("times are read as every locale with Gregorian years and Latin digits writes them", async (context) => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const regions =
    "en-GB en-CA en-AU en-IN en-ZA en-NZ en-SG fr-CA fr-CH de-CH es-MX es-CO es-US es-AR es-CL pt-PT zh-TW zh-HK ar-MA ar-AE nl-BE sr-Latn".split(
      " ",
    );
  const all = Intl.DateTimeFormat.supportedLocalesOf([
    ...new Set([
      ...pairs,
      ...pairs.flatMap((pair) => letters.map((third) => pair + third)),
      ...regions,
    ]),
  ]).filter((locale) => {
    const { calendar, numberingSystem } = new Intl.DateTimeFormat(locale).resolvedOptions();
    return calendar === "gregory" && numberingSystem === "latn";
  });
  const times = Array.from(
    { length: 30 },
    (_, row) => Date.UTC(2024, 2, 11, 0, 5, 7) + row * 5 * 3600e3,
  );
  const faults = [];
  for (const locale of all) {
    const written = times.map((time) => new Date(time).toLocaleString(locale, { timeZone: "UTC" }));
    const log = await read(
      ["Time\tTemp (°C)\tRH (%)", ...written.map((time) => `${time}\t20\t50`)].join("\n"),
    );
    // Argentina's form has twelve hours and no mark, so nobody could read it.
    const losesHalfDay =
      written[3] === new Date(times[3] - 12 * 3600e3).toLocaleString(locale, { timeZone: "UTC" });
    if (losesHalfDay ? !isUnsure(log) : !same(log.series[0]?.time ?? [], times) || isUnsure(log))
      faults.push(`${locale}: ${written[3]}`);
  }
  context.diagnostic(`${all.length} locales`);
  assert.deepEqual(faults, []);
});

test("the rows that it exports read back, in either system and with decimal commas", async () => {
  const { text, times, rooms } = randomLog(1);
  const [series] = (await read(text)).series;
  for (const units of ["si", "us", { system: "si", decimalComma: true }]) {
    const log = await read([...wb.seriesCsv(series, { units })].join(""));
    assert.ok(
      holds(
        log,
        times,
        rooms.filter((room) => same(series.dryBulb, room.dryBulb)),
      ),
    );
    assert.deepEqual([log.series[0].name, log.warnings], [series.name, []]);
  }
});

test("a thousand sensors are read, in columns or rows, and more are refused", async () => {
  const times = ["2024-03-14 09:00", "2024-03-14 10:00"];
  const layouts = (count) => {
    const ids = Array.from({ length: count }, (_, i) => i);
    return [
      [
        `Time,${ids.map((i) => `Case ${i} temp (°C),Case ${i} RH (%)`)}`,
        ...times.map((time) => `${time},${ids.map((i) => `20.5,${i / 20 + 20}`)}`),
      ],
      [
        "Time,Room,Temp (°C),RH (%)",
        ...times.flatMap((time) => ids.map((i) => `${time},Case ${i},20.5,${i / 20 + 20}`)),
      ],
    ].map((lines) => lines.join("\n"));
  };
  for (const text of layouts(1000)) {
    const { series } = await read(text);
    assert.deepEqual(
      [series.length, series[600].name, series[600].relativeHumidity[1]],
      [1000, "Case 600", 50],
    );
  }
  for (const text of layouts(1001))
    await assert.rejects(wb.readLog(Buffer.from(text)), /more than 1,000 sensors/);
});

test("files that state their zones are joined by the instant, on the temperature's clock", async () => {
  const file = (name, heading, rows) => ({
    name,
    bytes: Buffer.from([`Time,${heading}`, ...rows].join("\n")),
  });
  const { series } = await wb.readLog([
    file("a", "RH (%)", ["2024-03-14T08:00Z,41", "2024-03-14T09:00Z,42"]),
    file("b", "Temp (°C)", ["2024-03-14T09:00+01:00,21", "2024-03-14T10:00+01:00,22"]),
  ]);
  assert.deepEqual([...series[0].time], [Date.UTC(2024, 2, 14, 9), Date.UTC(2024, 2, 14, 10)]);
  assert.deepEqual([...series[0].relativeHumidity], [41, 42]);
});

const table = ["2024-03-14 09:00,18.4,52", "2024-03-14 10:00,18.6,53"];
for (const [name, lines] of Object.entries({
  "a summary above a short table": [
    ",Min,Max,Mean",
    "Temperature,18.4,18.6,18.5",
    "RH,52,53,52.5",
    "Dew point,8,9,8.5",
    "",
    "Time,Temp (°C),RH (%)",
    ...table,
  ],
  "a summary with times": [
    "Statistic,Time,Temp (°C),RH (%)",
    "Max,2024-03-14 10:00,18.6,53",
    "Min,2024-03-14 09:00,18.4,52",
    "Mean,2024-03-14 09:30,18.5,52.5",
    "",
    "Time,Temp (°C),RH (%)",
    ...table,
  ],
  "a date and its time split by an unquoted comma": [
    "Time,Temp (°C),RH (%)",
    "3/14/2024, 9:00:00 AM,18.4,52",
    "3/14/2024, 10:00:00 AM,18.6,53",
  ],
  "highs and lows of both": [
    "Time,Temp (°C),RH (%),Max temp (°C),Max RH (%),Min temp (°C),Min RH (%)",
    ...table.map((row) => `${row},19,54,18,50`),
  ],
  "headings split at single spaces": [
    "Time Temp (°C) RH (%)",
    ...table.map((row) => row.replaceAll(",", " ")),
  ],
  "an RH that only the dew point assigns": [
    "Time,Inlet temp (°C),Outlet temp (°C),RH (%),Dew point (°C)",
    "2024-03-14 09:00,18.4,30,52,8.4",
    "2024-03-14 10:00,18.6,31,53,8.8",
  ],
})) {
  test(name, async () => {
    const log = await read(lines.join("\n"));
    const whole = log.series.filter(({ relativeHumidity }) => !Number.isNaN(relativeHumidity[0]));
    assert.ok(
      holds(
        { series: whole },
        [9, 10].map((hour) => Date.UTC(2024, 2, 14, hour)),
        [{ dryBulb: [18.4, 18.6], relativeHumidity: [52, 53] }],
      ),
    );
    assert.ok(!isUnsure(log));
  });
}

test("a confirmed recipe ends the question, and serves the next file of that layout", async () => {
  const file = (day, base) =>
    `Time,A,B\n2024-03-${day} 09:00,${base}.4,52\n2024-03-${day} 10:00,${base}.6,54`;
  const first = await read(file(14, 28));
  assert.ok(isUnsure(first));
  const recipe = {
    columns: [
      { column: 1, role: "relativeHumidity" },
      { column: 2, role: "dryBulb", unit: "F" },
    ],
    confirmed: true,
  };
  const confirmed = await read(file(14, 28), { corrections: [{ sheet: 0, recipe }] });
  assert.deepEqual(
    [isUnsure(confirmed), confirmed.sheets[0].recipe.columns[2].unitOrigin],
    [false, "user"],
  );
  const knownRecipes = [{ layout: confirmed.sheets[0].layout, recipe }];
  const next = await read(file(15, 27), { knownRecipes });
  assert.deepEqual(
    [next.sheets[0].remembered, next.warnings, next.series[0].relativeHumidity[0]],
    [true, [], 27.4],
  );
  assert.equal(
    (await read(file(15, 27).replace("A,B", "A,C"), { knownRecipes })).sheets[0].remembered,
    false,
  );
  await assert.rejects(
    read(file(14, 28), { corrections: [{ sheet: 0, recipe: { separator: "ab" } }] }),
    { field: "separator" },
  );
});

const sample = (name) => readFileSync(`tests/data/exports/${name}`, "utf8");
const rowCounts = (log) => log.series.map(({ time }) => time.length);

test("a room spelt a little differently in one row stays one room", async () => {
  const text = sample("rooms-in-turn.csv").replaceAll("Attic", "Musée");
  for (const spelling of ["Musée.", "Ｍｕｓée", "Muse\u0301e", "MUSÉE"])
    assert.deepEqual(rowCounts(await read(text.replace("Musée", spelling))), [6, 6], spelling);
});

test("accented capitals do not break a heading's words", async () => {
  const log = await read(sample("feels-like-german.csv").toUpperCase());
  assert.deepEqual(
    log.series.map(({ name }) => name),
    ["AUSSEN", "CH1"],
  );
});

test("a damaged AM or PM costs its row, with a note, and no more", async () => {
  const log = await read(sample("am-pm-column.csv").replace(",PM,", ",P#,"));
  assert.deepEqual(
    Array.from(log.series[0].time, (time) => new Date(time).getUTCHours()),
    [9, 11, 15, 17, 19],
  );
  assert.ok(log.sheets[0].notes.some(({ code }) => code === "rows-skipped"));
});
