// Hygrometer checks in the store.
import { fillDisk, stored } from "./rooms-support.mjs";
import { button, expect, field, open, test } from "./support.mjs";

const link = "view=plan&question=hygrometer&checks=NaCl,20,,77&hygrometerName=hall";
const checks = (page) => page.locator(".kept-check");

test("a check is kept once, again on a later day, and prints its own date when reopened", async ({
  page,
}) => {
  await page.clock.setFixedTime(new Date("2026-03-02T12:00Z"));
  await open(page, link);
  await button(page, "Keep this check").dblclick();
  await expect(page.getByText("It is kept")).toBeVisible();
  await expect(checks(page)).toHaveCount(1);

  await page.clock.setFixedTime(new Date("2026-09-02T12:00Z"));
  await page.reload();
  await expect(checks(page)).toHaveCount(1);
  await expect(page.getByText("It is kept")).toHaveCount(0);
  await button(page, "Keep this check").click();
  await expect(checks(page)).toHaveText([/2 Sept? 2026/, /2 Mar 2026/]);
  await page.getByRole("button", { name: /^hall · 2 Mar/ }).click();
  await expect(page.locator(".on-paper:has(.signature)")).toContainText("2 Mar 2026");
  await field(page, "Hygrometer reads").fill("78");
  await expect(page.locator(".on-paper:has(.signature)")).toContainText(/2 Sept? 2026/);

  await page
    .getByRole("button", { name: /^Delete: hall/ })
    .first()
    .dblclick({ delay: 80 });
  await expect(checks(page)).toHaveText([/2 Mar 2026/]);
  expect(await stored(page, "checks")).toHaveLength(1);
  await button(page, "Undo").click();
  await expect(checks(page)).toHaveCount(2);
});

test("“It is kept” is said neither of another tolerance nor when storing fails", async ({
  page,
}) => {
  await open(page, link);
  await button(page, "Keep this check").click();
  await expect(page.getByText("It is kept")).toBeVisible();
  await field(page, "Tolerance, ±").fill("1");
  await fillDisk(page);
  await button(page, "Keep this check").click();
  await expect(page.getByText("That change was not kept")).toBeVisible();
  await expect(page.getByText("It is kept")).toHaveCount(0);
});
