// The element in the kinds of page that people really have.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import {
  accessibilityFaults,
  button,
  chooseLogs,
  download,
  embed,
  expect,
  field,
  menu,
  result,
  strictPolicy,
  test,
  unfold,
} from "./support.mjs";

const script = '<script src="wetbulb-element.js"></script>';
const logger = '<wetbulb-calculator views="records" shelf="logger"></wetbulb-calculator>';
const withWorkers = { policy: `${strictPolicy}; worker-src 'self' blob:` };

/** A reading a minute, at 20 °C and 50 %. */
const log = (rows) =>
  `Time,Temperature (°C),RH (%)\n${Array.from({ length: rows }, (_, i) => `${new Date(Date.UTC(2024, 0, 1, 0, i)).toISOString()},20.0,50.0`).join("\n")}`;
const choose = (element, rows) => chooseLogs(element, { "Store.csv": log(rows) });

async function expectToRead(element) {
  await choose(element, 3000);
  await button(element, "Add").click({ timeout: 20_000 });
  await expect(element.locator(".graphs svg").first()).toBeVisible({ timeout: 20_000 });
}

test("as a module it reads a logger's file", async ({ page, host }) => {
  await expectToRead(
    await embed(
      page,
      host,
      `<script type="module" src="wetbulb-element.js"></script>${logger}`,
      withWorkers,
    ),
  );
});

test("so it does through webpack and its minifier", async ({ page, host }, { outputDir }) => {
  const output = { path: outputDir, filename: "bundle.js" };
  await promisify(webpack)({
    mode: "production",
    entry: resolve("dist/wetbulb-element.js"),
    output,
  });
  const pages = { "bundle.js": readFileSync(`${outputDir}/bundle.js`) };
  await expectToRead(
    await embed(page, host, `<script src="bundle.js" charset="utf-8"></script>${logger}`, {
      ...withWorkers,
      pages,
    }),
  );
});

test("and with a worker that never answers", async ({ page, host }) => {
  await page.addInitScript(() => {
    Worker.prototype.postMessage = () => {};
  });
  await expectToRead(await embed(page, host, script + logger, withWorkers));
});

test("without a worker the page lives while it reads, and Cancel works", async ({ page, host }) => {
  await page.addInitScript(() => delete window.Worker);
  const element = await embed(page, host, script + logger);
  await choose(element, 600_000);
  await button(element, "Cancel").click();
  await expect(element.getByRole("progressbar")).toHaveCount(0);
  await expect(element.locator(".sensors")).toHaveCount(0);
});

test("removing it stops its worker", async ({ page, host }) => {
  const element = await embed(page, host, script + logger, withWorkers);
  await expectToRead(element);
  expect(page.workers()).toHaveLength(1);
  await element.evaluate((node) => node.remove());
  await expect.poll(() => page.workers().length).toBe(0);
});

const containers = {
  "a flex row": ["<div>", "</div>", "div { display: flex }"],
  "a table cell": ["<table><tr><td>", "</td></tr></table>", ""],
  "a grid": ["<div>", "</div>", "div { display: grid }"],
  "a details element": ["<details open>", "</details>", ""],
};
for (const [name, [before, after, css]] of Object.entries(containers))
  test(`it fills ${name}`, async ({ page, host }) => {
    await page.setViewportSize({ width: 700, height: 800 });
    const element = await embed(
      page,
      host,
      `${script}${before}<wetbulb-calculator></wetbulb-calculator>${after}`,
      { css },
    );
    await expect(result(element)).toHaveText("58.6");
    const { width } = await element.boundingBox();
    expect(width).toBeGreaterThan(660);
    expect(width).toBeLessThan(700);
  });

for (const language of ["en", "de", "fr", "es", "it", "nl"])
  test(`compact, from the small script, fits a strict 300 px sidebar in ${language}`, async ({
    page,
    host,
  }) => {
    const element = await embed(
      page,
      host,
      `<script src="wetbulb-measure.js"></script><aside lang="${language}"><wetbulb-calculator compact limits="bizot" altitude="520" instrument="sling"></wetbulb-calculator></aside>`,
      { css: "aside { width: 300px }" },
    );
    await expect(element.locator(".app")).toHaveAttribute("lang", language);
    await element.getByRole("textbox").last().fill("20");
    await expect(result(element)).toHaveText(language === "en" ? "100.0" : "100,0");
    await element.getByRole("textbox").last().fill("14");
    await expect(element.locator(".app")).toContainText(/±.*520/s);
    expect((await element.boundingBox()).height).toBeLessThanOrEqual(320);
    expect(await element.locator(".app").evaluate((app) => app.scrollWidth)).toBe(300);
    expect(await page.evaluate(() => window.violations)).toEqual([]);
  });

const surroundings = [
  ["a white page on a dark system", "dark", "", "light"],
  ["a dark panel on a light system", "light", "main { background: #111 }", "dark"],
  ["a page that follows a dark system", "dark", "html { color-scheme: light dark }", "dark"],
];
for (const [name, colorScheme, css, theme] of surroundings)
  test(`in ${name} it is ${theme}`, async ({ page, host }) => {
    await page.emulateMedia({ colorScheme });
    const element = await embed(
      page,
      host,
      `${script}<main><wetbulb-calculator></wetbulb-calculator></main>`,
      { css },
    );
    await expect(element.locator(".app")).toHaveAttribute("data-theme", theme);
  });

test("properties are read as attributes are, also when set before the script has run", async ({
  page,
  host,
}) => {
  const pages = { "early.js": 'document.querySelector("wetbulb-calculator").dryBulb = 25;' };
  const element = await embed(
    page,
    host,
    `<wetbulb-calculator wet-bulb="15"></wetbulb-calculator><script src="early.js"></script>${script}`,
    { pages },
  );
  await expect(field(element, "Dry bulb")).toHaveValue("25");
  await element.evaluate((node) => Object.assign(node, { altitude: 2000, wetBulb: "77 °F" }));
  await expect(result(element)).toHaveText("100.0");
  await expect(element.getByText(/at 2,?000.m/).first()).toBeVisible();
});

test("a PNG is saved under Trusted Types", async ({ page, host }) => {
  const policy = `${strictPolicy}; require-trusted-types-for 'script'`;
  const element = await embed(page, host, `${script}<wetbulb-calculator></wetbulb-calculator>`, {
    policy,
  });
  await unfold(element, "Save or print");
  expect((await download(page, button(element, "Save PNG"))).length).toBeGreaterThan(50000);
});

test("an editor builds a snippet, and both its forms give what the preview showed", async ({
  page,
  host,
}) => {
  const site = await host();
  await page.goto(`${site.url}site/embed.html`);
  await field(page, "Altitude").first().fill("1600");
  await menu(page, "Psychrometer").first().selectOption("sling");
  await page.getByLabel("The small widget").check();
  await page.getByLabel("Accent colour").fill("#5a0078");
  await expect(page.locator(".cue")).toHaveCSS("color", "rgb(90, 0, 120)");
  const previewed = await result(page).textContent();
  expect(previewed).not.toBe("58.6");
  expect(await accessibilityFaults(page)).toEqual([]);
  const [tag, frame] = await page
    .locator("textarea[readonly]")
    .evaluateAll((all) => all.map(({ value }) => value));
  site.pages["host.html"] = `<!doctype html>${tag}${frame}`;
  await page.goto(`${site.url}host.html`);
  await expect(result(page)).toHaveText(previewed);
  await expect(result(page.frameLocator("iframe"))).toHaveText(previewed);
});

const snippet = (page) => page.locator("textarea[readonly]");

test("the builder keeps what was chosen over a reload", async ({ page, host }) => {
  await page.goto(`${(await host()).url}site/embed.html`);
  await menu(page, "Limits").first().selectOption("bizot");
  await page.reload();
  await expect(snippet(page).first()).toHaveValue(/limits="bizot"/);
});

test("the builder writes only what its form shows, and nothing while a field is wrong", async ({
  page,
  host,
}) => {
  const site = await host();
  await page.goto(`${site.url}site/embed.html`);
  await menu(page, "Limits").first().selectOption("own");
  await field(page, "Highest RH").fill("30");
  await expect(snippet(page)).toHaveCount(0);
  await field(page, "Highest RH").fill("55");
  await expect(snippet(page).first()).toHaveValue(/max-humidity="55 %"/);
  await menu(page, "Limits").first().selectOption("bizot");
  for (const each of await snippet(page).all()) await expect(each).not.toHaveValue(/55/);
  await field(page, "Altitude").first().fill("");
  await expect(snippet(page)).toHaveCount(0);
  await field(page, "Altitude").first().fill("0");
  await menu(page, "Language").first().selectOption("de");
  await expect(result(page)).toHaveText("58,6");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Put Wetbulb on your page");
});

test("a downloaded script and its colours hold under the manual's policy", async ({
  page,
  host,
}) => {
  const site = await host();
  await page.goto(`${site.url}site/embed.html`);
  await page.getByLabel("Background").fill("#14213d");
  await page.getByLabel("I will upload the script").check();
  const copy = await download(
    page,
    page.getByRole("link", { name: "Download wetbulb-measure.js" }),
  );
  const pages = { "wetbulb-measure.js": copy };
  const element = await embed(page, host, await snippet(page).first().inputValue(), { pages });
  await expect(element.locator(".app")).toHaveCSS("background-color", "rgb(20, 33, 61)");
  await expect(element.locator(".app")).toHaveAttribute("data-theme", "dark");
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test("the builder previews a board, and its snippet shows the editor's file", async ({
  page,
  host,
}) => {
  const site = await host({ pages: { "site/Long gallery.csv": log(50) } });
  await page.goto(`${site.url}site/embed.html`);
  await button(page, "A board of rooms").click();
  await expect(page.locator(".tile", { hasText: "Crypt" })).toBeVisible();
  await expect(snippet(page)).toHaveCount(0);
  await page.getByLabel("Files on your own site").fill("Long gallery.csv");
  await field(page, "Whom to call").fill("Call <Conservation>");
  await expect(page.locator(".tile .name")).toHaveText(["Long gallery"]);
  expect(await accessibilityFaults(page)).toEqual([]);
  site.pages["site/host.html"] = `<!doctype html>${await snippet(page).inputValue()}`;
  await page.goto(`${site.url}site/host.html`);
  await expect(page.locator(".tile .name")).toHaveText(["Long gallery"]);
  await expect(page.getByText("Call <Conservation>")).toBeVisible();
});

test("the whole script brings its views to a page that has the small one", async ({
  page,
  host,
}) => {
  const elements = await embed(
    page,
    host,
    `<script src="wetbulb-measure.js"></script><wetbulb-calculator lang="de"></wetbulb-calculator>
    <wetbulb-calculator views="plan records" view="plan" question="showcase" case-volume="2"></wetbulb-calculator>`,
  );
  await elements.first().getByRole("textbox").last().fill("20");
  await page.addScriptTag({ url: "wetbulb-element.js" });
  await expect(field(elements.last(), "Volume of the case")).toHaveValue("2");
  await expect(elements.last().locator(".choices")).toBeHidden();
  await expect(elements.last().locator(".notices .notice")).toHaveCount(0);
  await expect(result(elements.first())).toHaveText("100,0");
  await expect(elements.first().locator(".save-row .primary")).toHaveText(/speichern/);
  await button(elements.last(), "Rooms").click();
  await button(elements.last(), "Look at an example").click();
  await expect(elements.last().locator(".room-lines")).toContainText("Crypt");
  await page.reload();
  await page.setContent(
    `<script src="wetbulb-measure.js"></script>${script}<wetbulb-calculator view="learn"></wetbulb-calculator>`,
  );
  await expect(page.locator(".lesson")).toHaveCount(4);
});

test("two elements share the store, and neither an open room nor a round", async ({
  page,
  host,
}) => {
  const both =
    '<wetbulb-calculator view="records"></wetbulb-calculator><wetbulb-calculator></wetbulb-calculator>';
  const elements = await embed(page, host, script + both);
  const [one, other] = [elements.first(), elements.last()];
  await button(one, "Walk a round").click();
  await field(one, "Round’s name").fill("Monday");
  await button(one, "Start a round").click();
  await expect(one.getByLabel("Room 1")).toBeFocused();
  await page.keyboard.type("Hall\n20\n15\nCrypt\n12");
  await expect(result(other)).toHaveText("58.6");
  await button(other, "Rooms").click();
  await expect(other.locator(".room-lines")).toContainText("Hall");
  await expect(other.locator(".walking")).toHaveCount(0);
  await expect(other.getByText("Crypt")).toHaveCount(0);
  await other.locator(".room-lines").getByRole("button", { name: "Hall", exact: true }).click();
  await expect(field(one, "Dry bulb")).toHaveValue("12");
});

const framed = (link) =>
  `<iframe title="Wetbulb" width="300" height="340" src="site/${link}"></iframe><a href="other.html">On</a>`;
const withFrames = {
  policy: `${strictPolicy}; frame-src 'self'`,
  pages: { "other.html": "Other" },
};

test("a framed copy keeps its language and theme on Back, and the site's settings as they are", async ({
  page,
  host,
}) => {
  await embed(page, host, framed("#altitude=430&language=de&theme=dark&v=1"), withFrames);
  const own = JSON.stringify({ version: 1, settings: { altitude: 12 } });
  await page.evaluate((text) => localStorage.setItem("wetbulb.settings", text), own);
  await page.reload();
  const frame = page.frameLocator("iframe");
  await frame.locator(".settings > summary").click();
  await frame.getByRole("textbox", { name: /^Höhe/ }).fill("500");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.frames()[1].url()).toContain("altitude=500");
  await page.getByRole("link", { name: "On" }).click();
  await page.goBack();
  await expect(frame.locator(".app")).toHaveAttribute("lang", "de");
  await expect(frame.locator(".app")).toHaveAttribute("data-theme", "dark");
  await expect(frame.locator(".notice")).toHaveCount(0);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({ "wetbulb.settings": own });
});

test("a framed copy offers no set-up, and the compact one fits its frame", async ({
  page,
  host,
}) => {
  const links = [
    "",
    ...["en", "de", "fr"].map(
      (code) => `#compact=1&limits=bizot&altitude=520&language=${code}&v=1`,
    ),
  ];
  await embed(page, host, links.map(framed).join(""), withFrames);
  await expect.poll(() => page.frames().length).toBe(5);
  const [plain, ...compact] = page.frames().slice(1);
  await expect(button(plain, "Copy link")).toBeAttached();
  await expect(plain.locator(".notice")).toHaveCount(0);
  for (const frame of compact) {
    await expect(result(frame)).toHaveText(/\d/);
    await frame.getByRole("textbox").last().fill("19");
    await expect(frame.locator(".verdict.concern-act")).toBeVisible();
    expect(await frame.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(
      340,
    );
  }
});
