import { simulatedLog } from "../bench/simulated-log.mjs";
import {
  addLogs,
  button,
  download,
  expect,
  field,
  menu,
  open,
  openRoom,
  test,
  unfold,
} from "./support.mjs";

const link = "view=records&shelf=logger";
const verdict = (page) => page.locator(".room-verdict .verdict");

/** A year of three rooms in one table, hourly. Only the case is steady. */
function threeRooms() {
  const lines = ["Time,Room,Temperature (°C),RH (%)"];
  for (const [room, swing] of [
    ["Case", 1],
    ["<i>Gallery</i>", 8],
    ["Outdoors", 25],
  ]) {
    for (let hour = 0; hour < 8784; hour++) {
      const time = new Date(Date.UTC(2024, 0, 1, hour)).toISOString().slice(0, 16);
      lines.push(
        `${time},${room},20.5,${(50 + swing * Math.sin((Math.PI * hour) / 12)).toFixed(1)}`,
      );
    }
  }
  return lines.join("\n");
}

test("from a year's file to the lender's document", async ({ page }) => {
  await open(page, link);
  await addLogs(page, { "year.csv": threeRooms() });
  await unfold(page, "Choose limits");
  await menu(page, "Limits").selectOption("ashrae-aa");
  await page.keyboard.press("Escape");
  await expect(page.locator(".room-name button").first()).toHaveText("<i>Gallery</i>");
  await openRoom(page, "<i>Gallery</i>");
  // Of each day's 24 readings, 10 are within 5 points of the mean. 18 of 366 days lack a set point.
  await expect(verdict(page)).toHaveText(
    /Changing too fast most of the time.*met ASHRAE AA for 39\.[67].* broke a rule for 55\.[45]/,
  );

  await button(page, "Set-up").click();
  await page.getByLabel("Exclude from").fill("2024-03-01T00:00");
  await page.getByLabel("Exclude until").fill("2024-04-30T23:59");
  await button(page, "Exclude").click();
  await expect(page.getByText("Give a reason")).toBeVisible();
  await field(page, "Reason").fill("logger in the <office>");
  await button(page, "Exclude").click();
  await field(page, "Add to each RH").fill("-2");
  await button(page, "Climate").click();
  await expect(verdict(page)).toContainText(/cover only 83\.3.% of the period/);

  await unfold(page, "Compare");
  await page.getByLabel("Outdoors").check();
  await page.keyboard.press("Escape");
  await button(page, "Report for a lender").click();
  await field(page, "Institution").fill("Town Museum");
  await page.getByLabel("Your comment").fill("A new case is on order.");
  await page.evaluate(() => Object.assign(window, { print: () => {} }) && 0);
  await button(page, "Print or save as PDF").click();
  const sheet = page.locator(".sheet");
  await expect(sheet).toContainText(
    /Town Museum.*<i>Gallery<\/i>.*35.% to 65.%.*cannot be told.*short-term RH.*A new case.*Summary.*By month.*Excursions.*Gaps.*corrected by 0.°C and −2.% RH.*logger in the <office>/s,
  );
  await expect(sheet).not.toContainText(/Outdoors|Case/);
  for (const format of ["A4", "Letter"])
    expect((await page.pdf({ format })).toString("latin1")).toMatch(/\/Count [34]\n/);

  const file = String(await download(page, button(page, "Save as an HTML file")));
  expect(file).toContain("&lt;i&gt;Gallery");
  expect(file).not.toMatch(/<script|<i>/);
  await button(page, "Climate").click();
  await button(page, "All figures and method").click();
  await unfold(page, "Save tables and figures");
  const months = String(await download(page, button(page, "CSV: By month")))
    .trim()
    .split("\r\n");
  expect([months.length, months[2], months[3]]).toEqual([
    13,
    expect.stringMatching(/^"2024-02",100\.0,\d+\.\d,\d+\.\d,20\.5,20\.5,20\.5,48\.0,40\.0,56\.0$/),
    '"2024-03",0.0,0.0,0.0,,,,,,',
  ]);
  expect(String(await download(page, button(page, "Save SVG")))).toContain("Excluded");
  expect((await download(page, button(page, "Save PNG"))).subarray(1, 4).toString()).toBe("PNG");
});

test("the graphs are read by pointer and keyboard, zoomed in step, and overlaid", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1200, height: 900 });
  await open(page, `${link}&limits=bizot`);
  await addLogs(page, { "year.csv": threeRooms() });
  await openRoom(page, "Case");
  await unfold(page, "Compare");
  await page.getByLabel("Outdoors").check();
  await page.keyboard.press("Escape");
  await expect(page.locator(".graphs svg").nth(1)).toContainText("Outdoors");
  const reader = page.getByRole("slider", { name: "Time on the graphs" });
  await reader.press("Home");
  for (let hour = 0; hour < 6; hour++) await reader.press("ArrowRight");
  await expect(page.locator(".readout")).toContainText(
    /1 Jan 2024, 06:00 · Case: .* 51\.0.% RH · Outdoors: .* 75\.0/,
  );

  await page.locator(".graphs svg").first().scrollIntoViewIfNeeded();
  const box = await page.locator(".graphs svg").nth(1).boundingBox();
  await page.mouse.move(box.x + 0.5 * box.width, box.y + 60);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.6 * box.width, box.y + 60);
  await page.mouse.up();
  await unfold(page, "Jun 2024 to");
  await expect(page.getByLabel("From", { exact: true })).toHaveValue(/^2024-06/);
  await expect(page.locator(".graphs desc")).toHaveText(
    Array(3).fill(/From \d+ Jun 2024.* to \d+ (Jul|Aug) 2024/),
  );
  await button(page, "Last month").click();
  await expect(
    page.getByText(/1 Dec 2024, 00:00 to 31 Dec 2024, 23:00 · 744 readings/),
  ).toBeVisible();
  await button(page, "Whole record").click();
  await expect(page.getByText("8,784 readings")).toBeVisible();
});

test("limits of one's own get a name and a fluctuation rule, and are kept", async ({ page }) => {
  await open(page, `${link}&limits=own`);
  await addLogs(page, { "week.csv": simulatedLog(168, 60) });
  await unfold(page, "Our own limits");
  await field(page, "Highest RH").fill("70");
  await field(page, "Name of these limits").fill("Loan 12");
  await page.keyboard.press("Enter");
  await expect(verdict(page)).toContainText("met every rule of Loan 12 for all");
  await field(page, "Most RH change in 24 h").fill("5");
  await page.keyboard.press("Enter");
  await expect(verdict(page)).toContainText(/Changing too fast.*broke a rule for 9\d\.\d.%/);
  await button(page, "Keep these limits").click();
  await menu(page, "Limits").selectOption("bizot");
  await menu(page, "Bizot’s “±10 % in 24 hours” means").selectOption("bizot-range");
  await expect(verdict(page)).toContainText("Bizot, range of 20");
  await menu(page, "Limits").selectOption({ label: "Loan 12" });
  await expect(verdict(page)).toContainText(/Loan 12.*broke a rule for 9\d/);
});

test("a log of changes is offered as one, and a kept check corrects its logger", async ({
  page,
}) => {
  await open(page, "dryBulb=20&wetBulb=15&view=plan&question=hygrometer");
  await expect(field(page, "Wet bulb")).toHaveValue(/^15/);
  await field(page, "Hygrometer reads").fill("62.6");
  await field(page, "Hygrometer’s name").fill("hall");
  await button(page, "Keep this check").click();
  await button(page, "Rooms").click();
  const changes = [1, 2, 3, 4].flatMap((day) =>
    [0, 1, 2, 3].map((step) => `2024-01-0${day} 08:0${step},2${step},5${step}`),
  );
  await addLogs(page, { "hall.csv": ["Time,Temp (°C),RH (%)", ...changes].join("\n") });
  await button(page, "It logs only changes").click();
  await expect(page.getByText(/100\.0.% covered/)).toBeVisible();
  await button(page, "Set-up").click();
  await page.getByRole("button", { name: /^Use −4.% RH, from the check of “hall”/ }).click();
  await button(page, "Climate").click();
  await expect(verdict(page)).toContainText(/RH from 46\.0.% to 49\.0/);
});

test("the headline owns up to unjudged damp, and to a period longer than the record", async ({
  page,
}) => {
  const hours = Array.from({ length: 1440 }, (_, hour) => {
    const time = new Date(Date.UTC(2024, 0, 1, hour)).toISOString().slice(0, 16);
    return `${time},20,${hour >= 48 && hour < 72 ? 80 : 50}`;
  });
  await open(page, `${link}&limits=ashrae-a1`);
  await addLogs(page, {
    "Textile store.csv": ["Time,Temperature (°C),RH (%)", ...hours].join("\n"),
  });
  await expect(verdict(page)).toContainText(
    /Only partly judged.\s*For 28\.\d.% of the period it cannot be told.*broke a rule.* for 1\.7.%/,
  );
  await unfold(page, "Whole record");
  await page.getByLabel("From", { exact: true }).fill("2023-07-01");
  await expect(
    page.getByText(/1 Jul 2023, 00:00 to .*, with readings from 1 Jan 2024/),
  ).toBeVisible();

  await button(page, "Report for a lender").click();
  const saved = String(await download(page, button(page, "Save as an HTML file")));
  expect(saved).toMatch(/Textile store.*with readings from 1 Jan 2024.*cannot be told/s);
});
