import { button, download, drawn, expect, field, menu, open, test, unfold } from "./support.mjs";

const answer = (page) => page.locator(".plan-answer");
const points = (page) => page.locator(".moving [data-part=state]");
const axes = (page) => page.locator(".base").innerHTML();
const start = (page, steps, air = "dryBulb=30&relativeHumidity=50") =>
  open(page, `${air}&view=plan&question=process&processSteps=${steps}`);

test.use({ viewport: { width: 1280, height: 800 } });

test("a coil is built step by step, gives ASHRAE's example, and is in the link", async ({
  page,
}) => {
  await start(page, "");
  await expect(answer(page)).toHaveText(/Add a step/);
  await unfold(page, "Add a step");
  await button(page, "Heat or cool").click();
  await field(page, "Point 2: Heat or cool").fill("10");
  await field(page, "Air flow at the start (optional)").fill("18000");
  // By CoolProp 198.19 kW and 32.56 g/s.
  await expect(page.locator(".step-findings")).toHaveText(
    /−198\.2.kW.*−117\.2.L an hour.*Dew forms from 18\.[45].°C/s,
  );
  await unfold(page, "Add a step");
  await button(page, "Heat or cool").click();
  await field(page, "Point 3: Heat or cool").fill("20");
  await expect(answer(page)).toHaveText(/It ends at 20\.0.°C and 52\.5.% RH/);
  await menu(page, "Layout").selectOption("mollier");
  await expect(page).toHaveURL(/processSteps=temperature%3A10%3Btemperature%3A20/);
  await page.reload();
  await expect(points(page)).toHaveCount(3);
  expect(String(await download(page, button(page, "Save SVG")))).toContain("Point 3: 20.0");
  await button(page, "Remove the step to point 2").dblclick();
  await expect(points(page)).toHaveCount(2);
});

test("a slider runs from end to end on axes that stay still, and never into an error", async ({
  page,
}) => {
  await start(page, "temperature:20;evaporate:60", "dryBulb=22&relativeHumidity=50");
  await points(page).first().waitFor();
  const before = await axes(page);
  for (const name of ["Point 2: Heat or cool", "Point 3: Humidify by evaporation"])
    for (const key of ["End", "Home"]) {
      await page.getByRole("slider", { name }).press(key);
      await drawn(page);
      await expect(answer(page)).toHaveText(/It ends at/);
      expect(await axes(page)).toBe(before);
    }
  await expect(page.getByText("this step does nothing")).toBeVisible();
});

test("a wrong step is named, and the steps before it stay on the chart", async ({ page }) => {
  await start(page, "temperature:10;mix:50,5,180");
  await expect(field(page, "Its RH")).toHaveAccessibleDescription(/must be from/);
  await expect(answer(page)).toHaveText(/no answer/);
  await expect(points(page)).toHaveCount(2);
  const flow = field(page, "Air flow at the start (optional)");
  await flow.fill("-5");
  await expect(flow).toHaveAccessibleDescription(/must be from/);
  await expect(field(page, "Its RH")).toHaveAccessibleDescription(/must be from/);
  await expect(points(page)).toHaveCount(2);
  await start(page, "temperature:10;boil:50");
  await expect(page.getByText("This link is damaged")).toBeVisible();
});

test("an example can be taken back, even after another", async ({ page }) => {
  await start(page, "steam:70", "dryBulb=19&wetBulb=14");
  for (const [name, expected] of [
    ["Winter air, heated indoors", /ends at 21\.0.°C and 24/],
    ["Summer air in a cellar", /100\.0.% RH.*less water/],
    ["A cooling coil with reheat", /ends at 20\.0.°C and 5[01]/],
    ["Breath on a cold day", /Fog forms/],
  ]) {
    await unfold(page, "Examples");
    await button(page, name).click();
    await expect(answer(page)).toHaveText(expected);
  }
  await page.getByRole("slider").press("End");
  await button(page, "Present").click();
  await button(page, "Leave").click();
  await button(page, "Undo").click();
  await expect(field(page, "Wet bulb")).toHaveValue("14");
  await expect(field(page, "Point 2: Humidify with steam")).toHaveValue("70");
});

test("an example's air never becomes the reading, and is in the link", async ({ page }) => {
  await start(page, "steam:70", "dryBulb=19&wetBulb=14");
  await unfold(page, "Examples");
  await button(page, "Winter air, heated indoors").click();
  await field(page, "Temperature").fill("-3");
  await expect(page).toHaveURL(/dryBulb=19&wetBulb=14.*processStart=dryBulb%3A-3/);
  await page.reload();
  await expect(field(page, "Temperature")).toHaveValue(/3$/);
  await button(page, "Measure").click();
  await expect(field(page, "Dry bulb")).toHaveValue("19");
  await button(page, "Plan").click();
  await button(page, "Start from my reading").click();
  await expect(field(page, "Wet bulb")).toHaveValue("14");
  await expect(field(page, "Point 2: Heat or cool")).toHaveValue("21");
});

test("on a projector the first point is dragged, and Hide leaves out the last step", async ({
  page,
}) => {
  await start(page, "temperature:25", "dryBulb=10&relativeHumidity=60");
  await button(page, "Present").click();
  const handle = await page.locator("wetbulb-stage .handle").boundingBox();
  const [x, y] = [handle.x + handle.width / 2, handle.y + handle.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 100, y, { steps: 4 });
  await page.mouse.up();
  await expect
    .poll(async () => Math.abs((await page.locator(".handle").boundingBox()).x - handle.x - 100))
    .toBeLessThan(3);
  expect(Number(await field(page, "Temperature").inputValue())).toBeGreaterThan(13);
  await page.keyboard.press("h");
  await expect(points(page)).toHaveCount(1);
  await expect(page.getByText(/25\.0.°C and/)).toHaveCount(0);
  await expect(field(page, "Point 2: Heat or cool")).toHaveValue("25");
});

test("a clicker goes through a chain step by step, and Back leaves the projector", async ({
  page,
}) => {
  await start(page, "temperature:10;temperature:20");
  await button(page, "Present").click();
  await expect(points(page)).toHaveCount(2);
  await page.keyboard.press("b");
  await page.keyboard.press("PageDown");
  await expect(page.locator("wetbulb-stage .answer")).toHaveText("?");
  await page.keyboard.press("PageDown");
  await expect(points(page)).toHaveCount(3);
  await expect(page.locator("wetbulb-stage .answer")).toHaveText(/It ends at 20\.0/);
  await page.goBack();
  await expect(page.locator("wetbulb-stage")).toHaveCount(0);
  await expect(answer(page)).toHaveText(/It ends at 20\.0/);
});
