import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { typeErrors } from "./support.mjs";

test("a server can import the element, which then defines nothing", async () => {
  for (const name of ["wetbulb/element", "wetbulb/measure"])
    await assert.doesNotReject(import(name));
  assert.equal(globalThis.customElements, undefined);
});

test("the element and its event have types", () => {
  const lines = [
    'import "../dist/wetbulb-element.js"; const element = document.createElement("wetbulb-calculator");',
    'element.altitude = 2000; element.dryBulb = "68 °F"; element.compact = true;',
    'element.addEventListener("wetbulb-change", ({ detail }) => detail.air?.dewPoint);',
    "element.altitud = 2000;",
    'element.addEventListener("wetbulb-change", ({ detail }) => detail.air.dewPoint);',
  ];
  assert.deepEqual(typeErrors(lines), lines.slice(3));
});

test("the scripts that a host loads are ASCII, and so read the same in any encoding", () => {
  const scripts = readdirSync("dist").filter((name) => /\.m?js$/.test(name));
  assert.ok(scripts.length >= 3);
  for (const name of scripts)
    assert.equal(
      readFileSync(`dist/${name}`).findIndex((byte) => byte > 127),
      -1,
      name,
    );
});
