import { downloads, hourlyLog, roomLine, saveReading, stored, tableOf } from "./rooms-support.mjs";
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
  toRooms,
  unfold,
} from "./support.mjs";

const link = "view=records&shelf=logger&limits=bizot";
const verdict = (page) => page.locator(".room-verdict .verdict");
const graph = (page) => page.locator(".graphs svg").first();

/** Every `step` hours from `start`. `airAt` gives "temperature,RH" for a date. */
function log(start, days, airAt, step = 1) {
  const rows = Array.from({ length: (24 * days) / step }, (_, i) => {
    const date = new Date(Date.parse(`${start}T00:00Z`) + i * step * 36e5);
    return `${date.toISOString().slice(0, 16)},${airAt(date, i)}`;
  });
  return ["Time,Temperature (°C),RH (%)", ...rows].join("\n");
}

const dryWinter = log("2025-01-01", 365, (date) => `20,${date.getUTCMonth() % 11 < 3 ? 36 : 44}`);

async function lendersFile(page) {
  await button(page, "Report for a lender").click();
  const file = String(await download(page, button(page, "Save as an HTML file")));
  return file.replaceAll("&nbsp;", " ");
}

test("on a phone the verdict says which way and when, above the first graph", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, link);
  await addLogs(page, { "Hall.csv": dryWinter });
  await expect(verdict(page)).toContainText(/Too dry in winter.*from December to March/);
  expect((await graph(page).boundingBox()).y).toBeLessThan(450);
  await expect(page.locator(".side .facts").first()).toHaveText(/Too dry\s*33\.2/);
  await menu(page, "Winter is taken to be").selectOption("south");
  await expect(verdict(page)).toContainText("Too dry in summer");
  await toRooms(page);
  await expect(roomLine(page, "Hall")).toContainText("Too dry in summer");
});

test("suspects are excluded in one tap, stay so when the clock is shifted, and are printed", async ({
  page,
}) => {
  await open(page, link);
  const rows = `${hourlyLog("2025-01-01", 9)}\n2025-01-10T00:00,0,0\n2000-01-01T00:00,20,50`;
  await addLogs(page, { "Hall.csv": rows });
  await expect(page.locator(".suspects")).toContainText(/1 Jan 2000.*years from the rest.*jumped/s);
  await expect(graph(page).locator("desc")).toContainText(/From 1 Jan 2025.*between 46/);
  await expect(verdict(page)).not.toHaveClass(/fine/);
  await button(page, "Exclude them").dblclick();
  await expect(verdict(page)).toContainText("In limits");
  expect((await stored(page, "loggers"))[0].exclusions).toHaveLength(2);

  await button(page, "Set-up").click();
  await field(page, "Hours to add to its clock").fill("-3");
  await button(page, "Climate").click();
  await expect(page.locator(".side")).toContainText("3 h earlier");
  await expect(page.locator(".suspects")).toHaveCount(0);
  expect(await lendersFile(page)).toMatch(/Excluded from 9 Jan 2025, 21:00.*jumped faster/);
});

test("readings by hand are drawn on the graph, and correct the logger once", async ({ page }) => {
  await page.clock.setFixedTime(new Date("2025-01-05T12:00Z"));
  await open(page, "dryBulb=20&relativeHumidity=54&limits=bizot");
  await saveReading(page, "Hall");
  await addLogs(page, { "Hall.csv": log("2025-01-01", 9, () => "20,50") });
  await expect(graph(page).locator("[data-part=point]")).toHaveCount(1);
  await expect(page.locator(".side")).toContainText(/differs from the logger by 0.°C and \+4.% RH/);
  await button(page, "Correct the logger by that").dblclick();
  await expect(page.locator(".side")).toContainText(
    /corrected by 0.°C and \+4.% RH, from 1 reading/,
  );
  await expect(button(page, "Correct the logger by that")).toHaveCount(0);
  await button(page, "Readings").click();
  await expect(downloads(page)).toHaveCount(1);
});

test("an event is marked, and what a room holds is kept", async ({ page }) => {
  await open(page, link);
  await addLogs(page, { "Hall.csv": hourlyLog("2025-01-01", 9) });
  await button(page, "Set-up").click();
  await page.getByLabel("Metals").click();
  await page.getByLabel("Date of the event").fill("2025-01-04");
  await field(page, "What happened").fill("<b>Fan</b> installed");
  await button(page, "Climate").click();
  await button(page, "Set-up").click();
  await button(page, "Add the event").dblclick();
  await button(page, "Climate").click();
  await expect(graph(page)).toContainText("<b>Fan</b> installed");
  expect((await stored(page, "rooms"))[0]).toMatchObject({
    holds: ["metals"],
    events: [{ time: Date.UTC(2025, 0, 4), label: "<b>Fan</b> installed" }],
  });
});

test("the last month of a record to 31 March is March", async ({ page }) => {
  await open(page, link);
  await addLogs(page, { "Hall.csv": hourlyLog("2025-01-01", 90) });
  await unfold(page, "Whole record");
  await button(page, "Last month").click();
  await expect(page.locator(".side")).toContainText("1 Mar 2025, 00:00 to 31 Mar 2025, 23:00");
});

test("an exclusion's date takes a leading zero, and an absurd one stops nothing", async ({
  page,
}) => {
  await open(page, link);
  await addLogs(page, { "Hall.csv": hourlyLog("2025-01-01", 90) });
  await button(page, "Set-up").click();
  await page.getByLabel("Exclude from").pressSequentially("0202", { delay: 30 });
  await expect(page.getByLabel("Exclude from")).toHaveValue("2025-02-02T00:00");
  await field(page, "Reason").fill("moved");
  await page.getByLabel("Exclude from").fill("1700-01-01T00:00");
  await page.getByLabel("Exclude until").fill("1701-01-01T00:00");
  await button(page, "Exclude").click();
  await expect(page.getByText("no readings in that period")).toBeVisible();

  const [logger] = await stored(page, "loggers");
  const exclusions = [{ from: 9e15, to: 1e300, reason: "from an earlier release" }];
  await page.evaluate(tableOf, ["loggers", { ...logger, exclusions }]);
  await page.reload();
  await toRooms(page);
  await openRoom(page, "Hall");
  await expect(verdict(page)).toContainText("In limits");
});

test("no limits stay chosen after a reload, for one room and for all", async ({ page }) => {
  await open(page, "view=records&shelf=logger");
  await addLogs(page, { "Hall.csv": hourlyLog("2025-01-01", 9) });
  const choose = async (from, limits, keep = "Keep for all rooms") => {
    await unfold(page, from);
    await menu(page, "Limits").selectOption(limits);
    await page.keyboard.press("Escape");
    await button(page, keep).click();
    await expect(button(page, keep)).toHaveCount(0);
  };
  const reopen = async () => {
    await page.reload();
    await toRooms(page);
    await openRoom(page, "Hall");
  };
  await choose("None chosen", "bizot");
  await reopen();
  await choose("Bizot", "");
  await reopen();
  await expect(verdict(page)).toContainText("Not judged");
  await choose("None chosen", "bizot");
  await choose("Bizot", "", "Keep for this room");
  await expect(verdict(page)).toContainText("Not judged");
  await reopen();
  await expect(verdict(page)).toContainText("Not judged");
});

test("the lender's document lists gaps, and names no other room's file", async ({ page }) => {
  await open(page, "view=records&shelf=logger&limits=own");
  const twice = (text) => `${text}\n${text.split("\n").slice(-3).join("\n")}\nbroken,row,here`;
  await addLogs(page, {
    "Hall.csv": `${hourlyLog("2025-01-01", 3)}\n${hourlyLog("2025-01-06", 3).split("\n").slice(1).join("\n")}`,
    "Strongroom.csv": twice(hourlyLog("2025-01-01", 9, { phase: 2 }).replace(" (°C)", "")),
    "Vault temperature.csv": log("2025-01-01", 3, () => "20").replace(",RH (%)", ""),
  });
  await openRoom(page, "Hall");
  const file = await lendersFile(page);
  expect(file).toMatch(/Gaps in the readings.*3 Jan 2025, 23:00.*6 Jan 2025, 00:00/s);
  expect(file).not.toMatch(/Strongroom|Vault|your own/i);
});

test("the CSV of excursions has them all", async ({ page }) => {
  await open(page, link);
  await addLogs(page, { "Hall.csv": log("2025-01-01", 100, (_, i) => `20,${i % 2 ? 58 : 62}`) });
  await button(page, "All figures and method").click();
  await unfold(page, "Save tables and figures");
  const csv = String(await download(page, button(page, "CSV: Excursions beyond the limits")));
  expect(csv.trim().split("\n")).toHaveLength(1201);
});

test("a lender's limits judge one page, until they are kept", async ({ page }) => {
  await open(page, "view=records&limits=bizot");
  await addLogs(page, { "Hall.csv": hourlyLog("2025-01-01", 9) });
  const tryLimits = async () => {
    await unfold(page, "Bizot");
    await menu(page, "Limits").selectOption("ashrae-c");
    await page.keyboard.press("Escape");
    await expect(page.locator(".room-verdict")).toContainText("ASHRAE C");
  };
  await tryLimits();
  await toRooms(page);
  await expect(page.locator(".judged-by summary")).toHaveText("Bizot");
  await openRoom(page, "Hall");
  await tryLimits();
  await button(page, "Keep for this room").click();
  await expect(button(page, "Keep for this room")).toHaveCount(0);
  await expect(page.locator(".room-verdict")).toContainText("ASHRAE C");
  await button(page, "Undo").click();
  await expect(page.locator(".room-verdict")).toContainText("Bizot");
  await tryLimits();
  await button(page, "Keep for all rooms").click();
  await toRooms(page);
  await expect(page.locator(".judged-by summary")).toHaveText("ASHRAE C");
  await button(page, "Undo").click();
  await expect(page.locator(".judged-by summary")).toHaveText("Bizot");
});
