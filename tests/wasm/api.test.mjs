import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import psychrolib from "psychrolib";
import { load, WetbulbError } from "../../dist/wetbulb.mjs";
import { near, refuses } from "./support.mjs";

const wb = await load();
const reading = { dryBulb: 20, wetBulb: 15 };

test("WebAssembly agrees with the native build to 1e-9", () => {
  const rows = execFileSync("build/native/tests/core/native_table", { encoding: "utf8" })
    .trim()
    .split("\n");
  assert.ok(rows.length > 700);
  for (const { method, given, air } of rows.map((row) => JSON.parse(row))) {
    const solved = wb.solve(given, { method });
    assert.equal(solved.warnings.length, air.warnings);
    for (const { id } of wb.catalog.quantities) {
      if (id in air) near(solved[id], air[id], 1e-9 * Math.max(1, Math.abs(air[id])));
      else assert.equal(solved[id], null);
    }
  }
});

test("the ashrae method agrees with PsychroLib, which solves to 0.001 K", () => {
  psychrolib.SetUnitSystem(psychrolib.SI);
  for (const dryBulb of [-30, -5, 15, 40, 70]) {
    const [ratio, wetBulb, , vapor, enthalpy, volume] = psychrolib.CalcPsychrometricsFromRelHum(
      dryBulb,
      0.6,
      90000,
    );
    const air = wb.solve({ dryBulb, relativeHumidity: 60, pressure: 90000 }, { method: "ashrae" });
    near(air.mixingRatio, ratio, 1e-12);
    near(air.wetBulb, wetBulb, 1e-3);
    near(air.vaporPressure, vapor, 1e-8);
    near(air.enthalpy * 1000, enthalpy, 1e-6);
    // ASHRAE rounds 1/0.621945 to 1.607858 here, which is 1.2e-6 short.
    near(
      air.specificVolume,
      volume * (1 + (1.2e-6 * ratio) / (1 + 1.607858 * ratio)),
      1e-7 * ratio,
    );
  }
});

test("the quick path and the full one give the same plain object", () => {
  const uncertainty = { dryBulb: 0.2, wetBulb: 0.2 };
  for (const site of [{}, { altitude: 1600 }, { altitude: 430, seaLevelPressure: 99000 }]) {
    for (const options of [{}, { uncertainty }]) {
      // A member that is undefined sends a call the full way.
      const full = wb.solve({ ...reading, ...site, enthalpy: undefined }, options);
      assert.deepEqual(wb.solve({ ...reading, ...site }, options), full);
    }
  }
  near(wb.solve(reading, { uncertainty }).uncertainty.relativeHumidity, 1.99, 0.005);
  assert.equal(wb.solve({ dryBulb: 20, relativeHumidity: 0 }).dewPoint, null);
});

test("options that change in place take effect", () => {
  const options = { instrument: { coefficient: 7.99e-4 } };
  near(wb.solve(reading, options).relativeHumidity, 55.68, 0.005);
  options.instrument.coefficient = 1.2e-3;
  near(wb.solve(reading, options).relativeHumidity, 47.03, 0.005);
});

test("bad input names its field, and the module goes on", () => {
  refuses(() => wb.solve({ dryBulb: "20", wetBulb: 15 }), "wrong-type", "dryBulb");
  refuses(() => wb.solve({ dryBulb: 20, dewPoint: null }), "wrong-type", "dewPoint");
  refuses(() => wb.solve({ dryBulb: Number.NaN, wetBulb: 15 }), "not-a-number", "dryBulb");
  refuses(
    () => wb.solve({ ...reading, pressure: Number.POSITIVE_INFINITY }),
    "not-a-number",
    "pressure",
  );
  refuses(() => wb.solve({ drybulb: 20, wetBulb: 15 }), "unknown-key", "drybulb");
  refuses(() => wb.solve({ dryBulb: 20, density: 1.2 }), "unknown-key", "density");
  refuses(() => wb.solve(reading, { metod: "karp" }), "unknown-key", "metod");
  refuses(() => wb.solve(reading, { method: "constructor" }), "unknown-option", "method");
  refuses(() => wb.solve(reading, { bulb: "frozen" }), "unknown-option", "bulb");
  refuses(() => wb.solve(reading, { instrument: { airSpeed: 3 } }), "not-a-number", "bulbRadius");
  refuses(() => wb.solve(reading, "karp"), "wrong-type", "options");
  refuses(() => wb.solve(), "wrong-type", "given");
  refuses(() => wb.chart({ points: [null] }), "wrong-type", "points");
  refuses(() => wb.chart({ width: 0 }), "out-of-range", "width");
  assert.throws(() => wb.solve({}), WetbulbError);
  near(wb.solve(reading).relativeHumidity, 58.63, 0.005);
});

test("solveMany gives NaN for a bad row and goes on", () => {
  const columns = {
    dryBulb: Float64Array.of(20, 15, -5),
    wetBulb: Float64Array.of(15, 20, -8),
    pressure: 100000,
  };
  const air = wb.solveMany(columns, { method: "wmo" });
  assert.ok(air.relativeHumidity instanceof Float64Array);
  assert.ok(Number.isNaN(air.relativeHumidity[1]));
  near(air.relativeHumidity[2], 32.75, 0.005);
  assert.deepEqual(air.bulb, ["water", null, "ice"]);
  assert.equal(air.errors[0].field, "wetBulb");
  assert.equal(
    wb.solveMany({ dryBulb: new Float64Array(0), wetBulb: new Float64Array(0) }).dryBulb.length,
    0,
  );
  refuses(() => wb.solveMany({ ...columns, wetBulb: new Float64Array(2) }), "conflict", "wetBulb");
  refuses(() => wb.solveMany({ ...columns, wetBulb: Float64Array.of(15) }), "conflict", "wetBulb");
});

test("solve still works after the memory has grown", () => {
  const before = wb.memoryBytes();
  wb.solveMany({ dryBulb: new Float64Array(200000).fill(20), relativeHumidity: 50 });
  assert.ok(wb.memoryBytes() > before);
  near(wb.solve(reading).relativeHumidity, 58.63, 0.005);
});

test("saturation and the psychrometer coefficient stand alone", () => {
  near(wb.saturationPressure(-20, { over: "ice" }), 103.24, 0.005);
  near(wb.saturationTemperature(2639.56, { method: "magnus" }), 22, 1e-4);
  near(
    wb.psychrometerCoefficient({ airSpeed: 3, bulbRadius: 0.004, dryBulb: 20.3 }),
    6.278e-4,
    5e-8,
  );
});

test("a long solveMany agrees with solve to 1e-6", () => {
  const spread = (low, high, step) =>
    Float64Array.from({ length: 3000 }, (_, i) => low + (high - low) * ((i * step) % 1));
  const [dryBulb, relativeHumidity] = [spread(-30, 60, 0.618034), spread(5, 100, 0.754878)];
  const many = wb.solveMany({ dryBulb, relativeHumidity });
  for (const i of dryBulb.keys()) {
    const one = wb.solve({ dryBulb: dryBulb[i], relativeHumidity: relativeHumidity[i] });
    for (const { id } of wb.catalog.quantities) {
      if (one[id] === null) assert.ok(Number.isNaN(many[id][i]));
      else near(many[id][i], one[id], 1e-6);
    }
  }
});
