// Whole jobs, as a newcomer does them. The teacher's is in teaching.spec.mjs.
import { simulatedLog } from "../bench/simulated-log.mjs";
import {
  addLogs,
  button,
  download,
  embed,
  expect,
  field,
  menu,
  open,
  openRoom,
  result,
  test,
  unfold,
} from "./support.mjs";

test.describe("a conservator in Denver, by keyboard alone at 200 % zoom", () => {
  test.use({
    locale: "en-US",
    timezoneId: "America/Denver",
    viewport: { width: 640, height: 360 },
    deviceScaleFactor: 2,
  });

  async function tabTo(page, target, key = "Tab") {
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((node) => node.matches(":focus")))
        return expect(target).toBeInViewport();
      await page.keyboard.press(key);
    }
    throw new Error(`Tab does not reach ${target}`);
  }
  async function press(page, target, key) {
    await tabTo(page, target, key);
    await page.keyboard.press("Enter");
  }

  test("sets up a sling in °F, walks five rooms, and prints the round", async ({ page }) => {
    await page.addInitScript(() => Object.assign(window, { print: () => {} }) && 0);
    await open(page);
    await press(page, button(page, "Set mine"));
    await expect(page.getByRole("radio", { name: "°F" })).toBeChecked();
    await tabTo(page, page.getByRole("radio", { name: /^Sling/ }));
    await page.keyboard.press("Space");
    await tabTo(page, field(page, "Height above sea level"));
    await page.keyboard.type("5280");
    await press(page, button(page, "Use these"));
    await press(page, button(page, "Rooms"), "Shift+Tab");
    await press(page, button(page, "Walk a round"));
    await press(page, button(page, "Start a round"));
    await expect(page.getByLabel("Room 1")).toBeFocused();
    for (const room of ["Lobby", "Gallery 1", "Gallery 2", "Vault", "Dock"])
      await page.keyboard.type(`${room}\n68\n57\n`);
    await press(page, button(page, "Finish"), "Shift+Tab");
    await press(page, page.locator("summary", { hasText: "More" }));
    await press(page, button(page, "Print this round"));
    // By hand: (1593.0 − 6.705e-4 × 83427 × 6.111) ÷ 2347.7 is 53.3 %. At sea level it would be 50.2 %.
    await expect(page.locator(".sheet tbody tr")).toHaveText(Array(5).fill(/68\.0.*53\.3/s));
    await expect(page.locator(".sheet")).toContainText(/Sling.*5,?280.ft|5,?280.ft.*Sling/is);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
  });
});

test("a registrar makes a lender's report from each of three loggers' files", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const steady = (heading, row) =>
    [
      heading,
      ...Array.from({ length: 24 * 28 }, (_, i) =>
        row(
          String(1 + Math.floor(i / 24)).padStart(2, "0"),
          `${String(i % 24).padStart(2, "0")}:00`,
        ),
      ),
    ].join("\r\n");
  await open(page);
  for (const name of ["Rooms", "Add logger files"]) await button(page, name).click();
  await addLogs(page, {
    "Gallery.csv": simulatedLog(24 * 60, 60),
    "Case.csv": steady(
      "Datum;Zeit;Temperatur [°C];Feuchte [%rF]",
      (day, time) => `${day}.02.2024;${time};20,0;50,0`,
    ),
    "Cellar.txt": steady(
      "Date Time\tTemp, °F\tRH, %",
      (day, time) => `02/${day}/2024 ${time}\t68.0\t72.0`,
    ),
  });
  await unfold(page, "Choose limits");
  await menu(page, "Limits").selectOption("bizot");
  await field(page, "Institution").fill("Town Museum");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await expect(page.locator(".room-name button")).toHaveText([/Cellar/, /Gallery/, /Case/]);
  for (const [sensor, verdict] of [
    ["Cellar", /Too damp throughout.*broke a rule.* for 100\.0.%/],
    ["Case", /for all of the time/],
  ]) {
    await openRoom(page, sensor);
    await expect(page.locator(".room-verdict .verdict")).toHaveText(verdict);
    await button(page, "Report for a lender").click();
    const file = String(await download(page, button(page, "Save as an HTML file")));
    expect(file.replaceAll("&nbsp;", " ")).toMatch(
      new RegExp(`Town Museum.*${sensor}.*${verdict.source}`, "s"),
    );
    await button(page, "All rooms").click();
  }
});

test.describe("the editor of a German intranet", () => {
  test.use({ locale: "de-DE", viewport: { width: 1280, height: 800 } });

  test("builds the small widget, and pastes it into a strict page's sidebar", async ({
    page,
    host,
  }) => {
    const site = await host();
    await page.goto(`${site.url}site/`);
    await page.locator("footer a[href$='embed.html']").click();
    await field(page, "Höhe").first().fill("520");
    await menu(page, "Grenzwerte").first().selectOption("museumsbund");
    await page.getByLabel(/Seitenleiste/).check();
    const tag = await page.locator("textarea[readonly]").first().inputValue();
    const element = await embed(
      page,
      host,
      `<aside lang="de">${tag.replace(site.url, "")}</aside>`,
      { css: "aside { width: 300px }" },
    );
    await element.getByRole("textbox").first().fill("19,5");
    await element.getByRole("textbox").last().fill("19,5");
    await expect(result(element)).toHaveText("100,0");
    await expect(element.locator(".app")).toContainText(/Zu feucht.*520.m/s);
    expect((await element.boundingBox()).height).toBeLessThanOrEqual(320);
    expect(await page.evaluate(() => window.violations)).toEqual([]);
  });
});
