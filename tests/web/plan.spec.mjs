import { button, expect, field, menu, open, test, unfold } from "./support.mjs";

const answer = (page) => page.locator(".view .answer");
const ask = (page, question, air = "dryBulb=20&relativeHumidity=50") =>
  open(page, `${air}&view=plan&question=${question}`);

test("limits: one question is open at a time, and the zone reaches Measure", async ({ page }) => {
  await ask(page, "room", "dryBulb=20&relativeHumidity=66");
  await unfold(page, "within our limits");
  await expect(page.locator(".question[open]")).toHaveCount(1);
  await menu(page, "Limits").selectOption("bizot");
  await expect(answer(page)).toHaveText(/Outside.*RH is 6\.0 points above the upper limit of 60.%/);
  await expect(page.getByText(/One reading cannot judge.*10 points in 24 hours/)).toBeVisible();
  await menu(page, "Limits").selectOption("own");
  await field(page, "Highest RH").fill("30");
  await expect(field(page, "Highest RH")).toHaveAccessibleDescription(/below the upper/);
  await field(page, "Highest RH").fill("68");
  await button(page, "Measure").click();
  await expect(page.getByText(/Too close to call.*2\.0 points below the upper/)).toBeVisible();
  await expect(page.locator(".base [data-part=zone]")).toHaveCount(1);
});

test("limits can be set on the element", async ({ page, host }) => {
  const pages = {
    "host.html":
      '<script src="wetbulb-element.js"></script><wetbulb-calculator max-humidity="50" views="measure"></wetbulb-calculator>',
  };
  await page.goto(`${(await host({ pages })).url}host.html`);
  await expect(page.getByText(/Outside \(Our limits\): RH is 8\.6 points above/)).toBeVisible();
  await expect(button(page, "Plan")).toHaveCount(0);
});

test("the collection, in two climates", async ({ page }) => {
  await ask(page, "collection");
  await field(page, "Other RH").fill("50");
  await expect(answer(page)).toHaveText(/1\.00 times.*2\.04 times/);
  await expect(page.getByRole("row", { name: /Preservation index/ })).toContainText("45");
  await field(page, "Other temperature").fill("-20");
  await expect(page.getByText(/Other: The preservation index is extrapolated/)).toBeVisible();
});

test("condensation", async ({ page }) => {
  await ask(page, "condensation", "dryBulb=20&dewPoint=10");
  await expect(answer(page)).toHaveText(/4\.0.K above the dew point/);
  await field(page, "Surface temperature").fill("7");
  await expect(answer(page)).toHaveText(/Water will form.*3\.0.K below/);
  await expect(page.locator(".moving [data-part=arrow]")).toHaveCount(1);
});

test("moving and flying", async ({ page }) => {
  await ask(page, "moving");
  await button(page, "Lowest pressure").click();
  await field(page, "Temperature there").fill("20");
  await expect(answer(page)).toHaveText(/to 37\.7.%/);
  await menu(page, "The case is").selectOption("sealed");
  await field(page, "Temperature there").fill("12");
  await expect(answer(page)).toHaveText(/to 81\.1.%/);
  await field(page, "Temperature there").fill("2");
  await expect(answer(page)).toHaveText(/g\/m³ condenses/);
});

test("humidifying and heating", async ({ page }) => {
  await ask(page, "room", "dryBulb=20&relativeHumidity=30");
  await expect(answer(page)).toHaveText(/add 0\.69.L of water once/);
  await expect(page.getByText("out of reach by heating alone")).toBeVisible();
  await field(page, "Room volume").fill("-5");
  await expect(field(page, "Room volume")).toHaveAccessibleDescription(/volume must be from/);
  await expect(answer(page)).toBeEmpty();
  await ask(page, "room&targetHumidity=58", "dryBulb=5&relativeHumidity=85");
  await expect(page.getByText(/Warming the room to 10\.6.°C/)).toBeVisible();
});

test("Corpart's hygrometer check, and its printed record", async ({ page }) => {
  await ask(page, "hygrometer");
  for (const [i, [salt, reading]] of [
    ["KOH", "15"],
    ["MgCl2", "44"],
    ["NaCl", "83"],
  ].entries()) {
    if (i > 0) await button(page, "Add a point").click();
    const point = page.getByRole("group", { name: `Point ${i + 1}` });
    await menu(point, "Reference").selectOption(salt);
    await field(point, "Hygrometer reads").fill(reading);
    await field(point, "Temperature").fill("45");
    await expect(field(point, "Temperature")).toHaveAccessibleDescription(/must be from/);
    await field(point, "Temperature").fill("25");
  }
  await expect(answer(page)).toContainText("It fails");
  await expect(page.getByText("correct each reading by −8.3 points")).toBeVisible();
  await field(page, "Hygrometer’s name").fill("<b>No. 7</b>");
  await page.evaluate(() => Object.assign(window, { print: () => {} }) && 0);
  await button(page, "Print record").click();
  await expect(page.locator(".sheet")).toContainText("<b>No. 7</b>");
  expect((await page.pdf({ format: "Letter" })).toString("latin1")).toContain("/Count 1\n");
});
