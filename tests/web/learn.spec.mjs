import { button, download, expect, field, open, test } from "./support.mjs";

test("the controls drive the drawing, the figures and the practical answer, and the link keeps them", async ({
  page,
}) => {
  await open(page, "view=learn");
  for (const [name, value] of [
    ["Air speed", "1"],
    ["Bulb radius", "10"],
    ["Air temperature", "20.3"],
    ["Relative humidity", "27.8"],
  ])
    await field(page, name).fill(value);
  const [balance, coefficient, depression] = await page.locator(".drawing").all();
  await expect(balance).toContainText(/11\.1.°C.*Sum 0\.0/);
  await expect(coefficient).toContainText(/7\.0[01]/);
  await expect(page.locator(".answer")).toContainText(/4\.4.% RH too high/);
  await expect(page.getByText("The Reynolds number is 1333")).toBeVisible();
  await page.getByRole("slider", { name: "Air speed", exact: true }).press("Home");
  await expect(field(page, "Air speed")).toHaveValue("0");
  await expect(depression).toContainText(/5\.7.K/);
  await expect(page.getByText("nearly still air")).toBeVisible();
  await field(page, "Emissivity").fill("0");
  await expect(balance).toContainText("Radiation +0.0");
  expect(String(await download(page, button(page, "Save SVG: depression")))).toMatch(/^<svg xmlns/);
  await expect(page).toHaveURL(/labEmissivity=0&/);
  await page.reload();
  await expect(field(page, "Bulb radius")).toHaveValue("10");
});

test("pasted rows are fitted, and examples say that they are simulated", async ({ page }) => {
  await open(page, "view=learn&topic=data&labHumidity=27.8");
  await button(page, "Fill with simulated data").click();
  await expect(page.locator(".drawing")).toContainText("Simulated data");
  const rows = page.getByRole("textbox", { name: /one row a line/ });
  await rows.fill("0,5\t20,3\t11,29\n1\t20,3\t11,06");
  await expect(rows).toHaveAccessibleDescription(/from 3 to 500 rows/);
  await rows.fill("0,5\t20,3\t11,29\n1\t20,3\t11,06\n2\t20,3\t10,88\n5\t20,3\t10,69");
  await expect(page.locator(".answer")).toContainText(
    "Your bulb behaves like a sphere of radius 10.0",
  );
  await expect(page.locator(".drawing [data-part=point]")).toHaveCount(4);
  // The paper's bulb of 10 mm has a coefficient of 7.0 at 1 m/s.
  await expect(page.getByRole("row", { name: /^1.m\/s/ })).toContainText(/7\.0\d/);
  await field(page, "Emissivity of the wick").fill("0.8");
  await expect(page.locator(".answer")).not.toContainText("radius 10.0");
});

test("the working and the comparison follow the reading in Measure", async ({ page }) => {
  await open(page, "view=learn&topic=working&method=karp");
  const steps = page.locator(".steps").first();
  await expect(steps.locator("> li")).toHaveCount(4);
  await expect(steps.locator("> li").nth(1)).toContainText("1370.8");
  await steps.locator("summary").first().click();
  await expect(steps.locator("details[open] mfrac").last()).toHaveText(
    /17\.25\s*×\s*15\s*236\.9\s*\+\s*15/,
  );
  await button(page, "All topics").click();
  await button(page, "Compare methods and instruments").click();
  await expect(page.getByRole("row", { name: "Corpart" })).toContainText("60.2");
  await expect(page.locator(".drawing")).toHaveCount(3);
});

test("Learn opens on the lessons, and a released link still on the laboratory", async ({
  page,
}) => {
  await open(page);
  await button(page, "Learn").click();
  await expect(page.locator(".lesson")).toHaveCount(4);
  await page.reload();
  await expect(page.locator(".lesson")).toHaveCount(4);
  await page.goto("about:blank");
  await open(page, "view=learn&labSpeed=2");
  await expect(field(page, "Air speed")).toHaveValue("2");
});
