import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { load } from "../../dist/wetbulb.mjs";
import {
  anotherDevice,
  backUp,
  editReading,
  fillDisk,
  hourlyLog,
  offerBackup,
  readings,
  restore,
  roomFor,
  roomNames,
  saveReading,
  stored,
  tableOf,
} from "./rooms-support.mjs";
import {
  addLogs,
  button,
  chooseFromMore,
  chooseLogs,
  expect,
  field,
  menu,
  open,
  openRoom,
  test,
  toRooms,
  unfold,
  walkFirstRound,
} from "./support.mjs";

const reading = "dryBulb=20&wetBulb=15";
const indexOf = (zip) => JSON.parse(strFromU8(unzipSync(zip)["wetbulb.json"]));
const questions = (page) => page.locator(".questions li");

async function withRecords(page) {
  await open(page, reading);
  await walkFirstRound(page, { Hall: [20, 15], 'Dépôt; "A"/1': [18, 12] });
  await toRooms(page);
  await addLogs(page, { "Hall.csv": hourlyLog("2025-01-01", 3) });
}

test("a backup comes back whole and only once, and its downloads are of use without us", async ({
  page,
}) => {
  await withRecords(page);
  await toRooms(page);
  await expect(page.getByText("no backup yet")).toBeVisible();
  const zip = await backUp(page);
  await expect(page.getByText("last backup now")).toBeVisible();
  const csv = unzipSync(zip)["downloads/Hall 2025-01-01 (1).csv"];
  const [original, copy] = await Promise.all(
    [strToU8(hourlyLog("2025-01-01", 3)), csv].map(
      async (bytes) => (await (await load()).readLog(bytes)).series[0],
    ),
  );
  expect({ ...copy, name: "" }).toEqual({ ...original, name: "" });

  const other = await anotherDevice(page);
  await offerBackup(other, zip);
  await expect(other.locator(".facts")).toHaveText(
    /Rooms\s*2\s*Walks\s*1\s*Readings by hand\s*2\s*Loggers\s*1\s*Downloads\s*1/,
  );
  await button(other, "Restore").dblclick();
  await expect(roomNames(other)).toHaveCount(2);
  for (const table of ["rooms", "walks", "readings", "loggers", "downloads"])
    expect(await stored(other, table)).toEqual(await stored(page, table));
  await offerBackup(other, zip);
  await expect(other.getByText("Nothing that this device lacks")).toBeVisible();
  await expect(questions(other)).toHaveCount(0);
});

test("a reading that was deleted here is asked about, and stays away unless it is ticked", async ({
  page,
}) => {
  await open(page, reading);
  await saveReading(page, "Attic", "Wrong room");
  const zip = await backUp(page);
  await openRoom(page, "Attic");
  await page.getByRole("button", { name: /^Delete/ }).click();
  await offerBackup(page, zip);
  await expect(questions(page)).toHaveText([/Reading.*Attic.*Wrong room/s]);
  await restore(page);
  expect(await stored(page, "readings")).toEqual([]);
  await offerBackup(page, zip);
  await questions(page).getByRole("checkbox").check();
  await restore(page);
  expect(await stored(page, "readings")).toHaveLength(1);
});

test("a room that was renamed, or a reading that was corrected, on another device is still one room", async ({
  page,
}) => {
  await open(page);
  await walkFirstRound(page, { Attic: [20, 15], Cellr: [12, 11] });
  const other = await anotherDevice(page);
  await restore(other, await backUp(page));
  await openRoom(other, "Cellr");
  await editReading(other, { Room: "Cellar" });
  await toRooms(other);
  await openRoom(other, "Attic", "Set-up");
  await other.getByLabel("Room’s name").fill("Loft");
  await button(other, "Rename").click();
  await offerBackup(page, await backUp(other));
  await expect(
    questions(page).filter({ hasText: /Here: Attic\s*In the backup: Loft/ }),
  ).toHaveCount(1);
  await restore(page);
  await expect(roomNames(page)).toHaveText(["Cellar", "Loft"]);
  expect((await stored(page, "walks"))[0].rooms).toHaveLength(2);
});

test("where both devices have edited a reading, this one's stays unless the other is chosen", async ({
  page,
}) => {
  await open(page, reading);
  await saveReading(page, "Attic");
  const other = await anotherDevice(page);
  await restore(other, await backUp(page));
  for (const [device, note] of [
    [page, "mine"],
    [other, "theirs"],
  ]) {
    await openRoom(device, "Attic");
    await editReading(device, { Note: note });
  }
  await offerBackup(page, await backUp(other));
  await expect(questions(page)).toHaveText([/Here:.*mine.*In the backup:.*theirs/s]);
  await restore(page);
  await openRoom(page, "Attic");
  await expect(readings(page)).toHaveText([/mine/]);
});

test("on a device that has answered first use, each differing setting is shown and offered", async ({
  page,
}) => {
  await open(page, reading);
  await unfold(page, "Settings");
  await field(page, "Altitude").fill("1500");
  await field(page, "Add to the wet").fill("-0.3");
  await menu(page, "Limits").selectOption("bizot");
  await saveReading(page, "Attic");
  const other = await anotherDevice(page);
  await other.goto(other.url().split("#")[0]);
  await button(other, "Set mine").click();
  await other.getByRole("radio", { name: /^Sling/ }).check();
  await field(other, "Height above sea level").fill("20");
  await button(other, "Use these").click();
  await offerBackup(other, await backUp(page));
  await expect(questions(other)).toHaveText([
    /Pressure.*20.m.*1,?500.m/s,
    /Instrument.*Sling.*Assmann/s,
    /corrections.*−0\.3/s,
    /Limits.*Bizot/s,
  ]);
  await questions(other).first().getByRole("checkbox").check();
  await restore(other);
  await button(other, "Measure").click();
  await expect(other.locator(".assumed")).toHaveText(/1,?500.m.*−0\.3.*Sling.*Bizot/);
});

test("what cannot be read is carried along, and the backup says what it lacks", async ({
  page,
}) => {
  await withRecords(page);
  const later = { version: 7, id: "later", what: "is to come" };
  const [{ id }] = await stored(page, "downloads");
  await page.evaluate(tableOf, ["readings", later]);
  await page.evaluate(tableOf, ["series", { id }]);
  await page.reload();
  const zip = await backUp(page);
  await expect(page.getByText("It lacks “Hall” of Hall")).toBeVisible();
  await expect(page.getByText("no backup yet")).toBeVisible();
  expect(indexOf(zip).readings).toContainEqual(later);
  const other = await anotherDevice(page);
  await offerBackup(other, zip);
  await expect(other.getByText("It lacks “Hall” of Hall")).toBeVisible();
  await restore(other);
  await expect(other.getByText("1 record is damaged or from a newer version")).toBeVisible();
  expect(JSON.parse(indexOf(await backUp(other)).unreadable[0].text)).toEqual(later);
});

test("a database that cannot be read is an error, and gives no empty backup", async ({ page }) => {
  await withRecords(page);
  await toRooms(page);
  await page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => {
      throw new DOMException("", "UnknownError");
    };
  });
  await chooseFromMore(page, "Back up");
  await expect(page.getByText("No backup was made")).toBeVisible();
  await expect(page.getByText("records cannot be read now")).toBeVisible();
  await expect(roomNames(page)).toHaveCount(2);
});

test("a damaged backup, a newer one and a full disk are each named, and change nothing", async ({
  page,
}) => {
  await withRecords(page);
  const zip = await backUp(page);
  const other = await anotherDevice(page);
  await chooseLogs(other, { "cut.zip": zip.subarray(0, -200) });
  await expect(other.getByText("cut.zip: This backup is damaged")).toBeVisible();
  const files = unzipSync(zip);
  await chooseLogs(other, {
    "new.zip": zipSync({
      "wetbulb.json": strToU8(JSON.stringify({ ...indexOf(zip), version: 3 })),
    }),
  });
  await expect(other.getByText("new.zip: This backup is from a newer version")).toBeVisible();

  files["downloads/Hall 2025-01-01 (1).csv"][70] ^= 1;
  await restore(other, zipSync({ folder: files }));
  await expect(other.getByText("The readings of “Hall” are damaged in the backup")).toBeVisible();
  await offerBackup(other, zip);
  await fillDisk(other);
  await button(other, "Restore").click();
  await expect(other.getByText("That change was not kept")).toBeVisible();
  expect([await stored(other, "downloads"), await stored(other, "series")]).toEqual([[], []]);
});

test("a backup among loggers' files is known as one", async ({ page }) => {
  await withRecords(page);
  const other = await anotherDevice(page, "view=records&shelf=logger");
  await chooseLogs(other, {
    "Hall 2025-02.csv": hourlyLog("2025-02-01", 2),
    "b.zip": await backUp(page),
  });
  await restore(other);
  await expect(roomFor(other, "Hall 2025-02")).toHaveValue("Hall");
  await expect(other.getByText("Proposed by its name")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true });

  test("the share sheet is used, and a backup counts only once it is shared", async ({ page }) => {
    await page.addInitScript(() => {
      navigator.canShare = () => true;
      navigator.share = async ({ files }) => {
        window.offered = files[0].name;
        if (!window.isWilling) throw new DOMException("", "AbortError");
      };
      navigator.storage.persist = async () => false;
    });
    await open(page, reading);
    await saveReading(page, "Attic");
    await button(page, "Back up").click();
    await expect.poll(() => page.evaluate(() => window.offered)).toMatch(/^wetbulb-backup.*\.zip$/);
    await expect(page.locator(".rooms-list")).toContainText(/no backup yet.*Home Screen/s);
    await page.evaluate(() => Object.assign(window, { isWilling: true }) && 0);
    await button(page, "Back up").click();
    await expect(page.getByText("last backup now")).toBeVisible();
  });
});
