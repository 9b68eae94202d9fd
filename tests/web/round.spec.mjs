import { load } from "../../dist/wetbulb.mjs";
import {
  button,
  download,
  expect,
  field,
  menu,
  open,
  result,
  test,
  unfold,
  walkFirstRound,
} from "./support.mjs";

test.use({ hasTouch: true, isMobile: true });

const heading = (page) => page.locator("wetbulb-round-heading");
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
  await open(page);
  let touches = 0;
  const touch = async (target) => {
    await target.tap();
    touches++;
  };
  await touch(button(page, "Walk “Monday”"));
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
      await expect(result(page)).toBeInViewport({ ratio: 1 });
      await touch(target);
    });
  }
  await touch(button(page, "Finish"));
  expect(touches).toBeLessThanOrEqual(3 * 3);
  await expect(rows(page)).toHaveText([/Hall.*58\.6/s, /Store 2/, /Crypt/]);
  await page.evaluate(() => Object.assign(window, { print: () => {} }) && 0);
  await button(page, "Print this round").tap();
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

test("skip, go back, add a place, undo a save, and resume after the browser is closed", async ({
  page,
}) => {
  await open(page);
  await walkFirstRound(page, rooms);
  await button(page, "Measure").tap();
  await button(page, "Walk “Monday”").tap();
  await button(page, "Skip").tap();
  await read(page, [28, 12]);
  await expect(page.getByText(/Far from its last reading, 18\.0/)).toBeVisible();
  await button(page, "Undo save").tap();
  await expect(field(page, "Dry bulb")).toHaveValue("28");
  await field(page, "Dry bulb").fill("18");
  await button(page, "Save").tap();
  await button(page, "Back").tap();
  await expect(heading(page)).toHaveText(/Store 2.*Already read: 18\.0/s);
  await button(page, "Skip").tap();

  await page.goto("about:blank");
  await open(page);
  await expect(heading(page)).toHaveText(/Crypt\s*3 of 3/);
  await expect(field(page, "Wet bulb")).toHaveValue("");
  await unfold(page, "Note, hygrometer and more");
  await button(page, "Add a place here").tap();
  await page.keyboard.type("Stairs");
  await button(page, "Next").tap();
  await read(page, [16, 12]);
  await expect(heading(page)).toHaveText(/Crypt\s*4 of 4/);
  await button(page, "Skip").tap();
  await expect(heading(page)).toHaveText(/Not read: Hall, Crypt/);
  await button(page, "Finish").tap();
  await expect(rows(page)).toHaveText([
    /Hall.*Not read/s,
    /Store 2.*18\.0/s,
    /Stairs/,
    /Crypt.*Not read/s,
  ]);
});

test("a place has its own limits, is flagged by them, and can be merged and unmerged", async ({
  page,
}) => {
  await open(page, "limits=bizot");
  await walkFirstRound(page, rooms);
  await menu(page, "Show").selectOption("Hall");
  await unfold(page, "Name and limits");
  await menu(page, "Limits").selectOption("own");
  await field(page, "Highest RH").fill("50");
  await expect(page.locator("wetbulb-place svg").first()).toContainText("Our limits");
  await button(page, "Measure").tap();
  await button(page, "Walk “Monday”").tap();
  await unfold(page, "Note, hygrometer and more");
  await field(page, "Room’s hygrometer").fill("62.6");
  await field(page, "Dry bulb").tap();
  await read(page, rooms.Hall);
  await expect(page.getByText(/Too damp \(Our limits\): humidity is 8\.6/)).toBeVisible();
  await button(page, "Finish now").tap();

  await menu(page, "Show").selectOption("Hall");
  await expect(page.locator("wetbulb-place svg").last()).toContainText(/between 4\.0.% and 4\.0/);
  await unfold(page, "Name and limits");
  await page.getByLabel("Place’s name").fill(" store  2");
  await button(page, "Merge into Store 2").tap();
  await expect(page.locator(".entries > li")).toHaveCount(3);
  await expect(menu(page, "Show").locator("option", { hasText: "Hall" })).toHaveCount(0);
  await button(page, "Undo").tap();
  await expect(page.locator(".entries > li")).toHaveText([/Hall/, /Hall/]);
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
        page.getByRole("button", { name: /^(Table for people|.*Tabelle.*)$/ }),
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

test("a phone's share sheet is used, and a backup counts only once it is shared", async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.canShare = () => true;
    navigator.share = async ({ files }) => {
      if (!window.shared) throw new DOMException("", "AbortError");
      window.shared.push(files[0].name);
    };
  });
  await open(page);
  await walkFirstRound(page, rooms);
  await button(page, "Backup of everything").tap();
  await expect(page.getByText("3 readings are in no backup yet")).toBeVisible();
  await page.evaluate(() => Object.assign(window, { shared: [] }) && 0);
  await button(page, "Backup of everything").tap();
  await expect(page.getByText("Every reading is in a backup")).toBeVisible();
  await button(page, "Share this round").tap();
  expect((await page.evaluate(() => window.shared)).join()).toMatch(
    /backup.*\.json,Monday .*\.csv/,
  );
});

test("Finish saves a reading that is still in the fields, and asks for a missing place", async ({
  page,
}) => {
  await open(page);
  await unfold(page, "Place and note");
  await button(page, "Start a round").click();
  await expect(page.getByLabel("Place 1")).toBeFocused();
  await page.keyboard.type("Hall\n20\n15\n\n18\n12");
  await button(page, "Finish").click();
  await expect(page.getByText("This reading is not saved")).toBeVisible();
  await page.keyboard.type("Store");
  await button(page, "Finish").click();
  await expect(rows(page)).toHaveText([/Hall/, /Store.*18\.0/s]);
});
