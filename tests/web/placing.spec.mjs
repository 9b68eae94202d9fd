// Which room and logger a download goes to, and what can be done about it later.
import {
  downloads,
  fillDisk,
  hourlyLog,
  roomFor,
  roomLine,
  roomNames,
  stored,
} from "./rooms-support.mjs";
import {
  addLogs,
  button,
  chooseLogs,
  expect,
  field,
  menu,
  open,
  openRoom,
  test,
  toRooms,
  unfold,
} from "./support.mjs";

const link = "view=records&limits=bizot";
const sensors = (page) => page.locator(".sensors > li");
const mean = (page) => page.locator(".side .mean");

test("February added in one tab and a letter typed about the logger in another both hold, in both", async ({
  page,
  context,
  host,
}) => {
  const { url } = await host();
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(`${url}wetbulb.html#${link}&v=1`);
  await addLogs(page, { "2025-01 Attic.csv": hourlyLog("2025-01-01", 31) });
  await openRoom(other, "Attic", "Set-up");
  await field(other, "Logger’s make and number").fill("X");
  await toRooms(page);
  await addLogs(page, { "2025-02 Attic.csv": hourlyLog("2025-02-01", 28) });
  await expect.poll(async () => (await stored(other, "downloads")).length).toBe(2);
  await other.keyboard.press("Enter");
  await expect(page.getByText("1,416 readings")).toBeVisible();
  for (const tab of [page, other]) {
    await button(tab, "Readings").click();
    await expect(tab.getByRole("heading", { name: "Logger: X" })).toBeVisible();
    await expect(downloads(tab)).toHaveCount(2);
  }
});

test("a “last 90 days” export is proposed by its overlap, whatever it is called, and counts once", async ({
  page,
}) => {
  await open(page, link);
  await addLogs(page, {
    "Attic.csv": hourlyLog("2025-01-01", 90),
    "Nave.csv": hourlyLog("2025-01-01", 90, { phase: 2 }),
  });
  await chooseLogs(page, { "Attic export.csv": hourlyLog("2025-01-31", 90, { phase: 2 }) });
  await expect(roomFor(page, "Attic export")).toHaveValue("Nave");
  await expect(sensors(page)).toContainText("Its readings agree");
  await roomFor(page, "Attic export").fill("attic");
  await menu(page, "Logger for Attic export").selectOption({ label: "Same logger as Attic" });
  await expect(sensors(page)).toContainText("It disagrees with that logger");
  await roomFor(page, "Attic export").fill("Nave");
  await button(page, "Add").dblclick();
  await expect(page.getByText("2,880 readings")).toBeVisible();
  expect(await stored(page, "downloads")).toHaveLength(3);
  await toRooms(page);
  await chooseLogs(page, { "again.csv": hourlyLog("2025-01-01", 90) });
  await expect(sensors(page)).toContainText("These readings are in Attic already");
  await expect(button(page, "Add")).toBeDisabled();
});

test("a serial number comes before a name, and a download can be moved later and moved back", async ({
  page,
}) => {
  const serial = (number) => ({ preamble: `Serial number: ${number}\n` });
  await open(page, link);
  await addLogs(page, {
    "2025-01 Attic.csv": hourlyLog("2025-01-01", 31, serial(10001)),
    "2025-01 Cloister.csv": hourlyLog("2025-01-01", 31, { phase: 2 }),
  });
  await chooseLogs(page, {
    "2025-02 Cloister.csv": hourlyLog("2025-02-01", 28),
    "download.csv": hourlyLog("2025-03-01", 28, serial(10001)),
  });
  await expect(roomFor(page, "2025-02 Cloister")).toHaveValue("Cloister");
  await expect(roomFor(page, "download")).toHaveValue("Attic");
  await button(page, "Add").click();
  await openRoom(page, "Cloister", "Readings");
  await button(page, "Move: 2025-02 Cloister").click();
  await page.getByLabel("To the room").fill("Attic");
  await button(page, "Move it there").click();
  await expect(page.getByRole("heading", { name: "Attic", exact: true })).toBeVisible();
  await expect(downloads(page)).toHaveCount(3);
  await button(page, "Undo").click();
  await expect(downloads(page)).toHaveCount(2);
});

test("a sensor's room stays with it when an earlier sensor of the file is not used", async ({
  page,
}) => {
  const rows = [0, 1, 2].map((hour) => `2025-01-13 0${hour}:00,11,41,12,42,13,43`);
  const heading = [
    "Time",
    ...["A", "B", "C"].flatMap((name) => [`${name} Temp (°C)`, `${name} RH (%)`]),
  ];
  await open(page, link);
  await chooseLogs(page, { "three.csv": [heading.join(), ...rows].join("\n") });
  await roomFor(page, "B").fill("Chapel");
  await unfold(page, "How it was read");
  await button(page, "Check how it was read").click();
  for (const column of heading.slice(1, 3)) await menu(page, column).selectOption("ignored");
  await button(page, "That is right").click();
  await expect(sensors(page)).toHaveCount(2);
  await expect(roomFor(page, "B")).toHaveValue("Chapel");
  await expect(roomFor(page, "C")).toHaveValue("C");
  await button(page, "Add").click();
  await expect(roomLine(page, "Chapel")).toContainText(/12\.0.°C · 42/);
});

test("a recipe carries no room's name, and a cold store in °F is asked about once", async ({
  page,
}) => {
  const coldStore = (month) =>
    `Time,Temp,RH\n2025-0${month}-13 10:00,25,80\n2025-0${month}-13 11:00,26,81`;
  await open(page, link);
  await chooseLogs(page, { "Freezer 1.csv": coldStore(1) });
  await menu(page, "Unit of Temp").selectOption("F");
  await page.getByLabel("Sensor of Temp").fill("Chapel");
  await page.keyboard.press("Enter");
  await expect(page.locator(".sample")).toContainText(/Chapel: .*−3\.9.°C/);
  await button(page, "That is right").click();
  await button(page, "Add").click();
  await expect(page.getByRole("heading", { name: "Chapel" })).toBeVisible();
  expect(JSON.stringify(await stored(page, "recipes"))).not.toContain("Chapel");
  await page.reload();
  await toRooms(page);
  await chooseLogs(page, { "Film vault.csv": coldStore(2) });
  await expect(roomFor(page, "Film vault")).toHaveValue("Film vault");
  await button(page, "Add").click();
  await expect(mean(page)).toContainText("−3.6");
});

test("twelve files of one layout get one question, one warning and a short screen", async ({
  page,
}) => {
  const rooms = ["Attic", "Crypt", "Nave", "Porch"];
  const file = (room, month) => [
    `2025-0${month} ${room}.csv`,
    `Time,Temp,RH\n03/0${month}/2025 10:00,21,${50 + room.length}\n03/0${month}/2025 11:00,22,${room.charCodeAt(0)}\n03/0${month}/2025 12:00,22,150`,
  ];
  await open(page, link);
  await chooseLogs(
    page,
    Object.fromEntries(rooms.flatMap((room) => [4, 5, 6].map((month) => file(room, month)))),
  );
  await expect(page.getByText("also holds for 11 more files")).toBeVisible();
  await expect(button(page, "That is right")).toBeInViewport();
  await button(page, "That is right").click();
  await expect(sensors(page)).toHaveCount(12);
  await expect(page.locator(".files .warning")).toHaveText([/11 more like it/]);
  await expect(button(page, "Add")).toBeInViewport();
  expect((await page.locator(".files").boundingBox()).height).toBeLessThan(1800);
  await button(page, "Add").click();
  await expect(roomNames(page)).toHaveCount(4);
  expect(await stored(page, "loggers")).toHaveLength(4);
});

test("moving a download says that its logger's corrections stay, and undoing leaves no empty logger", async ({
  page,
}) => {
  await open(page, link);
  await addLogs(page, {
    "Attic 2025-01.csv": hourlyLog("2025-01-01", 2),
    "Attic 2025-02.csv": hourlyLog("2025-02-01", 2),
  });
  await button(page, "Set-up").click();
  await field(page, "Add to each RH").fill("5");
  await button(page, "Readings").click();
  await button(page, "Move: Attic 2025-02").click();
  await expect(page.getByText("do not go with the download")).toBeVisible();
  await page.getByLabel("To the room").fill("Crypt");
  await button(page, "Move it there").click();
  await expect(page.getByRole("heading", { name: "Crypt", exact: true })).toBeVisible();
  await button(page, "Set-up").click();
  await page.getByLabel("Room’s name").fill("Attic");
  await button(page, "Merge into Attic").click();
  await unfold(page, "3 earlier changes");
  await button(page, "Undo this").first().click();
  await expect(page.getByRole("heading", { name: /^Logger:/ })).toHaveCount(1);
  await button(page, "Readings").click();
  await expect(downloads(page)).toHaveCount(2);
});

test("an offset that the core refuses is named, and is not stored", async ({ page }) => {
  await open(page, link);
  await addLogs(page, { "Attic.csv": hourlyLog("2025-01-01", 2) });
  await button(page, "Set-up").click();
  await field(page, "Add to each RH").fill("50");
  await page.keyboard.press("Enter");
  await expect(field(page, "Add to each RH")).toHaveAccessibleDescription(/25/);
  expect((await stored(page, "loggers"))[0].offsets.relativeHumidity).toBe(0);
  await field(page, "Add to each RH").fill("5");
  await page.keyboard.press("Enter");
  await expect
    .poll(async () => (await stored(page, "loggers"))[0].offsets.relativeHumidity)
    .toBe(5);
});

test("files that are not kept are shown, marked, and can be kept later", async ({ page }) => {
  await open(page, link);
  await chooseLogs(page, { "Attic.csv": hourlyLog("2025-01-01", 2) });
  await page.getByLabel("Keep on this device").uncheck();
  await button(page, "Add").click();
  await expect(mean(page)).toBeVisible();
  await expect(page.getByText("1 download is not kept")).toBeVisible();
  expect([await stored(page, "rooms"), await stored(page, "series")]).toEqual([[], []]);
  await button(page, "Keep on this device").click();
  await expect(page.getByText("is not kept")).toHaveCount(0);
  await page.reload();
  await expect(page.getByText("48 readings")).toBeVisible();
});

test("a full store says so at once, and the files stay; a blocked one still gives a report", async ({
  page,
}) => {
  await open(page, link);
  await chooseLogs(page, { "Attic.csv": hourlyLog("2025-01-01", 2) });
  await fillDisk(page);
  await button(page, "Add").click();
  await expect(page.getByText("storage is full or blocked")).toBeVisible();
  await toRooms(page);
  await expect(page.getByText("1 file is not added yet")).toBeVisible();
  await button(page, "Go on").click();
  await button(page, "Discard the files").click();

  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("", "SecurityError");
    };
  });
  await page.reload();
  await addLogs(page, { "Attic.csv": hourlyLog("2025-01-01", 2) });
  await expect(page.getByText("48 readings")).toBeVisible();
});

test("after a reload the list is drawn from summaries, without reading any rows", async ({
  page,
}) => {
  await open(page, link);
  await addLogs(page, {
    "Damp.csv": hourlyLog("2025-01-01", 31, { humidity: 70 }),
    "Fine.csv": hourlyLog("2025-01-01", 31),
  });
  await expect.poll(() => stored(page, "summaries")).toHaveLength(2);
  await page.addInitScript(() => {
    const { get } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.get = function (key) {
      if (this.name === "series") throw new Error("Rows were read.");
      return get.call(this, key);
    };
  });
  await page.reload();
  await expect(roomLine(page, "Damp")).toContainText(/ago.*\b0.%.*Too damp/s);
  await expect(roomLine(page, "Fine")).toContainText(/100.%/);
  await expect(roomLine(page, "Damp").getByRole("img")).toHaveAccessibleName("Jan 2025: Too damp");
});

test("a new room that sounds like outdoors is taken so, in sight, unless that is unticked", async ({
  page,
}) => {
  await open(page, "view=records");
  await chooseLogs(page, {
    "Außen.csv": hourlyLog("2025-01-01", 2, { humidity: 90 }),
    "Outside corridor.csv": hourlyLog("2025-01-01", 2, { phase: 1 }),
    "Weatherby room.csv": hourlyLog("2025-01-01", 2, { phase: 2 }),
  });
  await expect(page.getByLabel("It is outdoors")).toHaveCount(2);
  await page.locator(".sensors li", { hasText: "corridor" }).getByLabel("It is outdoors").uncheck();
  await button(page, "Add").click();
  await page.locator(".room-lines").waitFor();
  const outdoors = (await stored(page, "rooms")).filter(({ kind }) => kind === "outdoors");
  expect(outdoors.map(({ name }) => name)).toEqual(["Außen"]);
});
