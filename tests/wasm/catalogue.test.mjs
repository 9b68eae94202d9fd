import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";
import { addLanguage, load } from "../../dist/wetbulb.mjs";
import { sourcesUnder } from "../layers.mjs";
import { typeErrors } from "./support.mjs";

const wb = await load();
const [, ...parts] = readFileSync("core/languages/en.txt", "utf8").split(/^\[\w+\]$/m);
const entriesOf = (text) => [...text.matchAll(/^([\w.-]+)( \(one\))? = (.*)$/gm)];
const [core, library, page] = parts.map((part) => entriesOf(part).map(([, name]) => name));
const textUnder = (...roots) =>
  roots.flatMap((root) => Object.values(sourcesUnder(root))).join("\n");
const slots = (text) => [...new Set(text.match(/(?<=\{)[A-Za-z]+(?=[:}])/g))].sort();

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  assert.fail("nothing was thrown");
}

test("every line of the catalogue is an entry, a comment or a heading, and no entry is there twice", () => {
  const lines = parts.join("").split("\n");
  assert.deepEqual(
    lines.filter((line) => !/^(#.*|[\w.-]+( \(one\))? = \S.*|)$/.test(line)),
    [],
  );
  const names = entriesOf(parts.join("")).map(([, name, singular = ""]) => name + singular);
  assert.deepEqual(
    names.filter((name, i) => names.indexOf(name) !== i),
    [],
  );
});

test("a singular has the slots of its plural, and may leave out only the count", () => {
  const entries = entriesOf(parts.join(""));
  for (const [, name, , text] of entries.filter(([, , singular]) => singular)) {
    const plural = entries.find(([, other, singular]) => other === name && !singular);
    assert.deepEqual(slots(`{count}${text}`), slots(plural[3]), name);
  }
});

test("every entry of the core is used", () => {
  const used = new Set(textUnder("core/wetbulb", "wasm/bindings").match(/(?<=words::)\w+/g));
  const identifier = (name) =>
    name.replace(/[.-]/g, "_").replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  assert.deepEqual(
    core.filter((name) => !used.has(identifier(name))),
    [],
  );
});

test("what Measure calls says nothing that the small core is built without", () => {
  const topics = readFileSync("core/words.cmake", "utf8").match(/beyond_measure\s+"(.*)"/)[1];
  const linked =
    /^(air\/(?!process|chain)|units\/(?!typed_rows)|plot\/(chart\/|canvas\/(?!time_axis))|conservation\/(guidelines|meaning|glance))/;
  const sources = Object.entries(sourcesUnder("core/wetbulb")).filter(([path]) =>
    linked.test(path),
  );
  assert.ok(sources.length > 40);
  for (const [path, text] of sources)
    assert.doesNotMatch(text, new RegExp(`words::(${topics})_`), path);
});

test("every entry of the library and the page is used", () => {
  const source = textUnder("wasm/api", "web");
  // In a name such as `plan.crates.${crate}`, the type checker holds the variable to the entries.
  const patterns = [...source.matchAll(/`([a-z]\w*\.[\w.-]*\$\{[^`]*)`/g)].map(
    ([, name]) =>
      new RegExp(
        `^${name
          .split(/\$\{.*?\}/s)
          .map((part) => part.replaceAll(".", "\\."))
          .join("[\\w-]+")}$`,
      ),
  );
  const isUsed = (name) =>
    source.includes(`"${name}"`) || patterns.some((pattern) => pattern.test(name));
  assert.deepEqual(
    [...library, ...page].filter((name) => !isUsed(name)),
    [],
  );
});

test("in the page, a missing entry or a wrong slot is a type error", () => {
  const lines = [
    'import { sayIn } from "../web/base/words.js"; const say = sayIn("en");',
    'say("app.air", { temperature: "1", humidity: "2" });',
    'say("app.noSuchEntry");',
    'say("app.air", { temperature: "1" });',
    'say("app.air", { temperature: "1", humidity: "2", pressure: "3" });',
    'say("app.air");',
  ];
  assert.deepEqual(typeErrors(lines), lines.slice(2));
});

test("in the core, it fails to compile", () => {
  const compiles = (message) =>
    spawnSync(
      "c++",
      ["-std=c++20", "-fsyntax-only", "-Icore", "-Ibuild/wasm/core/generated", "-xc++", "-"],
      {
        input: `#include "wetbulb/messages/words.hpp"\nusing namespace wetbulb;\nconst Term x = "x";\nconst Message said = ${message};`,
      },
    ).status === 0;
  assert.ok(compiles("words::join_about{.message = x, .subject = x}"));
  assert.ok(!compiles("words::join_about{.message = x}"));
  assert.ok(!compiles("words::join_about{.message = x, .topic = x}"));
  assert.ok(!compiles("words::no_such_entry"));
});

test("an error has its id and typed arguments beside its English", () => {
  const error = thrownBy(() => wb.solve({ dryBulb: 200, wetBulb: 15 }, { units: "us" }));
  assert.equal(error.message, "The dry bulb must be from −76\u00a0°F to 212\u00a0°F.");
  assert.equal(error.messageId, "input.outOfRange");
  assert.deepEqual(error.args, {
    name: { messageId: "quantity.dryBulb", args: {} },
    low: { value: -60, dimension: "temperature" },
    high: { value: 100, dimension: "temperature" },
  });
});

test("so have warnings, the errors of rows, and the library's own errors", async () => {
  const many = wb.solveMany({ dryBulb: [20, 60, 10], wetBulb: [15, 50, 12] }, { method: "karp" });
  assert.equal(many.warnings[0].args.index, 1);
  assert.equal(many.warnings[0].args.message.messageId, "air.outsideMethodRange");
  assert.equal(many.errors[0].messageId, "air.bulbsSwapped");
  await assert.rejects(wb.readLog(new Uint8Array(0)), { messageId: "log.empty" });
  await assert.rejects(wb.readLog(Uint8Array.of(1), { encoding: "runic" }), {
    messageId: "file.unknownEncoding",
    args: { encoding: "runic" },
  });
});

test("a translation may reorder slots and have plurals, and what it lacks stays English", async () => {
  addLanguage(
    "xx",
    `input.outOfRange = {high} > {name:capital} > {low}\r
    quantity.dryBulb = air\r
    fit.rowCount (one) = one row\r
    fit.rowCount = {count} rows\r
    file.unknownEncoding = {encoding}?`,
  );
  const language = "xx";
  const said = (call) => thrownBy(call).message.replaceAll("\u00a0", " ");
  assert.equal(
    said(() => wb.solve({ dryBulb: 200, wetBulb: 15 }, { language })),
    "100 °C > Air > −60 °C",
  );
  const row = { airSpeed: 1, dryBulb: 20, wetBulb: 15 };
  assert.equal(
    said(() => wb.fitBulbRadius({ rows: [row], relativeHumidity: 50, language })),
    "one row",
  );
  assert.equal(
    said(() => wb.fitBulbRadius({ rows: [row, row], relativeHumidity: 50, language })),
    "2 rows",
  );
  assert.equal(
    said(() => wb.parse("", "plain", { language })),
    "Enter a number.",
  );
  await assert.rejects(wb.readLog(Uint8Array.of(1), { encoding: "runic", language }), {
    message: "runic?",
  });
  assert.equal(wb.tablesIn(language).quantities[0].name, "air");
  assert.equal(wb.catalog.quantities[0].name, "dry bulb");
  assert.equal(thrownBy(() => wb.solve({}, { language: "yy" })).field, "language");
});

test("braces in the user's text are not slots", () => {
  assert.equal(thrownBy(() => wb.parse("{text}", "plain")).message, "“{text}” is not a number.");
});

// tests/core/message_test.cpp holds the core's formatter to the same table.
test("the page fills messages as the table of cases says", async () => {
  const { fillEntry, parseCatalogue } = await tsImport(
    "../../wasm/api/catalogue.ts",
    import.meta.url,
  );
  const [, ...cases] = readFileSync("tests/data/message-cases.tsv", "utf8").trim().split("\n");
  assert.ok(cases.length > 10);
  for (const line of cases) {
    const [language, plural, singular, count, text, expected] = line.split("\t");
    const catalogue = {
      ...parseCatalogue(readFileSync(`core/languages/${language}.txt`, "utf8")),
      entry: plural,
      "entry (one)": singular,
    };
    const values = count === "-" ? { text } : { count: Number(count) };
    assert.equal(
      fillEntry(catalogue, "entry", values, () => language),
      expected,
    );
  }
});

test("every translation unpacks to what its file has", async () => {
  const module = (path) => tsImport(`../../wasm/${path}.ts`, import.meta.url);
  const { parseCatalogue } = await module("api/catalogue");
  const { unpackedCatalogue } = await module("api/languages");
  const { names, texts } = (await module("tools/words-module")).packedTranslations();
  assert.equal(texts.length, 5);
  for (const [code, lines] of texts)
    assert.deepEqual(
      parseCatalogue(unpackedCatalogue(names, lines)),
      parseCatalogue(readFileSync(`core/languages/${code}.txt`, "utf8")),
    );
});
