// Walks the page in the pseudo-language, where whatever bypasses the catalogue stays plain English.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { load } from "../../dist/wetbulb.mjs";
import { inlineScripts } from "../../web/tools/script.ts";
import { pseudoCatalogue } from "./pseudo-language.mjs";
import { scenes } from "./scenes.mjs";
import { expect, test, unfoldAll } from "./support.mjs";

const { catalog, salts, exampleMuseum } = await load();
const sameInEveryLanguage = new Set([
  ...[...catalog.units.map(({ symbol }) => symbol), ...salts.map(({ id }) => id)]
    .join(" ")
    .split(/[^A-Za-z]+/),
  // The product's name, and the symbols and functions of the working.
  ..."Wetbulb RH td tw es ew exp ln tanh Re fev fh".split(" "),
  // The menu names each language in itself.
  ..."English Deutsch Italiano Nederlands".split(" "),
  // The file in which to correct a translation.
  ..."core languages en XA txt".split(" "),
  // Dates are the browser's own.
  ...["short", "long"].flatMap((month) =>
    Array.from({ length: 12 }, (_, i) => new Date(2024, i).toLocaleString("en-GB", { month })),
  ),
  ..."now second seconds minute minutes month months year years ago".split(" "),
  // What the scenes type, or have in their files.
  ..."Monday gallery csv Time Temperature Humidity".split(" "),
]);

let url;
test.beforeAll(async () => {
  const folder = `build/pseudo-${process.pid}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/language.js`,
    `import { addLanguage } from "../../wasm/api/languages.ts"; addLanguage("en-XA", ${JSON.stringify(pseudoCatalogue)});`,
  );
  writeFileSync(
    `${folder}/entry.js`,
    'import "./language.js"; import "../../web/entries/standalone.ts";',
  );
  const script = await inlineScripts(`./${folder}/entry.js`, "release-pseudo");
  const page = readFileSync("dist/wetbulb.html", "utf8").replace(
    /<script.*<\/script>/s,
    () => script,
  );
  writeFileSync(`${folder}/wetbulb.html`, page);
  url = pathToFileURL(`${folder}/wetbulb.html`).href;
});

/** Runs in the page: all that can be seen or heard. */
function allText() {
  const texts = [document.title];
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) texts.push(node.data);
    if (
      ["style", "script"].includes(node.localName) ||
      node.translate === false ||
      (node.assignedSlot === null && node.parentNode?.shadowRoot)
    )
      return;
    for (const name of ["aria-label", "aria-valuetext", "placeholder", "title", "alt"])
      texts.push(node.getAttribute?.(name) ?? "");
    if (node.localName === "textarea") texts.push(node.value);
    for (const child of [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]) visit(child);
  };
  visit(document.body);
  return texts.join("\n");
}

// The example's rooms are records, and keep the names with which they were made.
const exampleNames = new RegExp(
  exampleMuseum(Date.UTC(2025, 0))
    .map(({ series }) => series.name)
    .join("|"),
  "g",
);

const plainWords = (text) =>
  [...new Set(text.match(/(?<!\p{L})[A-Za-z]{2,}(?!\p{L})/gu))].filter(
    (word) => !sameInEveryLanguage.has(word),
  );

for (const [name, { link, prepare, hasExample }] of Object.entries(scenes)) {
  test(`${name}: no plain English is left`, { tag: "@slow" }, async ({ page }) => {
    const english = async () => {
      const text = await page.evaluate(allText);
      return plainWords(hasExample ? text.replace(exampleNames, "") : text);
    };
    await page.addInitScript(
      () => Object.assign(window, { prints: 0, print: () => window.prints++ }) && 0,
    );
    // A scene is set up by its English labels, and the language is changed under it.
    await page.goto(link ? `${url}#${link}&v=1` : url);
    await prepare?.(page);
    await page.locator(".view").waitFor();
    await unfoldAll(page);
    const printers = await page
      .getByRole("button", { name: /^Print/ })
      .evaluateAll((all) => all.map((button) => button.setAttribute("data-prints", "")).length);
    expect((await english()).length).toBeGreaterThan(10);

    await page
      .locator("wetbulb-calculator")
      .evaluate((element) => element.setAttribute("language", "en-XA"));
    await expect(page.locator(".app")).toHaveAttribute("lang", "en-XA");
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    await expect.poll(english).toEqual([]);
    for (const printer of printers > 0 ? await page.locator("[data-prints]").all() : []) {
      const before = await page.evaluate(() => window.prints);
      await printer.dispatchEvent("click");
      await page.waitForFunction((count) => window.prints > count, before);
      expect(await english()).toEqual([]);
    }
  });
}

test("why the core cannot start is said in the element's language too", async ({ page }) => {
  await page.addInitScript(() => {
    delete window.WebAssembly;
    new MutationObserver(() =>
      document.querySelector("wetbulb-calculator")?.setAttribute("language", "en-XA"),
    ).observe(document, { childList: true, subtree: true });
  });
  await page.goto(url);
  await expect(page.getByRole("alert")).toContainText("Ŵéƀƀ");
});
