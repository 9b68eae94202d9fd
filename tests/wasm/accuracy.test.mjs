import assert from "node:assert/strict";
import { test } from "node:test";
import { coolProp, grid, reference, worstErrors } from "./accuracy.mjs";
import { realGas } from "./real-gas.mjs";

const bounds = { mixing: 0.06, dew: 0.01, wet: 0.02, volume: 0.2, enthalpy: 1 };

function checkWithin(share, errors) {
  for (const [name, bound] of Object.entries(bounds))
    assert.ok(errors[name] <= share * bound, `${name}: ${errors[name]}`);
}

test("the virial model gives CoolProp's table to a third of the reference method's bounds", () => {
  checkWithin(1 / 3, worstErrors(realGas, coolProp));
});

test("the reference method keeps its bounds against that model over the table's whole range", () => {
  checkWithin(1, worstErrors(reference, grid));
});
