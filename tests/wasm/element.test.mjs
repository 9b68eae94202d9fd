import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { typeErrors } from "./support.mjs";

test("a server can import the element, which then defines nothing", async () => {
  for (const name of ["wetbulb/element", "wetbulb/measure", "wetbulb/board"])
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

test("the package's manifest names both elements, and every attribute in the manual", () => {
  const { customElements } = JSON.parse(readFileSync("package.json"));
  const { modules } = JSON.parse(readFileSync(customElements));
  const manuals = { "wetbulb-calculator": "offline-and-embedding", "wetbulb-board": "board" };
  assert.deepEqual(
    modules.map(({ exports }) => exports[0].name),
    Object.keys(manuals),
  );
  for (const { tagName, attributes } of modules.flatMap(({ declarations }) => declarations)) {
    const [table] = readFileSync(`docs/${manuals[tagName]}.md`, "utf8").match(
      /^\| Attribute.*?\n\n/ms,
    );
    const named = [...table.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) =>
      cell.match(/[a-z-]+/g),
    );
    assert.ok(named.length > 8);
    assert.deepEqual(
      named.filter((name) => !attributes.some((each) => each.name === name)),
      [],
    );
  }
});
