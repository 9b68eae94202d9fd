import { scenes } from "./scenes.mjs";
import { accessibilityFaults, expect, labelFaults, open, test, unfoldAll } from "./support.mjs";

for (const [name, { link, prepare }] of Object.entries(scenes)) {
  for (const [width, colorScheme, units] of [
    [320, "light", "si"],
    [1280, "dark", "us"],
  ]) {
    test(`${name} at ${width} px, ${colorScheme}: no violations, overflow or clashing labels`, {
      tag: width > 320 ? "@slow" : [],
    }, async ({ page }) => {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      await open(page, link && `${link}&units=${units}`);
      await prepare?.(page);
      await page.locator(".view").waitFor();
      await unfoldAll(page);
      expect(await accessibilityFaults(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      for (const figure of await page.locator(".layers, .drawing:has(svg)").all())
        expect(await figure.evaluate(labelFaults)).toEqual([]);
    });
  }
}
