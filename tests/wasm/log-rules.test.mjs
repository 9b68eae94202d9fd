import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "../../dist/wetbulb.mjs";
import { near } from "./support.mjs";

const wb = await load();
const read = (lines, options) => wb.inspectLog(Buffer.from(lines.flat().join("\n")), options);
const codes = (log) => log.warnings.map(({ code }) => code);
const said = (log) =>
  [...log.warnings, ...log.sheets[0].notes].map(({ message }) => message).join(" ");

const start = Date.UTC(2024, 5, 14, 9);
const minute = (time) => new Date(time).toISOString().slice(0, 16);
/** Alduchov and Eskridge (1996), as another program would have it. */
function dewPoint(dry, humidity) {
  const gamma = Math.log(humidity / 100) + (17.625 * dry) / (243.04 + dry);
  return (243.04 * gamma) / (17.625 - gamma);
}
const airs = Array.from({ length: 12 }, (_, row) => {
  const [dry, humidity] = [18 + 0.3 * (row % 5), 44 + ((row * 7) % 16)];
  const time = start + row * 36e5;
  return {
    row,
    time,
    at: minute(time),
    dry,
    t: dry.toFixed(1),
    rh: humidity,
    dew: dewPoint(dry, humidity),
  };
});
const table = (headings, cells) => [headings, ...airs.map((air) => cells(air).join(","))];
const pair = ({ at, t, rh }) => [at, t, rh];
const plain = table("Time,Temp (°C),RH (%)", pair);
const fahrenheit = (celsius) => (1.8 * celsius + 32).toFixed(2);

function assertAirs(log, { asks = false } = {}) {
  assert.equal(log.series.length, 1, said(log));
  const [{ time, dryBulb, relativeHumidity }] = log.series;
  assert.deepEqual(
    [...time],
    airs.map((air) => air.time),
  );
  assert.deepEqual(
    [...relativeHumidity],
    airs.map(({ rh }) => rh),
  );
  for (const { row, dry } of airs) near(dryBulb[row], dry, 0.01);
  assert.equal(codes(log).includes("unsure"), asks, said(log));
}

for (const [name, lines] of Object.entries({
  "a heading like a date, above a row of units": [
    "Time,Temp,RH,NO2 1h 24",
    ...table(",°C,%,ppb", (air) => [...pair(air), 12]),
  ],
  "more headings that are numbers than words": table(
    "Time,Temp (°C),RH (%),0.3,0.5,1.0,2.5,5.0",
    (air) => [...pair(air), 900, 80, 7, 3, 1],
  ),
  "a running time before the time of day": table(
    "Date,Run time,Time,Temp (°C),RH (%)",
    ({ at, t, rh, row }) => [at.slice(0, 10), 17 * (row % 3), at.slice(11), t, rh],
  ),
  "a second thermometer that is the dew point": table(
    "Time,Temp (°C),RH (%),Pt Temp (°C)",
    (air) => [...pair(air), air.dew.toFixed(1)],
  ),
  "codes for columns, with a dew point among them": table(
    "Time,c7,c3,c9,c1",
    ({ at, t, rh, dew, row }) => [at, 13 + (row % 2), dew.toFixed(1), rh, t],
  ),
  "a dew point whose name ends in “temperature”": table(
    "Time,Ilma (°C),RH (%),Kondens temperature (°C)",
    (air) => [...pair(air), air.dew.toFixed(1)],
  ),
  "°F without a unit, and a dew point": table("Time,Temp,RH,Dew point", ({ at, dry, rh, dew }) => [
    at,
    fahrenheit(dry),
    rh,
    fahrenheit(dew),
  ]),
  "a day's mean between its extremes": table(
    "Date,Max temp (°C),Mean screen temp (°C),Min temp (°C),Mean RH (%)",
    ({ at, t, rh }) => [at, 24, t, 11, rh],
  ),
  "a two-digit year and its day": table("yr,Julian day,hhmm,Temp (°C),RH (%)", ({ t, rh, row }) => [
    24,
    166,
    900 + 100 * row,
    t,
    rh,
  ]),
  "a year and its day with points, above a total": [
    table("Year,DOY,Hour,Temp (°C),RH (%)", ({ t, rh, row }) => [
      "2024.0",
      "166.0",
      `${9 + row}.0`,
      t,
      rh,
    ]),
    "Total,1992.0,174.0,223.0,620",
  ],
  "HHMM with a thousands separator": table("Year,DOY,HHMM,Temp (°C),RH (%)", ({ t, rh, row }) => [
    2024,
    166,
    `"${(900 + 100 * row).toLocaleString("en")}"`,
    t,
    rh,
  ]),
  "two tables of values, headed in different ways": [
    "Temperature (°C)",
    table("Date,VALUE", ({ at, t }) => [at, t]),
    "",
    "Humidity (%)",
    table("Date,Value.", ({ at, rh }) => [at, rh]),
  ],
  "a year and a day without a month": table("Year,Day,Hour,Temp (°C),RH (%)", ({ t, rh, row }) => [
    2024,
    166,
    9 + row,
    t,
    rh,
  ]),
  "a wet bulb headed like a temperature in °F": table(
    "Time,TF_STD,TT_STD,RF_STD,TD_STD",
    ({ at, t, rh, dew, dry }) => [at, ((dry + dew) / 2).toFixed(1), t, rh, dew.toFixed(1)],
  ),
  "an hour's highest and lowest under a name of their own": table(
    "Time,Temp (°C),RH (%),Max temp prev. hour (°C),Min temp prev. hour (°C)",
    (air) => [...pair(air), air.dry + 0.5, air.dry - 0.5],
  ),
  "a set point and a flow temperature": table(
    "Zeit,Raumtemperatur [°C],Raumfeuchte [%],Sollwert Raumtemperatur [°C],Vorlauftemperatur [°C]",
    (air) => [...pair(air), 21, 40 + air.row],
  ),
  "two tables of values, each under its name and unit": [
    "Point name: Hall Temperature",
    "Units: °C",
    "",
    table("Timestamp,Value", ({ at, t }) => [at, t]),
    "",
    "Point name: Hall Humidity",
    "Units: %RH",
    "",
    table("Timestamp,Value", ({ at, rh }) => [at, rh]),
  ],
  "a preamble of 400 lines": [Array(400).fill("Setting,on"), plain],
  "a preamble of 30,000 lines": [
    Array.from({ length: 30_000 }, (_, i) => `# Parameter ${i}: ${i % 7}, ${i % 3}, as set`),
    plain,
  ],
  "headings and a row again after a restart": [
    plain.slice(0, 6),
    plain.slice(0, 1),
    plain.slice(6),
  ],
}))
  test(name, async () => assertAirs(await read(lines)));

test("a long file after a long preamble is read whole", async () => {
  const rows = Array.from({ length: 5000 }, (_, i) => `${minute(start + i * 6e5)};20,5;50`);
  const log = await read([Array(2000).fill("Kanal;aus"), "Zeit;Temperatur (°C);Feuchte (%)", rows]);
  assert.deepEqual([log.series[0].time.length, codes(log)], [5000, []]);
});

test("half a pair looks for the other, and asks", async () => {
  for (const headings of [
    "Time,Tluft2,RH (%)",
    "Time,Temp (°C),Hrel",
    "Time,Aisle_Tx,Aisle_RH",
    "Time,Temp (°C),Ch2",
  ]) {
    const log = await read(table(headings, pair));
    assertAirs(log, { asks: codes(log).includes("unsure") });
    assert.ok(!codes(log).includes("half-missing"), headings);
  }
  assertAirs(await read(table("Time,Temp (°C),Ch2", pair)), { asks: true });
});

test("a thermometer beside a battery or a sound level stays half a pair", async () => {
  for (const heading of ["Battery", "Level (dB)", "Serial"])
    assert.deepEqual(codes(await read(table(`Time,Temp (°C),${heading}`, pair))), ["half-missing"]);
});

test("a second thermometer with its unit is a sensor", async () => {
  const log = await read(
    table("Time,Temp (°C),RH (%),Yard temp (°C)", (air) => [...pair(air), 5.5 + air.row]),
  );
  assert.deepEqual(
    log.series.map(({ name }) => name),
    ["Sensor", "Yard"],
  );
});

test("a pressure's assumed unit is said, and suits the altitude", async () => {
  const lines = table("Time,Temp (°C),RH (%),Pressure", (air) => [...pair(air), 752]);
  const [low, high] = [await read(lines), await read(lines, { altitude: 2500 })];
  near(low.series[0].pressure[0], 752 * 133.322, 1);
  assert.match(said(low), /mmHg was assumed/);
  assert.equal(high.series[0].pressure[0], 75200);
  assert.match(said(high), /hPa was assumed/);
});

test("a value's quantity may be named above the table", async () => {
  const file = (name, title, cell) => ({
    name,
    bytes: Buffer.from(
      [title, "", ...table("Date,Value", (air) => [air.at, air[cell]])].join("\n"),
    ),
  });
  assertAirs(
    await wb.readLog([
      file("a", "Parameter: Air temperature (°C)", "t"),
      file("b", "Grandeur,Humidité relative (%)", "rh"),
    ]),
  );
});

test("a later table of values that are something else is left out, with a warning", async () => {
  const values = (title, cell) => [title, ...table("Date,Value", (air) => [air.at, air[cell]]), ""];
  const log = await read([
    values("Sensor,RH (%)", "rh"),
    values("Sensor,Wind (m/s)", "row"),
    values("Sensor,Temperature (°C)", "t"),
  ]);
  assertAirs(log, { asks: codes(log).includes("unsure") });
  assert.match(said(log), /12 rows .* left out/);
});

test("how a column was sampled is no part of a sensor's name", async () => {
  const log = await read([
    "TIMESTAMP,Nave_AirTC_Avg,Nave_RH,Apse_Temp_Avg,Apse_RH",
    "TS,Deg C,%,Deg C,%",
    ...table(",Avg,Smp,Avg,Smp", (air) => [...pair(air), 12.5, 70]),
  ]);
  assert.deepEqual(
    log.series.map(({ name }) => name),
    ["Nave", "Apse"],
  );
});

test("rows out of order are no reset, unless they disagree or are years off", async () => {
  const [headings, ...rows] = plain;
  const warningsFor = async (...parts) => codes(await read([headings, ...parts]));
  assert.deepEqual(await warningsFor(rows.slice(6), rows.slice(0, 6)), []);
  assert.deepEqual(
    await warningsFor([...rows].sort((a, b) => a.slice(17).localeCompare(b.slice(17)))),
    [],
  );
  assert.deepEqual(await warningsFor(rows.slice(0, 8), rows.slice(4)), ["repeated-times"]);
  assert.deepEqual(
    await warningsFor(
      rows,
      rows.slice(3).map((row) => `${row}.5`),
    ),
    ["clock-reset"],
  );
  assert.deepEqual(await warningsFor(rows, "2000-01-01T00:00,18,50"), ["clock-reset"]);
});

test("summer time begins only where an hour's row is absent, on a night when it can", async () => {
  const night = async (day, rowAtTwo, zone = "") => {
    const rows = [0, 1, 2, 3, 4, 5].map(
      (hour) => `${day}T0${hour}:00${zone},${hour === 2 ? rowAtTwo : "20,50"}`,
    );
    return codes(await read([plain[0], rows.filter((row) => !row.endsWith("absent"))]));
  };
  assert.deepEqual(await night("2024-03-31", "absent"), ["clock-change"]);
  assert.deepEqual(await night("2024-10-06", "absent"), ["clock-change"]);
  assert.deepEqual(await night("2024-03-31", ","), []);
  assert.deepEqual(await night("2024-10-27", "absent"), []);
  assert.deepEqual(await night("2024-03-31", "absent", "Z"), ["utc-times"]);
});

test("times in UTC are said to be, however they are written", async () => {
  for (const lines of [
    table("Time (UTC),Temp (°C),RH (%)", pair),
    table("Timestamp,Temp (°C),RH (%)", ({ time, t, rh }) => [time / 1000, t, rh]),
    table("Date,Hour,Temp (°C),RH (%)", ({ at, t, rh }) => [
      at.slice(0, 10),
      `${at.slice(11, 13)}00Z`,
      t,
      rh,
    ]),
  ]) {
    const log = await read(lines);
    assertAirs(log);
    assert.deepEqual(codes(log), ["utc-times"]);
  }
});

test("each candidate keeps its score, which is the sum of its reasons", async () => {
  const [{ weighings }] = (
    await read(table("Time,Temp (°C),RH (%),Set temp (°C)", (air) => [...pair(air), 19]))
  ).sheets;
  assert.deepEqual(
    weighings.filter(({ isChosen }) => isChosen).map(({ subject }) => subject),
    [
      "the table from line 2, split at “,”",
      "“Temp (°C)” as dryBulb",
      "“RH (%)” as relativeHumidity",
    ],
  );
  assert.ok(weighings.some(({ subject, isChosen }) => subject.includes("Set temp") && !isChosen));
  for (const { score, reasons } of weighings)
    near(
      reasons.reduce((sum, { weight }) => sum + weight, 0),
      score,
      1e-9,
    );
});

const services = JSON.parse(readFileSync("tests/data/services/expected.json"));
for (const [file, wanted] of Object.entries(services)) {
  test(`${file} is read rightly, and its recipe reads it again`, async () => {
    const bytes = readFileSync(`tests/data/services/${file}`);
    const log = await wb.readLog(bytes);
    const [{ time, dryBulb, relativeHumidity, pressure }] = log.series;
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    assert.deepEqual(
      [log.series.length, time.length, time[0], time.at(-1)],
      [wanted.sensors, wanted.rows, Date.parse(`${wanted.first}Z`), Date.parse(`${wanted.last}Z`)],
    );
    near(mean(dryBulb), wanted.dryBulb, 0.01);
    near(mean(relativeHumidity), wanted.relativeHumidity, 0.01);
    if (wanted.pressure) near(pressure[0], wanted.pressure, 1);
    assert.ok(!codes(log).includes(wanted.falseWarning));
    const corrections = log.sheets.map(({ recipe }, sheet) => ({ sheet, recipe }));
    assert.deepEqual((await wb.readLog(bytes, { corrections })).series, log.series);
  });
}
