import { button, expect, field, menu, open, result, test, unfold } from "./support.mjs";

test("the first screen of a phone holds the worked example", async ({ page }) => {
  await open(page);
  await expect(page.locator("[data-result=relativeHumidity]")).toHaveText(/58\.6\s+%\s+±2\.0/);
  for (const part of [
    field(page, "Dry bulb"),
    field(page, "Wet bulb"),
    result(page, "dewPoint"),
    page.getByText("At sea level · Assmann psychrometer"),
    page.getByText("This is an example"),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test("results follow each keystroke, and never stand while the input is wrong", async ({
  page,
}) => {
  await open(page, "method=karp");
  await unfold(page, "Other quantities");
  const wet = field(page, "Wet bulb");
  await wet.fill("");
  await expect(result(page)).toHaveText("–");
  await wet.press("1");
  await expect(wet).toHaveAccessibleDescription(/too low/);
  await expect(page.locator("[data-part=reading]")).toHaveCount(0);
  await wet.press("5");
  await expect(result(page, "enthalpy")).toHaveText("41.7");
  await wet.fill("25");
  await expect(wet).toHaveAccessibleDescription(/swapped/);
  await expect(result(page, "enthalpy")).toHaveText("–");
  await wet.fill("1x5");
  await expect(wet).toHaveValue("1x5");
  await expect(wet).toHaveAttribute("aria-invalid", "true");
});

test("fields take commas, pasted units and, on a touch screen, the minus key", async ({
  browser,
}) => {
  const page = await browser.newPage({ hasTouch: true, isMobile: true });
  await open(page, "method=wmo&pressure=100000");
  await expect(result(page)).toBeVisible();
  await expect(button(page, "Change sign")).toHaveCount(0);
  await field(page, "Dry bulb").fill("23 °F");
  await field(page, "Wet bulb").fill("8,0");
  await button(page, "Change sign").tap();
  await expect(field(page, "Dry bulb")).toHaveValue("−5");
  await expect(result(page)).toHaveText(/32\.[78]/);
  await expect(page.getByText("Relative humidity over water")).toBeVisible();
  await expect(page.getByText("taken as iced")).toBeVisible();
  await page.close();
});

test("switching a quantity or the units keeps the same air", async ({ page }) => {
  await open(page);
  await unfold(page, "Other quantities");
  await menu(page, "Second quantity").selectOption("dewPoint");
  await expect(menu(page, "First quantity").locator("[value=mixingRatio]")).toHaveCount(0);
  await menu(page, "First quantity").selectOption("enthalpy");
  await expect(result(page, "dryBulb")).toHaveText("20.0");
  await menu(page, "First quantity").selectOption("dryBulb");
  await unfold(page, "Settings");
  await menu(page, "Units").selectOption("us");
  await expect(field(page, "Dry bulb")).toHaveValue("68");
  await menu(page, "Temperature unit").selectOption("K");
  await expect(field(page, "Dry bulb")).toHaveValue("293.15");
  await expect(result(page)).toHaveText("58.6");
});

test("pressure, instrument and uncertainty come from the settings", async ({ page }) => {
  await open(page, "method=karp");
  await unfold(page, "Settings");
  await menu(page, "Pressure from").selectOption("barometer");
  await field(page, "Barometer reading").fill("101.3");
  await expect(field(page, "Barometer reading")).toHaveAccessibleDescription(
    /Did you mean 101.3 kPa/,
  );
  await expect(result(page)).toHaveText("–");
  await field(page, "Barometer reading").fill("763");
  await expect(result(page)).toHaveText("62.2");
  await expect(
    page.getByText(/sea-level chart would read 58\.6.% here, 3\.5.% RH too low/),
  ).toBeVisible();
  await menu(page, "Pressure from").selectOption("report");
  await field(page, "Reported pressure").fill("29.8 inHg");
  await field(page, "Altitude").fill("500");
  await unfold(page, "Other quantities");
  await expect(result(page, "pressure")).toHaveText("951.0");
  await menu(page, "Pressure from").selectOption("altitude");
  await field(page, "Altitude").fill("0");
  await menu(page, "Method").selectOption("reference");
  await field(page, "Thermometers, ±").fill("0.1");
  await expect(page.locator(".humidity .spread")).toHaveText("±1.0");
  await menu(page, "Psychrometer").selectOption("screen");
  await expect(result(page)).toHaveText("55.7");
});

for (const [link, dry, wet, unit] of [
  ["units=si", "68", "59", "°F"],
  ["units=us", "20", "15", "°C"],
]) {
  test(`${dry} and ${wet} typed in the wrong scale can be read as ${unit}`, async ({ page }) => {
    await open(page, link);
    await expect(page.getByRole("button", { name: /^Read as/ })).toHaveCount(0);
    await field(page, "Dry bulb").fill(dry);
    await field(page, "Wet bulb").fill(wet);
    await button(page, `Read as ${unit}`).click();
    await expect(field(page, "Dry bulb")).toHaveValue(dry);
    await expect(field(page, "Wet bulb")).toHaveValue(wet);
    await expect(field(page, "Wet bulb")).toHaveAccessibleDescription(new RegExp(unit));
    await expect(result(page)).toHaveText("58.6");
  });
}

test("corrections change the result, and the fields and the link keep the digits", async ({
  page,
}) => {
  await open(page, "dryBulb=19.8&wetBulb=15.5");
  await unfold(page, "Settings");
  await field(page, "Add to the dry").fill("0.2");
  await unfold(page, "Read both dry");
  await field(page, "The dry one reads").fill("21");
  await field(page, "The wet one reads").fill("21.7");
  await button(page, "Correct the wet one to match").click();
  await expect(result(page)).toHaveText("58.6");
  await expect(page.locator(".assumed")).toHaveText(/corrected by \+0\.2.K dry, −0\.5.K wet/);
  await expect(page).toHaveURL(
    /dryBulb=19\.8&wetBulb=15\.5&dryCorrection=0\.2&wetCorrection=-0\.[45]/,
  );
  for (const quantity of ["dewPoint", "wetBulb"]) {
    await menu(page, "Second quantity").selectOption(quantity);
    await expect(result(page)).toHaveText("58.6");
  }
  await expect(field(page, "Wet bulb")).toHaveValue("15.5");
});

test("the psychrometer is named only beside a wet bulb", async ({ page }) => {
  await open(page, "dryBulb=20&relativeHumidity=50");
  await expect(page.locator(".assumed")).not.toContainText("Assmann");
  await expect(field(page, "Temperature")).toHaveValue("20");
  await unfold(page, "Other quantities");
  await expect(page.getByText("Wet bulb (Assmann psychrometer)")).toBeVisible();
});

test.describe("in a German browser", () => {
  test.use({ locale: "de-DE" });
  test("numbers have decimal commas", async ({ page }) => {
    await open(page, "dryBulb=20.5&relativeHumidity=50");
    await expect(page.getByRole("textbox").first()).toHaveValue("20,5");
    await expect(result(page)).toHaveText("50,0");
    await expect(page.locator(".moving")).toContainText("50,0");
  });
});

test("the first screen says what the reading means, and that opens the full answer", async ({
  page,
}) => {
  await open(page, "limits=bizot");
  await field(page, "Dry bulb").fill("16");
  await expect(page.getByText("Wet bulb still has the example’s value.")).toBeVisible();
  await field(page, "Wet bulb").fill("14.5");
  const line = page.getByRole("button", { name: "Too damp. Mould can start in about 3 days." });
  for (const part of [
    line,
    page.locator(".scale"),
    page.locator(".assumed"),
    button(page, "Save reading"),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expect(page.getByText(/Assmann/).filter({ visible: true })).toHaveCount(1);
  await expect(button(page, "Change sign")).toHaveCount(0);
  await line.click();
  await expect(page.locator(".findings")).toContainText("spores germinate");
  await page.goBack();
  await field(page, "Wet bulb").fill("7");
  await page.getByRole("button", { name: /^Too dry\. The limit is 40.%/ }).click();
  await expect(page.locator(".findings")).toContainText("Too dry (Bizot)");
});

test("the example stays one through a change of quantity and a reload, and cannot be saved", async ({
  page,
}) => {
  await open(page);
  await menu(page, "Second quantity").selectOption("relativeHumidity");
  await expect(page.getByText("This is an example")).toBeVisible();
  await button(page, "Plan").click();
  await page.reload();
  await button(page, "Measure").click();
  await expect(page.getByText("This is an example")).toBeVisible();
  await expect(button(page, "Save reading")).toBeDisabled();
});

test("a key moves the chart's point without making its shapes anew", async ({ page }) => {
  await open(page, "dryBulb=20&wetBulb=15");
  const point = page.locator(".moving [data-part=reading] circle").last();
  const [node, before] = [await point.elementHandle(), await point.getAttribute("cy")];
  await field(page, "Wet bulb").fill("15.1");
  await expect(point).not.toHaveAttribute("cy", before);
  expect(await node.evaluate((circle) => circle.isConnected)).toBe(true);
  await expect(page.locator(".moving")).toContainText(/Wet 15\.1/);
});
