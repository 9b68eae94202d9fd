// For the tests of Rooms.
import { readFileSync } from "node:fs";
import { button, chooseFromMore, chooseLogs, expect, field, toRooms } from "./support.mjs";

export const roomNames = (page) => page.locator(".room-lines li .room-name button");
export const roomLine = (page, name) => page.locator(".room-lines li", { has: button(page, name) });
export const readings = (page) => page.locator("wetbulb-readings li");
export const downloads = (page) => page.locator(".downloads > li");
export const roomFor = (page, sensor) => page.getByLabel(`Room for ${sensor}`, { exact: true });

/** Hourly rows for some days from `start`. With the same `phase`, two logs agree where they overlap. */
export function hourlyLog(start, days, { phase = 0, humidity = 50, preamble = "" } = {}) {
  const rows = Array.from({ length: 24 * days }, (_, i) => {
    const hour = Date.parse(`${start}T00:00Z`) / 36e5 + i;
    const wave = Math.sin(hour / 7 + phase);
    return `${new Date(hour * 36e5).toISOString().slice(0, 16)},${(20 + wave).toFixed(1)},${(humidity + 4 * wave).toFixed(1)}`;
  });
  return `${preamble}Time,Temperature (°C),RH (%)\n${rows.join("\n")}`;
}

/** Saves the reading in Measure. */
export async function saveReading(page, room, note = "") {
  await button(page, "Measure").click();
  await page.locator(".save-row").waitFor();
  if (!(await field(page, "Note").isVisible())) await page.locator(".save-row summary").click();
  await page.getByLabel("Room", { exact: true }).fill(room);
  await field(page, "Note").fill(note);
  await button(page, "Save reading").click();
  await expect(page.getByLabel("Room", { exact: true })).toHaveValue("");
  await toRooms(page);
}

export async function editReading(page, changes) {
  await page.getByRole("button", { name: /^Edit/ }).first().click();
  for (const [label, text] of Object.entries(changes))
    await page.getByLabel(label, { exact: true }).fill(text);
  await button(page, "Keep changes").click();
  await expect(page.locator(".editing")).toHaveCount(0);
}

export async function backUp(page) {
  await toRooms(page);
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    chooseFromMore(page, "Back up"),
  ]);
  return readFileSync(await file.path());
}

export async function offerBackup(page, content, name = "backup.zip") {
  await toRooms(page);
  await chooseLogs(page, { [name]: content });
  await page.locator(".restore").waitFor();
}

export async function restore(page, content, name) {
  if (content) await offerBackup(page, content, name);
  await button(page, "Restore").click();
  await page.locator(".restore").waitFor({ state: "detached" });
}

/** Runs in the page: the items of one table, or after putting `item` in it. */
export async function tableOf([table, item]) {
  const answer = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await answer(indexedDB.open("wetbulb-rooms"));
  const items = database.transaction(table, "readwrite").objectStore(table);
  if (item) items.put(item);
  const all = await answer(items.getAll());
  database.close();
  return all;
}

export const stored = (page, table) => page.evaluate(tableOf, [table]);

/** Every write to IndexedDB fails from now on, as on a full disk. */
export const fillDisk = (page) =>
  page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });

/** The page on a device that has stored nothing. */
export async function anotherDevice(page, link = "view=records") {
  const context = await page
    .context()
    .browser()
    .newContext({ locale: "en-GB", timezoneId: "Europe/London" });
  const other = await context.newPage();
  await other.goto(`${page.url().split("#")[0]}#${link}&v=1`);
  return other;
}
