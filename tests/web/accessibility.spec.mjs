// Every view on a desktop, in dark and in US units. translations.spec.mjs has the phone, in light.
import { scenes } from "./scenes.mjs";
import { accessibilityFaults, expect, labelFaults, open, test, unfoldAll } from "./support.mjs";

test.use({ viewport: { width: 1280, height: 800 }, colorScheme: "dark", locale: "en-US" });

const firstScreens = /^(measure|rooms, a list|plan, limits|learn, lessons)$/;

for (const [name, { link, prepare }] of Object.entries(scenes))
  test(`${name}: no violations, overflow or clashing labels`, {
    tag: firstScreens.test(name) ? [] : "@slow",
  }, async ({ page }) => {
    await open(page, link && `${link}&units=us`);
    await prepare?.(page);
    await page.locator(".view").waitFor();
    await unfoldAll(page);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
    for (const figure of await page.locator(".layers, .drawing:has(svg)").all())
      expect(await figure.evaluate(labelFaults)).toEqual([]);
  });
