// Readings by hand, and the rooms that they are in.
import {
  editReading,
  fillDisk,
  readings,
  roomLine,
  roomNames,
  saveReading,
  stored,
  tableOf,
} from "./rooms-support.mjs";
import {
  button,
  chooseFromMore,
  download,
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

test("one tap saves what was typed, with its own pressure and instrument, past a restart", async ({
  page,
}) => {
  await open(page, `${reading}&method=karp&pressure=76300`);
  await button(page, "Save reading").click();
  await expect(page.getByText("Saved in Rooms")).toBeVisible();
  await page.goto("about:blank");
  await open(page, "view=records&units=us");
  await expect(page.getByText("1 reading has no room")).toBeVisible();
  await button(page, "All readings").click();
  await expect(readings(page)).toHaveText([/68\.0.°F · 62\.2.%.*Wet bulb 59.°F.*Karp/s]);
});

test("a double tap, or a second tap, saves once, and a room does not stick to the next reading", async ({
  page,
}) => {
  await open(page, reading);
  await unfold(page, "Add a room or a note");
  await page.getByLabel("Room", { exact: true }).fill("Attic");
  await button(page, "Save reading").dblclick();
  await expect(page.getByText("Saved for Attic")).toBeVisible();
  await button(page, "Save reading").click();
  await field(page, "Wet bulb").fill("14");
  await button(page, "Save reading").evaluate((save) => [save.click(), save.click()].length);
  await expect(page.getByText("Saved in Rooms")).toBeVisible();
  await toRooms(page);
  await chooseFromMore(page, "All readings");
  await expect(readings(page)).toHaveCount(2);
  await expect(readings(page).filter({ hasText: "No room" })).toHaveCount(1);
});

test("a failure to save is told at once, and the note stays", async ({ page }) => {
  await open(page, reading);
  await fillDisk(page);
  await unfold(page, "Add a room or a note");
  await field(page, "Note").fill("Leak");
  await button(page, "Save reading").click();
  await expect(page.getByText("Not saved")).toBeVisible();
  await expect(field(page, "Note")).toHaveValue("Leak");
});

test("a reading is edited and deleted with undo, and its note stays text", async ({ page }) => {
  await open(page, reading);
  await saveReading(page, "<b>Attic", "=1+1 <img src=x>");
  await openRoom(page, "<b>Attic");
  await expect(readings(page)).toHaveText([/<img src=x>/]);
  expect(String(await download(page, button(page, "Export CSV")))).toContain(`"'=1+1`);
  await page.getByRole("button", { name: /^Edit/ }).click();
  await field(page, "Wet bulb").fill("25");
  await expect(button(page, "Keep changes")).toBeDisabled();
  await field(page, "Wet bulb").fill("20");
  await button(page, "Keep changes").click();
  await page.getByRole("button", { name: /^Delete/ }).click();
  await expect(readings(page)).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(readings(page)).toHaveText([/Attic.*100\.0/s]);
});

test("undoing a rename leaves an edit that was made since", async ({ page }) => {
  await open(page, reading);
  await saveReading(page, "Attic");
  await openRoom(page, "Attic", "Set-up");
  await page.getByLabel("Room’s name").fill("Loft");
  await button(page, "Rename").click();
  await button(page, "Readings").click();
  await editReading(page, { Note: "Roof leaks" });
  await unfold(page, "1 earlier change");
  await button(page, "Undo this").click();
  await expect(readings(page)).toHaveText([/Attic.*Roof leaks/s]);
});

test("two rooms are merged by giving one the other's name, and parted again by Undo", async ({
  page,
}) => {
  await open(page, reading);
  await walkFirstRound(page, { Hall: [20, 15], "Store 2": [18, 12] });
  await toRooms(page);
  await openRoom(page, "Hall", "Set-up");
  await page.getByLabel("Room’s name").fill(" store  2");
  await button(page, "Merge into Store 2").click();
  await button(page, "Readings").click();
  await expect(readings(page)).toHaveText([/Store 2/, /Store 2/]);
  await button(page, "Undo").click();
  await expect(readings(page)).toHaveText([/Hall/]);
  expect((await stored(page, "walks"))[0].rooms).toHaveLength(2);
});

test("correcting a reading's room leaves no false room, on the list or on the round", async ({
  page,
}) => {
  await open(page);
  await walkFirstRound(page, { Atic: [20, 15] });
  await page.getByText("Edit or delete a reading").click();
  await editReading(page, { Room: "Attic" });
  await expect(page.locator(".round-table tbody th")).toHaveText([/Attic/]);
  await toRooms(page);
  await expect(roomNames(page)).toHaveText(["Attic"]);
});

test("an edit in another time zone keeps the reading's own offset", async ({ page }) => {
  await open(page, reading);
  await saveReading(page, "Attic");
  const [saved] = await stored(page, "readings");
  await page.evaluate(tableOf, ["readings", { ...saved, time: "2026-03-02T14:05:00+09:00" }]);
  await page.reload();
  await openRoom(page, "Attic");
  await editReading(page, { Time: "2026-03-02T15:30" });
  expect((await stored(page, "readings"))[0].time).toBe("2026-03-02T15:30:00+09:00");
});

test("two tabs see each other's readings, and each edit writes only its own fields", async ({
  page,
  context,
  host,
}) => {
  const { url } = await host();
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(`${url}wetbulb.html#${reading}&v=1`);
  await saveReading(page, "Attic");
  await saveReading(other, "Cellar");
  await expect(roomNames(page)).toHaveText(["Attic", "Cellar"]);
  for (const tab of [page, other]) await openRoom(tab, "Attic");
  await page.getByRole("button", { name: /^Edit/ }).click();
  await field(page, "Wet bulb").fill("20");
  await editReading(other, { Note: "Roof leaks" });
  await expect(page.getByText(/changed in another tab.*Roof leaks/)).toBeVisible();
  await button(page, "Keep changes").click();
  for (const tab of [page, other]) await expect(readings(tab)).toHaveText([/100\.0.*Roof leaks/s]);
});

test("an open edit outlasts a look elsewhere, and leaving the page asks first", async ({
  page,
}) => {
  await open(page, reading);
  await saveReading(page, "Attic");
  await openRoom(page, "Attic");
  await page.getByRole("button", { name: /^Edit/ }).click();
  await field(page, "Note").fill("Half a thou");
  await button(page, "Plan").click();
  await toRooms(page);
  await button(page, "Go on").click();
  await expect(field(page, "Note")).toHaveValue("Half a thou");
  const [dialog] = await Promise.all([
    page.waitForEvent("dialog"),
    page.close({ runBeforeUnload: true }),
  ]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
});

test("a room has limits of its own, and outdoors is neither judged nor ranked", async ({
  page,
}) => {
  await open(page, "limits=bizot");
  await walkFirstRound(page, { Garden: [5, 5], Hall: [20, 14], Store: [20, 14] });
  await toRooms(page);
  await expect(page.locator(".verdict")).toContainText("1 of 3 rooms needs action");
  await openRoom(page, "Garden", "Set-up");
  await menu(page, "It is").selectOption("outdoors");
  await toRooms(page);
  await expect(page.locator(".verdict")).toContainText("All 2 rooms are fine");
  await openRoom(page, "Store", "Set-up");
  await page.getByLabel("This room has limits of its own").click();
  await expect(page.getByLabel("This room has limits of its own")).toBeChecked();
  await menu(page, "Limits").selectOption("own");
  await field(page, "Highest RH").fill("45");
  await toRooms(page);
  await expect(roomLine(page, "Store")).toContainText(/20\.0.°C · 51.%.*by hand.*0.%.*Too damp/s);
  await expect(roomNames(page)).toHaveText(["Store", "Hall", "Garden"]);
  await expect(roomLine(page, "Garden")).toContainText("not judged");
});

test("the example is marked as made up, takes no real reading, and goes in one tap", async ({
  page,
}) => {
  await open(page, `${reading}&view=records`);
  await button(page, "Look at an example").dblclick();
  await expect(roomNames(page)).toHaveCount(7);
  await expect(page.getByText(/A made-up museum.*judged by Bizot/)).toBeVisible();
  await expect(roomLine(page, "Crypt")).toContainText(/example.*Too damp/s);
  await openRoom(page, "Crypt");
  await button(page, "Report for a lender").click();
  expect(String(await download(page, button(page, "Save as an HTML file")))).toContain(
    "A made-up museum",
  );
  await saveReading(page, "Crypt");
  await expect(roomNames(page)).toHaveCount(8);
  await button(page, "Remove the example").click();
  await expect(roomNames(page)).toHaveText(["Crypt"]);
  expect(await stored(page, "series")).toEqual([]);
});

test("Back and Forward follow the way into a room", async ({ page }) => {
  await open(page, reading);
  await saveReading(page, "Attic");
  await openRoom(page, "Attic");
  await expect(page.getByRole("heading", { name: "Attic" })).toBeFocused();
  await page.goBack();
  await expect(roomNames(page)).toHaveText(["Attic"]);
  await page.goForward();
  await expect(readings(page)).toHaveCount(1);
});

test("a forgotten room goes to the reading just saved, even after a reload", async ({ page }) => {
  await open(page, "dryBulb=18&wetBulb=12");
  await button(page, "Save reading").click();
  await button(page, "Undo save").waitFor();
  await page.reload();
  await page.locator(".save-row summary").click();
  const saveFor = async (room) => {
    await page.getByLabel("Room", { exact: true }).fill(room);
    await button(page, "Save reading").click();
    await expect(page.locator(".saved")).toContainText(room);
  };
  await saveFor("Textiles");
  expect(await stored(page, "readings")).toHaveLength(1);
  await saveFor("Library");
  expect(await stored(page, "readings")).toHaveLength(2);
  await field(page, "Note").fill("Door open");
  await button(page, "Save reading").click();
  await expect(field(page, "Note")).toHaveValue("");
  await button(page, "Undo save").click();
  const notes = async () => (await stored(page, "readings")).map(({ note }) => note);
  await expect.poll(notes).toEqual(["", ""]);
  await button(page, "Delete that reading").click();
  await expect.poll(notes).toEqual([""]);
  expect((await stored(page, "rooms")).map(({ name }) => name)).toEqual(["Library"]);
});
