// What commits 7610711 and 8658e85 stored or backed up, from the files that they wrote.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import {
  backUp,
  downloads,
  offerBackup,
  readings,
  restore,
  roomFor,
  roomLine,
  roomNames,
  stored,
} from "./rooms-support.mjs";
import {
  button,
  chooseFromMore,
  chooseLogs,
  download,
  embed,
  expect,
  open,
  openRoom,
  test,
  toRooms,
} from "./support.mjs";

const fixture = (format, name) => readFileSync(`tests/data/format-${format}/${name}`, "utf8");

/** Runs in the page: stores sensors as the earlier release did. */
function storeSensors(text) {
  const revived = (_, value) =>
    value?.Float64Array
      ? Float64Array.from(value.Float64Array, (each) => each ?? Number.NaN)
      : value === "NaN"
        ? Number.NaN
        : value;
  const request = indexedDB.open("wetbulb", 1);
  request.onupgradeneeded = () => request.result.createObjectStore("sensors", { keyPath: "id" });
  return new Promise((resolve) => {
    request.onsuccess = () => {
      const transaction = request.result.transaction("sensors", "readwrite");
      for (const sensor of JSON.parse(text, revived))
        transaction.objectStore("sensors").put(sensor);
      transaction.oncomplete = () => resolve(request.result.close());
    };
  });
}

async function openWith(page, storage, sensors) {
  await open(page, "view=learn");
  await page.evaluate((items) => Object.assign(localStorage, items) && 0, storage);
  if (sensors) await page.evaluate(storeSensors, sensors);
  await page.goto("about:blank");
  await open(page);
  await toRooms(page);
}

const firstReadings = [
  /Store 2.*45\.0/s,
  /Store 2.*62\.2.*Door open.*Karp/s,
  /'Freezer.*50\.[89].*-5 today/s,
  /Dépôt; "A", 1.*55\.7.*=1\+1.*Weather screen/s,
];

test("the settings, entries and link of 7610711 open whole, and stay as they are", async ({
  page,
}) => {
  const storage = JSON.parse(fixture(1, "storage.json"));
  await openWith(page, storage);
  await expect(page.locator(".app")).toHaveAttribute("data-theme", "dark");
  await expect(roomNames(page)).toHaveCount(3);
  await offerBackup(page, fixture(1, "notebook.csv"), "notebook.csv");
  await expect(page.getByText("Nothing that this device lacks")).toBeVisible();
  await expect(page.locator(".questions li")).toHaveCount(0);
  await button(page, "Cancel").click();
  await chooseFromMore(page, "All readings");
  await expect(readings(page)).toHaveText(firstReadings);
  await button(page, "Measure").click();
  await expect(page.locator(".assumed")).toHaveText(/22\.53.inHg.*Karp/);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(storage);
  await page.goto(page.url().replace(/#.*/, fixture(1, "link.txt").trim()));
  await expect(page.locator(".findings")).toContainText("Bizot");
});

for (const name of ["notebook.csv", "notebook-semicolons.csv"]) {
  test(`${name} of 7610711 is restored whole, also with a spreadsheet's accounting formats`, async ({
    page,
  }) => {
    await open(page, "view=records");
    const text = fixture(1, name).replace(/(dryBulb.)-(5.5)(.wetBulb.)-(7.25)/, "$1($2)$3$4-");
    await offerBackup(page, `${text}broken,row\r\n`, name);
    await expect(page.getByText("Row 5 was not imported")).toBeVisible();
    await restore(page);
    await chooseFromMore(page, "All readings");
    await expect(readings(page)).toHaveText(firstReadings);
  });
}

/** The place "Crypt" and the sensor "crypt" are one room, and the corrected "Atic" is none. */
async function expectSecondRelease(page) {
  await expect(roomNames(page)).toHaveCount(5);
  expect((await roomNames(page).allInnerTexts()).sort()).toEqual([
    "Attic",
    "Chapel",
    "Crypt",
    "Hall",
    "Nave",
  ]);
  await expect(roomLine(page, "Hall")).toContainText(/Too damp|too damp|close/);
  await chooseFromMore(page, "All readings");
  await expect(readings(page)).toHaveCount(4);
  await expect(readings(page).filter({ hasText: "Attic" })).toHaveText(
    /Roof leaks.*hygrometer 41.*430.m.*−0\.2/s,
  );
  await toRooms(page);
  await openRoom(page, "Crypt");
  await expect(page.locator("wetbulb-room")).toContainText(
    /corrected by 0.°C and −2.% RH.*in the office/s,
  );
  await expect(page.locator(".side .mean")).toHaveText(/12\.0.°C and 78\.0/);
  await button(page, "Set-up").click();
  await expect(
    page.getByRole("button", { name: /from the check of “Crypt” on 2 Mar 2026/ }),
  ).toBeVisible();
  await button(page, "Climate").click();
  await page.locator(".report-tools summary").nth(1).click();
  await expect(page.getByRole("option", { name: "Loan 12" })).toHaveCount(1);
  const loggers = await stored(page, "loggers");
  expect(loggers.find(({ room }) => room === "place:chapel").limits).toMatchObject({
    limits: "own",
    maxHumidity: 55,
  });
  expect((await stored(page, "walks")).map(({ rooms }) => rooms.join())).toEqual(
    Array(2).fill("place:hall,place:crypt,place:attic"),
  );

  // The recipe was confirmed with the name "Chapel".
  await toRooms(page);
  await chooseLogs(page, {
    "Vestry.csv": "Time,A,B\n03/05/2025 10:00,50,42\n03/05/2025 11:00,60,42\n",
  });
  await expect(roomFor(page, "Vestry")).toHaveValue("Vestry");
  await button(page, "Discard the files").click();
}

test("all that 8658e85 stored opens whole, and its open walk goes on", async ({ page }) => {
  await page.clock.setFixedTime(new Date("2026-03-09T13:10:00Z"));
  await openWith(page, JSON.parse(fixture(2, "storage.json")), fixture(2, "sensors.json"));
  await expectSecondRelease(page);
  await offerBackup(page, fixture(2, "backup.json"), "backup.json");
  await expect(page.getByText("Nothing that this device lacks")).toBeVisible();
  await expect(page.locator(".questions li")).toHaveCount(0);
  await button(page, "Cancel").click();
  await button(page, "Go on with “Monday”").click();
  await expect(page.locator(".round-place")).toHaveText(/Crypt\s*2 of 3/);
});

test("its backup is restored whole, with the logger that was kept while a limit was blank", async ({
  page,
}) => {
  await open(page, "view=records");
  await restore(page, fixture(2, "backup.json"), "backup.json");
  await expectSecondRelease(page);
});

test(
  "a backup of 8658e85 is restored whatever its size",
  { tag: "@slow" },
  async ({ page }, testInfo) => {
    const backup = JSON.parse(fixture(2, "backup.json"));
    const time = Array.from({ length: 157_680 }, (_, row) => 1.6e12 + row * 6e5);
    const series = {
      time,
      dryBulb: time.map(() => 20.123456789),
      relativeHumidity: time.map(() => 50.123456789),
    };
    backup.sensors = Array.from({ length: 20 }, (_, i) => ({
      ...backup.sensors[0],
      id: `s${i}`,
      name: `Room ${i}`,
      series,
    }));
    const path = testInfo.outputPath("large.json");
    writeFileSync(path, JSON.stringify(backup));
    expect(statSync(path).size).toBeGreaterThan(116e6);
    await open(page, "view=records");
    await page.locator("input[type=file]").setInputFiles(path);
    await button(page, "Restore").click({ timeout: 60_000 });
    await expect(roomNames(page).filter({ hasText: /^Room/ })).toHaveCount(20, { timeout: 60_000 });
  },
);

test("what an older page adds or changes later is taken in once, and what was deleted here stays away", async ({
  page,
}) => {
  const storage = JSON.parse(fixture(2, "storage.json"));
  await openWith(page, storage, fixture(2, "sensors.json"));
  await openRoom(page, "Attic", "Set-up");
  await button(page, "Delete this room and its records").click();
  await openRoom(page, "Crypt", "Set-up");
  await page.getByLabel("Room’s name").fill("Undercroft");
  await button(page, "Rename").click();
  await expect(page.getByRole("heading", { name: "Undercroft", exact: true })).toBeVisible();

  const entry = Object.values(storage)
    .map(JSON.parse)
    .find(({ place }) => place === "Crypt");
  const changed = [
    { ...entry, note: "Edited" },
    { ...entry, id: "new", note: "Added" },
  ];
  const items = Object.fromEntries(
    changed.map((each) => [`wetbulb.notebook.${each.id}`, JSON.stringify(each)]),
  );
  await page.evaluate((all) => Object.assign(localStorage, all) && 0, items);
  const sensor = JSON.parse(fixture(2, "sensors.json")).find(({ name }) => name === "crypt");
  sensor.series.time.Float64Array[23] += 36e5;
  await page.evaluate(storeSensors, JSON.stringify([sensor]));
  for (const _ of [1, 2]) await page.reload();
  await button(page, "Readings").click();
  await expect(downloads(page)).toHaveCount(2, { timeout: 15_000 });
  expect((await stored(page, "readings")).map(({ note }) => note).sort()).toEqual([
    "",
    "",
    "Added",
    "Edited",
  ]);
  await expect(readings(page)).toHaveText([/Undercroft/, /Undercroft/]);
});

test("what cannot be read is kept, and the earlier stores are cleared only after a backup", async ({
  page,
}) => {
  const unread = {
    "wetbulb.notebook.rb": '{"version":1,"id":"rb","pla',
    "wetbulb.notebook.rc": '{"version":3}',
  };
  await openWith(
    page,
    { ...JSON.parse(fixture(2, "storage.json")), ...unread },
    fixture(2, "sensors.json"),
  );
  const rescued = JSON.parse(await download(page, button(page, "Save them as a file")));
  expect(Object.fromEntries(rescued.map(({ id, text }) => [id, text]))).toEqual(unread);
  await expect(button(page, "Clear that copy")).toHaveCount(0);
  await backUp(page);
  await button(page, "Clear that copy").click();
  await expect(button(page, "Clear that copy")).toHaveCount(0);
  expect(await page.evaluate(() => Object.keys(localStorage).sort())).toEqual([
    "wetbulb.settings",
    "wetbulb.welcomed",
  ]);
  expect(
    await page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name)),
  ).toEqual(["wetbulb-rooms"]);
  await page.reload();
  await expect(roomNames(page)).toHaveCount(5);
});

for (const [format, commit] of [
  [1, "7610711"],
  [2, "8658e85"],
])
  test(`each key of ${commit}'s links keeps its default and its values, and is a property`, async ({
    page,
    host,
  }) => {
    const keys = fixture(format, "link-keys.tsv")
      .trim()
      .split("\n")
      .map((line) => line.split("\t"))
      .filter(([key]) => !/^(first|second)/.test(key));
    const element = page.locator("wetbulb-calculator");
    const shown = (names) =>
      element.evaluate(({ state }, all) => all.map((key) => [key, String(state[key])]), names);
    const expectShown = (pairs) =>
      expect.poll(() => shown(pairs.map(([key]) => key))).toEqual(pairs);

    // These two bring the defaults that a link has and a first visit has not.
    await open(page, "view=learn&question=moving");
    await expectShown(
      keys
        .filter(([key]) => !/^(views?|question)$/.test(key))
        .map(([key, initial = ""]) => [key, initial]),
    );
    const chosen = keys.flatMap(([key, , choices]) => (choices ? [[key, choices.split(" ")]] : []));
    for (let i = 0; chosen.some(([, choices]) => i < choices.length); i++) {
      const pairs = chosen.map(([key, choices]) => [key, choices[i % choices.length]]);
      await open(page, String(new URLSearchParams(pairs)));
      await expectShown(pairs);
    }

    await embed(
      page,
      host,
      '<script src="wetbulb-element.js"></script><wetbulb-calculator></wetbulb-calculator>',
    );
    const lacking = (node, names) => names.filter((key) => !(key in node));
    expect(
      await element.evaluate(
        lacking,
        keys.map(([key]) => key),
      ),
    ).toEqual([]);
  });
