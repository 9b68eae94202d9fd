import assert from "node:assert/strict";

export function near(actual, expected, tolerance) {
  assert.ok(
    typeof actual === "number" && Math.abs(actual - expected) <= tolerance,
    `${actual} is not within ${tolerance} of ${expected}`,
  );
}

export function refuses(call, code, field) {
  assert.throws(call, { name: "WetbulbError", code, field });
}
