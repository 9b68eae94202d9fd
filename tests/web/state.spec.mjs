import { button, expect, field, menu, open, result, singleFile, test, unfold } from "./support.mjs";

test("settings survive a restart, and a link neither uses nor overwrites them", async ({
  page,
}) => {
  await open(page);
  await unfold(page, "Settings");
  await menu(page, "Psychrometer").selectOption("screen");
  await page.goto("about:blank");
  await open(page, "dryBulb=20&wetBulb=15&instrument=still");
  await expect(result(page)).toHaveText("47.0");
  await button(page, "Use mine").click();
  await expect(result(page)).toHaveText("55.7");
  await page.goto("about:blank");
  await open(page);
  await expect(result(page)).toHaveText("55.7");
});

test("settings stored in format 1 open whole", async ({ page }) => {
  await page.addInitScript(() =>
    localStorage.setItem(
      "wetbulb.settings",
      '{"version":1,"settings":{"method":"karp","pressureFrom":"barometer","pressure":76300,"units":"us"}}',
    ),
  );
  await open(page);
  await expect(result(page)).toHaveText("62.2");
  await expect(field(page, "Dry bulb")).toHaveValue("68");
});

test("the link holds the current values", async ({ page, browser }) => {
  await open(page);
  await menu(page, "Second quantity").selectOption("relativeHumidity");
  await field(page, "Relative humidity").fill("45");
  await expect(page).toHaveURL(/#dryBulb=20&relativeHumidity=45&v=1$/);
  const student = await browser.newPage();
  await student.goto(page.url());
  await expect(result(student)).toHaveText("45.0");
  await student.close();
});

for (const fragment of [
  "dryBulb=25&wetBulb=1",
  "dryBulb=x&wetBulb=12&v=1",
  "dryBulb=25&wetBulb=12&v=2",
  "method=%3Cb%3E&v=1",
  "%E0%A4%A",
  "__proto__=1&v=1",
]) {
  test(`the damaged link ${fragment} opens the defaults with a note`, async ({ page }) => {
    await page.goto(`${singleFile}#${fragment}`);
    await expect(page.getByText("This link is damaged")).toBeVisible();
    await expect(result(page)).toHaveText("58.6");
  });
}

const storageFaults = {
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("", "SecurityError");
      },
    }),
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  },
};
for (const [name, fault] of Object.entries(storageFaults)) {
  test(`the page works where storage is ${name}`, async ({ page }) => {
    await page.addInitScript(fault);
    await open(page);
    await unfold(page, "Settings");
    await menu(page, "Psychrometer").selectOption("screen");
    await expect(result(page)).toHaveText("55.7");
    await expect(page.getByText("won’t store your settings")).toBeVisible();
  });
}

for (const stored of ["{", "null", '{"version":1,"settings":{"altitude":"high"}}']) {
  test(`the corrupt settings ${stored} give the defaults and a note`, async ({ page }) => {
    await page.addInitScript((text) => localStorage.setItem("wetbulb.settings", text), stored);
    await open(page);
    await expect(result(page)).toHaveText("58.6");
    await expect(page.getByText("could not all be read")).toBeVisible();
  });
}

test("changing one setting under a link keeps the other saved ones, and stores none of the link's", async ({
  page,
}) => {
  await open(page);
  await unfold(page, "Settings");
  await field(page, "Altitude").fill("1600");
  await page.keyboard.press("Enter");
  await page.goto("about:blank");
  await open(page, "method=corpart");
  await unfold(page, "Settings");
  await menu(page, "Theme").selectOption("dark");
  const stored = await page.evaluate(() => JSON.parse(localStorage.getItem("wetbulb.settings")));
  expect(stored.settings).toEqual({ altitude: 1600, theme: "dark" });
});

const storedSettings = (page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem("wetbulb.settings"))?.settings ?? {});

async function typeAndLeave(page, name, text) {
  await field(page, name).selectText();
  await page.keyboard.type(text);
  await page.keyboard.press("Tab");
}

test("results follow a draft, but only a usable value that is committed is stored", async ({
  page,
}) => {
  await open(page);
  await unfold(page, "Settings");
  await field(page, "Altitude").fill("1600");
  await expect(result(page)).not.toHaveText("58.6");
  expect(await storedSettings(page)).toEqual({});
  await page.keyboard.press("Enter");
  expect(await storedSettings(page)).toEqual({ altitude: 1600 });
  for (const refused of ["5,280", "99999"]) {
    await typeAndLeave(page, "Altitude", refused);
    await expect(field(page, "Altitude")).toHaveAttribute("aria-invalid", "true");
    expect(await storedSettings(page)).toEqual({ altitude: 1600 });
  }
  await expect(page).toHaveURL(/altitude=1600&/);
  await typeAndLeave(page, "Thermometers, ±", "0.1");
  expect(await storedSettings(page)).toEqual({ altitude: 1600, thermometerUncertainty: 0.1 });
});

test("a refused limit is not stored, until its partner makes it usable", async ({ page }) => {
  await open(page);
  await unfold(page, "Settings");
  await menu(page, "Limits").selectOption("own");
  await typeAndLeave(page, "Lowest RH", "65");
  expect(await storedSettings(page)).toEqual({ limits: "own" });
  await typeAndLeave(page, "Highest RH", "70");
  expect(await storedSettings(page)).toEqual({ limits: "own", minHumidity: 65, maxHumidity: 70 });
  await typeAndLeave(page, "Lowest RH", "90");
  await menu(page, "Limits").selectOption("bizot");
  expect(await storedSettings(page)).toEqual({ limits: "bizot", minHumidity: 65, maxHumidity: 70 });
});

test("a link's own site or instrument is announced to a reader who kept the defaults", async ({
  page,
}) => {
  for (const [link, notices] of [
    ["altitude=1600", 1],
    ["instrument=still", 1],
    ["layout=mollier", 0],
  ]) {
    await page.goto("about:blank");
    await open(page, link);
    await expect(result(page)).toBeVisible();
    await expect(button(page, "Use mine")).toHaveCount(notices);
  }
});

test("the US tables' sling takes RH over ice away with it", async ({ page }) => {
  await open(page);
  await unfold(page, "Settings");
  await menu(page, "Psychrometer").selectOption("sling-us");
  await expect(menu(page, "RH is over")).toHaveValue("ice");
  await menu(page, "Psychrometer").selectOption("assmann");
  expect(await storedSettings(page)).toEqual({ instrument: "assmann" });
});

test("a change of view is in the address at once, and Back keeps what was typed since", async ({
  page,
}) => {
  await open(page);
  const address = await button(page, "Plan").evaluate((tab) => {
    tab.click();
    return location.hash;
  });
  expect(address).toBe("#view=plan&v=1");
  await button(page, "Measure").click();
  await field(page, "Wet bulb").fill("12");
  await page.goBack();
  await expect(button(page, "Plan")).toHaveAttribute("aria-current", "page");
  await page.goBack();
  await expect(field(page, "Wet bulb")).toHaveValue("12");
});
