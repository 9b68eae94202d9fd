import { load } from "../../dist/wetbulb.mjs";
import { fillDisk, stored } from "./rooms-support.mjs";
import {
  button,
  chooseFromMore,
  download,
  expect,
  field,
  menu,
  open,
  result,
  test,
  toRooms,
  unfold,
  walkFirstRound,
} from "./support.mjs";

test.use({ hasTouch: true, isMobile: true });

const heading = (page) => page.locator(".round-form");
const rows = (page) => page.locator(".view .round-table tbody tr");
const rooms = { Hall: [20, 15], "Store 2": [18, 12], Crypt: [12, 11] };

/** Types a reading as on a number pad, where the first field has the focus. */
async function read(page, [dry, wet], touch = (target) => target.tap()) {
  await page.keyboard.type(String(dry));
  await touch(button(page, "Next"));
  await page.keyboard.type(String(wet));
  await touch(button(page, "Save"));
}

test("a round of three rooms takes at most three touches a room, and ends in its table", async ({
  page,
}) => {
  await open(page);
  await walkFirstRound(page, rooms);
  await page.goto("about:blank");
  await open(page, "view=records");
  let touches = 0;
  const touch = async (target) => {
    await target.tap();
    touches++;
  };
  await touch(button(page, "Walk “Monday”"));
  await expect(field(page, "Dry bulb")).toBeFocused();
  // What a phone's keyboard leaves of the screen.
  await page.setViewportSize({ width: 360, height: 330 });
  for (const [i, [place, reading]] of Object.entries(rooms).entries()) {
    await expect(heading(page)).toHaveText(
      new RegExp(`${place}\\s*${i + 1} of 3\\s*Last: ${reading[0]}\\.0`),
    );
    await expect(field(page, "Dry bulb")).toHaveValue("");
    await expect(field(page, "Dry bulb")).toBeFocused();
    await read(page, reading, async (target) => {
      await expect(target).toBeInViewport({ ratio: 1 });
      await expect(page.locator(".round-outcome")).toBeInViewport({ ratio: 1 });
      await touch(target);
    });
  }
  await touch(button(page, "Finish"));
  expect(touches).toBeLessThanOrEqual(3 * 3);
  await expect(rows(page)).toHaveText([/Hall.*58\.6/s, /Store 2/, /Crypt/]);
  await page.evaluate(() => Object.assign(window, { print: () => {} }) && 0);
  await chooseFromMore(page, "Print this round");
  await expect(page.locator(".sheet")).toHaveText(/Monday.*Hall.*Wet bulb 15.*Assmann/s);
});

test("a tap selects a field's value, and Next leads to the second", async ({ page }) => {
  await open(page);
  await field(page, "Dry bulb").tap();
  await page.keyboard.type("22");
  await button(page, "Next").tap();
  await page.keyboard.type("22");
  await expect(result(page)).toHaveText("100.0");
});

/** Walks the round once, and begins its second walk. */
async function startSecondWalk(page, link) {
  await open(page, link);
  await walkFirstRound(page, rooms);
  await toRooms(page);
  await button(page, "Walk “Monday”").click();
  await expect(field(page, "Dry bulb")).toBeFocused();
}

/** By the mouse, so that two in a row are not a double tap. */
const press = (page, name) => button(page, name).click();

async function typeNote(page, note) {
  if (!(await field(page, "Note").isVisible())) await page.locator(".round-more summary").click();
  await field(page, "Note").fill(note);
}

test("skip, go back, add a room, undo a save, and resume after the browser is closed", async ({
  page,
}) => {
  await startSecondWalk(page);
  await press(page, "Skip");
  await read(page, [28, 12]);
  await expect(page.getByText(/Far from its last reading, 18\.0/)).toBeVisible();
  await press(page, "Undo save");
  await expect(field(page, "Dry bulb")).toHaveValue(/^28/);
  await field(page, "Dry bulb").fill("18");
  await press(page, "Save");
  await expect(page.getByText("Saved for Store 2")).toBeVisible();

  await page.goto("about:blank");
  await open(page, "view=records");
  await press(page, "Go on with “Monday”");
  await expect(heading(page)).toHaveText(/Crypt\s*3 of 3/);
  await unfold(page, "Note, hygrometer and more");
  await press(page, "Add a room here");
  await page.keyboard.type("Stairs\n16\n12\n");
  await expect(heading(page)).toHaveText(/Crypt\s*4 of 4/);
  await press(page, "Skip");
  await expect(heading(page)).toHaveText(/Not read: Hall, Crypt/);
  await press(page, "Finish");
  await expect(rows(page)).toHaveText([
    /Hall.*Not read/s,
    /Store 2.*18\.0/s,
    /Stairs/,
    /Crypt.*Not read/s,
  ]);
  const shared = String(await download(page, button(page, "Share this round")));
  expect(shared.match(/"\w+",+"Not read"/g)).toEqual([
    '"Hall",,,,,"Not read"',
    '"Crypt",,,,,"Not read"',
  ]);
});

test("digits and a note stay with their room when it is skipped", async ({ page }) => {
  await startSecondWalk(page);
  await page.keyboard.type("21");
  await typeNote(page, "Window open");
  await press(page, "Skip");
  await expect(field(page, "Dry bulb")).toHaveValue("");
  await expect(field(page, "Note")).toHaveValue("");
  await page.keyboard.type("18\n12\n");
  for (const _ of [1, 2]) await press(page, "Back");
  await expect(field(page, "Dry bulb")).toHaveValue(/^21/);
  await field(page, "Wet bulb").fill("15");
  await press(page, "Save");
  await press(page, "Finish");
  await expect(rows(page)).toHaveText([
    /Hall.*Window open.*21\.0/s,
    /^(?!.*Window)\s*Store 2/s,
    /Not read/,
  ]);
});

test("what was typed outlasts the closing of the page, until it is discarded", async ({ page }) => {
  await startSecondWalk(page);
  await page.keyboard.type("21");
  await typeNote(page, "Leak");
  await press(page, "Skip");
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await press(page, "Finish");
  await expect(page.locator(".round li")).toHaveText([/Hall.*Dry bulb 21.*Leak/s]);
  await press(page, "Discard");
  await expect(button(page, "Walk “Monday”")).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test("Finish asks about a half-typed reading and a lone note, and neither joins the next walk", async ({
  page,
}) => {
  await startSecondWalk(page);
  await page.keyboard.type("21\n15");
  await press(page, "Skip");
  await page.keyboard.type("19");
  await press(page, "Skip");
  await typeNote(page, "Locked");
  await press(page, "Finish");
  const unsaved = page.locator(".round li");
  await expect(unsaved).toHaveText([
    /Hall.*21.*15.*Save/s,
    /Store 2.*Dry bulb 19/s,
    /Crypt.*Locked/s,
  ]);
  await press(page, "Save");
  await expect(unsaved).toHaveCount(2);
  await button(unsaved.first(), "Discard").click();
  await press(page, "Go to that room");
  await expect(page.locator(".round-more summary")).toHaveText("Locked");
  await press(page, "Finish");
  await press(page, "Discard");
  await expect(rows(page)).toHaveText([/Hall.*21\.0/s, /Not read/, /Not read/]);
  await toRooms(page);
  await press(page, "Walk “Monday”");
  for (const _ of [1, 2]) await press(page, "Skip");
  await expect(page.locator(".round-more summary")).toHaveText("Note, hygrometer and more");
});

test("retyping a room replaces its reading and keeps its note, with undo", async ({ page }) => {
  await startSecondWalk(page);
  await typeNote(page, "Crowded");
  await field(page, "Dry bulb").click();
  await page.keyboard.type("21\n15\n");
  await expect(page.getByText("Saved for Hall")).toBeVisible();
  await press(page, "Back");
  await expect(heading(page)).toHaveText(/Hall.*Already read: 21\.0/s);
  await page.keyboard.type("22\n15\n");
  await expect(page.getByText("Replaced for Hall")).toBeVisible();
  const crowded = async () =>
    (await stored(page, "readings"))
      .filter(({ note }) => note === "Crowded")
      .map(({ inputs }) => inputs.firstValue);
  expect(await crowded()).toEqual([22]);
  await press(page, "Undo save");
  await expect.poll(crowded).toEqual([21]);
});

test("a walk that was left for three days asks whether to resume or start anew", async ({
  page,
}) => {
  await page.clock.setFixedTime(new Date("2026-03-02T12:00Z"));
  await startSecondWalk(page);
  await page.keyboard.type("21\n15\n");
  await expect(page.getByText("Saved for Hall")).toBeVisible();
  await page.clock.setFixedTime(new Date("2026-03-05T12:00Z"));
  await page.reload();
  await expect(page.getByText(/began on 2 Mar 2026.*Resume it, or start anew/)).toBeVisible();
  await press(page, "Resume");
  await expect(heading(page)).toHaveText(/Store 2\s*2 of 3/);
  await page.clock.setFixedTime(new Date("2026-03-08T12:00Z"));
  await page.reload();
  await press(page, "Start anew");
  await expect(field(page, "Dry bulb")).toBeFocused();
  await page.keyboard.type("20\n15\n");
  await press(page, "Finish");
  await expect(page.getByRole("heading", { name: "Monday · 8 Mar 2026" })).toBeVisible();
});

test("a link that is opened during a walk leaves its digits, its settings and its rooms alone", async ({
  page,
}) => {
  await startSecondWalk(page);
  await page.keyboard.type("20");
  await open(page, "dryBulb=30&wetBulb=29&altitude=3000");
  await expect(field(page, "Wet bulb")).toHaveValue(/^29/);
  await toRooms(page);
  await press(page, "Go on with “Monday”");
  await expect(field(page, "Dry bulb")).toHaveValue(/^20/);
  await field(page, "Wet bulb").fill("15");
  await press(page, "Save");
  await press(page, "Finish");
  await expect(rows(page)).toHaveText([/Hall.*58\.6/s, /Not read/, /Not read/]);
});

test("a double tap skips one room, and at the last room it saves and leaves the flag in view", async ({
  page,
}) => {
  await startSecondWalk(page, "limits=bizot");
  const doubleTap = async (name) => {
    const { x, y } = await button(page, name).boundingBox();
    await Promise.all([1, 2].map(() => page.touchscreen.tap(x + 20, y + 20)));
  };
  await doubleTap("Skip");
  await expect(heading(page)).toHaveText(/Store 2/);
  await button(page, "Skip").dblclick();
  await expect(heading(page)).toHaveText(/Crypt/);
  await page.keyboard.type("12\n11");
  const before = await button(page, "Save").boundingBox();
  await doubleTap("Save");
  await expect(page.locator(".round-outcome")).toContainText(/Saved for Crypt.*Too damp/s);
  await expect(button(page, "Save")).toBeDisabled();
  expect(await button(page, "Save").boundingBox()).toEqual(before);
});

test("a reading that cannot be stored comes back into its room's fields", async ({ page }) => {
  await startSecondWalk(page);
  await fillDisk(page);
  await page.keyboard.type("21\n15\n");
  await expect(page.getByText("Not saved")).toBeVisible();
  await expect(heading(page)).toHaveText(/Hall/);
  await expect(field(page, "Wet bulb")).toHaveValue(/^15/);
});

test("a round with a hygrometer keeps its quantities for the next walk", async ({ page }) => {
  await open(page, "view=records&shelf=walk");
  await menu(page, "You read").selectOption({ label: "Temperature and relative humidity" });
  await press(page, "Start a round");
  await expect(page.getByLabel("Room 1")).toBeFocused();
  await page.keyboard.type("Hall\n20\n45\n");
  await press(page, "Finish");
  await expect(rows(page)).toHaveText([/Hall.*45\.0/s]);
  await toRooms(page);
  await press(page, "Walk “Round”");
  await expect(field(page, "Temperature")).toBeFocused();
});

for (const [locale, units, ending] of [
  ["en-US", "us", "68.0,59.0,58.6,53.0"],
  ["de-DE", "si", "20,0;15,0;58,6;11,7"],
]) {
  test.describe(locale, () => {
    test.use({ locale });
    test("the table for people is in their units, and the logger reader reads it back", async ({
      page,
    }) => {
      await open(page, "limits=bizot&language=en");
      await walkFirstRound(page, { ...rooms, "=RH 2F": [5, 4] });
      await page
        .locator("wetbulb-calculator")
        .evaluate((element, chosen) => Object.assign(element, chosen) && 0, {
          units,
          language: locale.slice(0, 2),
        });
      const csv = await download(
        page,
        page.getByRole("button", { name: /^(Share this round|.*teilen)$/ }),
      );
      expect(String(csv)).toContain(ending);
      const { series, warnings } = await (await load()).readLog(csv);
      const read = series.map(({ name, dryBulb }) => [
        name.replace(/^'/, ""),
        Math.round(dryBulb[0]),
      ]);
      expect(Object.fromEntries(read)).toEqual({ Hall: 20, "Store 2": 18, Crypt: 12, "=RH 2F": 5 });
      expect(series.find(({ name }) => name === "Hall").relativeHumidity[0]).toBe(58.6);
      expect(warnings).toEqual([]);
    });
  });
}

test("a first round asks for the instrument, and Finish then Save ends it", async ({ page }) => {
  await open(page);
  await toRooms(page);
  await button(page, "Walk a round").click();
  await button(page, "Set mine").click();
  await page.getByRole("radio", { name: /Sling/ }).check();
  await button(page, "Use these").click();
  await button(page, "Start a round").click();
  await expect(page.getByLabel("Room 1")).toBeFocused();
  await page.keyboard.type("Crypt\n16\n14");
  await button(page, "Finish").click();
  await button(page, "Save").click();
  await expect(page.locator(".round-table")).toContainText(/Crypt.*Mould.*Sling/s);
});
