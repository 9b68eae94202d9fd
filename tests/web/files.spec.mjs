import { simulatedLog } from "../bench/simulated-log.mjs";
import {
  addLogs,
  button,
  chooseLogs,
  download,
  expect,
  menu,
  open,
  strictPolicy,
  test,
  toRooms,
  unfold,
} from "./support.mjs";

const link = "view=records&shelf=logger";
const mean = (page) => page.locator(".side .mean");

test("a year's file gives a report, for any period, that exports", async ({ page }) => {
  await open(page, `${link}&limits=bizot`);
  await addLogs(page, { "<b>Hall.csv": simulatedLog(8784, 60) });
  await expect(page.getByRole("heading", { name: "<b>Hall" })).toBeVisible();
  await expect(page.locator(".story .drawing")).toHaveCount(4);
  await expect(mean(page)).toContainText("20.0");
  await button(page, "All figures and method").click();
  await expect(page.locator("wetbulb-room")).toContainText(
    /EN 15757 band about the 30-day mean\s*−\d/,
  );
  for (const name of ["Measure", "Rooms"]) await button(page, name).click();
  await unfold(page, "Whole record");
  await page.getByLabel("From", { exact: true }).fill("2024-02-01");
  await page.getByLabel("To", { exact: true }).fill("2024-02-02");
  await unfold(page, "Save tables and figures");
  expect(
    String(await download(page, button(page, "Export rows as CSV")))
      .trim()
      .split("\n"),
  ).toHaveLength(49);

  await unfold(page, "1 Feb 2024 to");
  await page.getByLabel("From", { exact: true }).fill("2025-02-01");
  await expect(page.getByText("no readings in this period")).toBeVisible();
  await expect(page.locator(".view .graphs")).toHaveCount(0);
});

test("a refusal opens the grid, where every assumption can be put right and is then remembered", async ({
  page,
}) => {
  const odd = (day) => ({
    "odd.csv": `Time,A,B\n03/0${day}/2024 10:00,50,41\n03/0${day}/2024 11:00,60,41\nend`,
  });
  await open(page, link);
  await chooseLogs(page, odd(4));
  await expect(page.getByText("No column of temperature or RH")).toBeVisible();
  await menu(page, "A").selectOption("relativeHumidity");
  await menu(page, "B").selectOption("dryBulb");
  await expect(page.getByText("Was this file read rightly?")).toBeVisible();
  await expect(page.getByText("1 row has no date and time. It is line 4")).toBeVisible();
  await expect(button(page, "That is right")).toBeInViewport();
  await expect(button(page, "Add")).toHaveCount(0);
  await menu(page, "Unit of B").selectOption("C");
  await expect(page.locator(".sample")).toContainText(/from 3 Apr 2024.*41\.0.°C and 50\.0/);
  await menu(page, "Unit of B").selectOption("F");
  await menu(page, "Dates are written").selectOption("mdy");
  await expect(page.locator(".sample")).toContainText(/from 4 Mar 2024.*5\.0.°C/);
  await button(page, "That is right").click();
  await button(page, "Add").click();
  await expect(mean(page)).toHaveText(/ 5\.0.°C and 55\.0/);

  await page.reload();
  await toRooms(page);
  await chooseLogs(page, odd(5));
  await expect(page.getByText("Read the way you confirmed")).toBeVisible();
  await expect(page.getByText(/5 Mar 2024/).first()).toBeVisible();
  await unfold(page, "How it was read");
  await button(page, "Check how it was read").click();
  await button(page, "Forget that").click();
  await expect(page.getByText("No column of temperature or RH")).toBeVisible();
});

test("a table with only times of day, under the wrong heading row, is no dead end", async ({
  page,
}) => {
  await open(page, link);
  await chooseLogs(page, { "night.txt": "Uhr;Temp °C;RH\nx;y;z\n23:00;185;50\n00:00;195;52\n" });
  await page.getByLabel("The first row’s date").fill("2024-03-14");
  await unfold(page, "Headings, separator");
  await page.getByLabel("Lines of headings").fill("1");
  await page.keyboard.press("Enter");
  await expect(menu(page, "Scale of Temp °C")).toHaveValue("0.1");
  await page.getByLabel("Sensor of Temp °C").fill("Crypt");
  await page.keyboard.press("Enter");
  await expect(page.locator(".sample")).toContainText(
    /Crypt: from 14 Mar 2024, 23:00 to 15 Mar 2024, 00:00.*18\.5/,
  );
});

test("a clear file gets no question and no warning", async ({ page }) => {
  await open(page, link);
  await chooseLogs(page, { "day.csv": simulatedLog(48, 60) });
  await expect(button(page, "Add")).toBeVisible();
  await expect(page.locator(".files :is(.warning, .sheet-grid)")).toHaveCount(0);
});

test("pasted temperatures and a dropped RH file are joined", async ({ page }) => {
  await open(page, link);
  await page.getByLabel("Or paste").evaluate((area) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Time\t°C\n2024-01-13 00:00\t18\n2024-01-13 01:00\t20");
    area.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await expect(page.getByText("has no RH")).toBeVisible();
  await page.locator(".rooms").evaluate((zone) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File(["Time,%RH\n2024-01-13 00:00,40\n2024-01-13 01:00,50"], "rh.xls"),
    );
    zone.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await expect(page.getByText("has no RH")).toHaveCount(0);
  await button(page, "Add").click();
  await expect(mean(page)).toHaveText(/19\.0.°C and 45\.0/);
});

test("long work runs off the page's thread, in the single file too, and can be cancelled", async ({
  page,
}) => {
  await open(page, link);
  // The worker's answers are held back, so that the work is still going however fast the machine.
  await page.evaluate(() => {
    window.send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = () => {};
  });
  const [worker] = await Promise.all([
    page.waitForEvent("worker"),
    chooseLogs(page, { "long.csv": simulatedLog(50000, 1) }),
  ]);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await Promise.all([worker.waitForEvent("close"), button(page, "Cancel").click()]);
  await page.evaluate(() => Object.assign(Worker.prototype, { postMessage: window.send }) && 0);
  await button(page, "Try again").click();
  await expect(page.getByText("50,000 rows")).toBeVisible();
});

for (const [policy, workers] of [
  [strictPolicy, 1],
  [`${strictPolicy}; worker-src 'none'`, 0],
]) {
  test(`embedded, with ${workers} worker allowed, a file is still read`, async ({ page, host }) => {
    const pages = {
      "host.html":
        '<script src="wetbulb-element.js"></script><wetbulb-calculator views="records" shelf="logger"></wetbulb-calculator>',
    };
    await page.goto(
      `${(await host({ pages, headers: { "content-security-policy": policy } })).url}host.html`,
    );
    await addLogs(page, { "day.csv": simulatedLog(24, 60) });
    await expect(mean(page)).toContainText("20.0");
    expect(page.workers()).toHaveLength(workers);
  });
}

test("resizing draws the report again, and neither reads nor analyses", async ({ page }) => {
  await open(page, link);
  await addLogs(page, { "day.csv": simulatedLog(48, 60) });
  const figure = page.locator(".graphs svg").first();
  await expect(figure).toHaveAttribute("width", "332");
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.tasks = [];
    Worker.prototype.postMessage = function (message) {
      window.tasks.push(message.task);
      postMessage.call(this, message);
    };
  });
  await page.setViewportSize({ width: 600, height: 640 });
  await expect(figure).toHaveAttribute("width", "572");
  expect(await page.evaluate(() => window.tasks)).toEqual(["draw"]);
});
