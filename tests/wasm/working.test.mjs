import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { load } from "../../dist/wetbulb.mjs";
import { near } from "./support.mjs";

const wb = await load();

/** Works a step out from its text, as a reader with a calculator would. */
function byHand(text) {
  const code = text
    .replaceAll("−", "-")
    .replaceAll("×", "*")
    .replaceAll("^", "**")
    .replaceAll("\n", ";");
  return runInNewContext(code, { exp: Math.exp, ln: Math.log, tanh: Math.tanh });
}

test("every step of the working, worked from its text, gives its stated result", () => {
  const cases = [
    [{ dryBulb: 20, wetBulb: 15, altitude: 1500 }],
    [{ dryBulb: -5, wetBulb: -7, altitude: 300, seaLevelPressure: 102000 }],
    [
      { dryBulb: -5, wetBulb: -6 },
      { instrument: { airSpeed: 2, bulbRadius: 0.004 }, bulb: "ice" },
    ],
    [{ thermodynamicWetBulb: 12, specificHumidity: 0.006 }],
    [{ relativeHumidity: 40, enthalpy: -8 }],
    [{ relativeHumidity: 40, absoluteHumidity: 0.007 }],
    [{ dryBulb: 3, frostPoint: -12 }],
  ];
  let steps = 0;
  for (const { id: method } of wb.catalog.methods) {
    for (const [given, options] of cases) {
      const working = wb.working(given, { method, ...options });
      for (const step of working.filter(({ substituted }) => substituted)) {
        // The numbers put in have seven figures, and a difference of two loses up to one.
        near(byHand(step.substituted) / step.value, 1, 1e-5);
        steps++;
      }
      assert.equal(working.at(-1).value, wb.solve(given, { method, ...options }).enthalpy);
    }
  }
  assert.ok(steps > 400);
});
