// Every view in each real language, on the narrowest screen.
import { load } from "../../dist/wetbulb.mjs";
import { scenes } from "./scenes.mjs";
import {
  accessibilityFaults,
  brokenWords,
  download,
  embed,
  expect,
  labelFaults,
  menu,
  open,
  result,
  test,
  unfold,
  unfoldAll,
  walkFirstRound,
} from "./support.mjs";

const languages = ["de", "fr", "es", "it", "nl"];

async function switchTo(page, language) {
  await page
    .locator("wetbulb-calculator")
    .evaluate((element, code) => element.setAttribute("language", code), language);
  await expect(page.locator(".app")).toHaveAttribute("lang", language);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
}

/** Soft, so that one run names the faults of every language. */
async function expectSound(page, language) {
  expect.soft(await accessibilityFaults(page), language).toEqual([]);
  expect.soft(await page.evaluate(brokenWords), language).toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth), language)
    .toBe(page.viewportSize().width);
}

const phone = { width: 300, height: 800 };
const projector = { width: 1280, height: 720 };

for (const [name, { link, prepare, isProjected }] of Object.entries(scenes))
  test(`${name}: no violations, overflow, broken words or clashing labels in any language`, {
    tag: "@slow",
  }, async ({ page }) => {
    await page.setViewportSize(isProjected ? projector : phone);
    await open(page, link);
    await prepare?.(page);
    await page.locator(".view").waitFor();
    for (const language of ["en", ...languages]) {
      await switchTo(page, language);
      await unfoldAll(page);
      await expectSound(page, language);
      for (const figure of await page.locator(".layers, .drawing:has(svg)").all())
        expect.soft(await figure.evaluate(labelFaults), language).toEqual([]);
    }
  });

for (const locale of ["en", ...languages])
  test.describe(locale, () => {
    test.use({ locale, viewport: phone });

    test("the snippet builder and its board are sound", { tag: "@slow" }, async ({
      page,
      host,
    }) => {
      await page.goto(`${(await host()).url}site/embed.html`);
      await page.locator(".preview .headline").waitFor();
      await expectSound(page, locale);
      await page.locator(".builder .sub-tabs button").last().click();
      await page.locator(".preview .tile").first().waitFor();
      await expectSound(page, locale);
    });
  });

test("the table for people reads back as a climate record in each language", async ({ page }) => {
  await open(page, "limits=bizot");
  await walkFirstRound(page, { Hall: [20, 15] });

  const table = await page.getByRole("button", { name: "Share this round" }).elementHandle();
  for (const language of languages) {
    await switchTo(page, language);
    const { series } = await (await load()).readLog(await download(page, table));
    expect(
      series.map((one) => [one.name, ...one.dryBulb, ...one.relativeHumidity]),
      language,
    ).toEqual([["Hall", 20, 58.6]]);
  }
});

test.describe("in a Swiss browser", () => {
  test.use({ locale: "de-CH" });

  test("the page is German with a decimal point, and a chosen language stays out of links", async ({
    page,
  }) => {
    await open(page);
    await expect(page.locator("html")).toHaveAttribute("lang", "de");
    await expect(result(page)).toHaveText("58.6");
    await unfold(page, "Aßmann");
    await menu(page, "Sprache").selectOption({ label: "Français" });
    await expect(result(page)).toHaveText("58,6");
    await page.getByRole("textbox").first().fill("21");
    await expect(page).toHaveURL(/dryBulb=21/);
    await expect(page).not.toHaveURL(/language/);
    await page.goto("about:blank");
    await open(page, "dryBulb=15&wetBulb=15");
    await expect(result(page)).toHaveText("100,0");
  });

  test("an element follows its host, and the attribute overrides that", async ({ page, host }) => {
    const elements = await embed(
      page,
      host,
      `<script src="wetbulb-element.js"></script><wetbulb-calculator></wetbulb-calculator>
      <div lang="it-IT"><wetbulb-calculator></wetbulb-calculator><wetbulb-calculator language="nl"></wetbulb-calculator></div>`,
    );
    await expect(elements.locator(".humidity .name")).toHaveText([
      /Relative/,
      /Umidità/,
      /Relatieve/,
    ]);
  });
});
