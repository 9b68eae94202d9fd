import { button, expect, field, menu, open, result, test } from "./support.mjs";

test.use({ locale: "en-US" });

test("the offer changes nothing until accepted, stays through a reload, and comes once", async ({
  page,
}) => {
  await open(page);
  await field(page, "Dry bulb").fill("68");
  await field(page, "Wet bulb").fill("57");
  await expect(page).toHaveURL(/wetBulb=57/);
  await page.reload();
  await button(page, "Set mine").click();
  await expect(page.getByRole("radio", { name: "°F" })).toBeChecked();
  await page.getByRole("radio", { name: /whirl/ }).check();
  await field(page, "Height above sea level").fill("5280");
  await menu(page, "Limits").selectOption("bizot");
  await expect(page.locator(".assumed")).toHaveText(/sea level.*Assmann/);
  await button(page, "Use these").click();
  await expect(page.locator(".assumed")).toHaveText(/5280.ft.*Sling/);
  await expect(field(page, "Dry bulb")).toHaveValue("68");
  await page.goto("about:blank");
  await open(page);
  await expect(page.locator(".assumed")).toHaveText(/5280.ft.*Sling.*Bizot/);
  await expect(button(page, "Set mine")).toHaveCount(0);
});

test("it is not made on someone else's link, even after a reload, nor in an element", async ({
  page,
  host,
}) => {
  await open(page, "altitude=300");
  await field(page, "Dry bulb").fill("21");
  await expect(page).toHaveURL(/dryBulb=21/);
  await page.reload();
  await expect(result(page)).toBeVisible();
  await expect(button(page, "Set mine")).toHaveCount(0);
  await page.goto(`${(await host()).url}example.html`);
  await expect(result(page).first()).toBeVisible();
  await expect(button(page, "Set mine")).toHaveCount(0);
});
