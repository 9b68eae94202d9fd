// The board on a strict host, whose files change, vanish and go stale under it.
import { readFileSync } from "node:fs";
import {
  accessibilityFaults,
  addLogs,
  button,
  chooseFromMore,
  chooseLogs,
  download,
  expect,
  open,
  test,
  toRooms,
  walkFirstRound,
} from "./support.mjs";

const manual = readFileSync("docs/board.md", "utf8");
const [policy] = manual.match(/default-src.*/);
/** In winter London's clock is UTC. */
const now = Date.UTC(2026, 0, 20, 12);
const hour = 3600e3;
const iso = (time) => new Date(time).toISOString().slice(0, 16).replace("T", " ");

/** Ten days of hourly rows, the last of which has exactly these values. */
function log(temperature, humidity, { until = now - hour, stamp = iso, rows = 240 } = {}) {
  const lines = Array.from({ length: rows }, (_, i) => {
    const swing = Math.sin((rows - 1 - i) / 4);
    return `${stamp(until - (rows - 1 - i) * hour)},${(temperature + swing / 2).toFixed(1)},${(humidity + swing).toFixed(1)}\n`;
  });
  return `Time,Temperature (°C),RH (%)\n${lines.join("")}`;
}

async function show(page, host, pages, attributes = 'limits="bizot"', settings = {}) {
  const body = `<script src="wetbulb-board.js"></script><wetbulb-board src="${Object.keys(pages).join(" ")}" ${attributes}>Call Conservation.</wetbulb-board>`;
  const site = await host({
    pages: {
      ...pages,
      "host.html": `<!doctype html><html lang="en"><meta charset="windows-1252"><title>Host</title><main><h1>Staff</h1>${body}</main>`,
    },
    headers: { "content-security-policy": policy, "cache-control": "max-age=86400" },
    ...settings,
  });
  await page.clock.install({ time: now });
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener(
      "securitypolicyviolation",
      ({ blockedURI }) => /favicon/.test(blockedURI) || window.violations.push(blockedURI),
    );
  });
  await page.goto(`${site.url}host.html`);
  return site;
}

const tile = (page, name) => page.locator(".tile", { has: page.getByText(name, { exact: true }) });
const verdict = (page, name) => tile(page, name).locator(".chip");
const settled = (page) => page.locator("ul[aria-busy=false] .tile").first().waitFor();
async function later(page, time) {
  await settled(page);
  await page.clock.fastForward(time);
}

test("each room is a tile, with those in trouble first, and nothing else is asked for or stored", async ({
  page,
  host,
}) => {
  const files = {
    "Library.csv": log(19.6, 44),
    "Paper vault.csv": log(18, 45, { until: now - 75 * hour }),
    "Crypt.csv": log(12.4, 81),
  };
  const site = await show(page, host, files);
  await expect(page.locator(".tile .name")).toHaveText(["Crypt", "Paper vault", "Library"]);
  await expect(page.locator(".chip")).toHaveText([
    /^Too damp/,
    "No reading for 3 days",
    "In limits",
  ]);
  await expect(tile(page, "Crypt")).toContainText(/81\.0\s+% · 12\.4.°C.*1 hour ago/s);
  await expect(tile(page, "Crypt").locator("[data-part=limits]")).toContainText(/60.%40.%/);
  await expect(
    page.getByText(
      "limits are Bizot. How old a reading is goes by this device’s clock (Europe/London).",
    ),
  ).toBeVisible();
  await expect(page.getByText("Call Conservation.")).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(site.requests.filter((file) => !/favicon/.test(file)).sort()).toEqual(
    [...Object.keys(files), "host.html", "wetbulb-board.js"].sort(),
  );
  expect(
    await page.evaluate(async () => [
      window.violations,
      localStorage.length,
      sessionStorage.length,
      document.cookie,
      await indexedDB.databases(),
      await caches.keys(),
    ]),
  ).toEqual([[], 0, 0, "", [], []]);
});

test("a file changes, vanishes, is half written, becomes a login page and goes stale, beside one that is fine", async ({
  page,
  host,
}) => {
  const site = await show(page, host, { "Hall.csv": log(20, 55.2), "Store.csv": log(20, 50) });
  await expect(verdict(page, "Hall")).toHaveText("In limits");
  for (const [text, expected] of [
    [log(20, 31), "Too dry"],
    [undefined, "File is missing"],
    [log(20, 55.2).slice(0, -4), "File is half written"],
    ["", "File is half written"],
    ["<!doctype html><form>Sign in</form>", "Got a login page, not the file"],
    [log(20, 55.2).trimEnd(), "In limits"],
    [`${log(20, 55.2)}${iso(now)},0.0,0.0\n`, "Check the logger"],
    ["Hello, world\n", "File cannot be read"],
    [log(20, 55.2, { until: now + 9 * hour }), "Dated in the future"],
    [log(20, 55.2), "In limits"],
  ]) {
    await settled(page);
    site.pages["Hall.csv"] = text;
    await later(page, "05:31");
    await expect(verdict(page, "Hall")).toHaveText(expected);
    await expect(verdict(page, "Store")).toHaveText("In limits");
    await expect(page.locator(".tile")).toHaveCount(2);
  }
  await later(page, 48 * hour);
  await expect(page.locator(".chip")).toHaveText([
    "No reading for 2 days",
    "No reading for 2 days",
  ]);
  site.stop();
  await later(page, "05:31");
  await expect(verdict(page, "Hall")).toHaveText("File could not be fetched");
});

test("it asks for nothing while it is hidden, and at once when it is seen again", async ({
  page,
  host,
}) => {
  const site = await show(page, host, { "Hall.csv": log(20, 50) });
  const asked = () => site.requests.filter((file) => file === "Hall.csv").length;
  const hideTab = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  const hideElement = (hidden) =>
    page
      .locator("main")
      .evaluate((main, value) => void Object.assign(main, { hidden: value }), hidden);
  for (const [round, hide] of [hideTab, hideElement].entries()) {
    await settled(page);
    await hide(true);
    await page.clock.runFor("20:00");
    expect(asked()).toBe(round + 1);
    await hide(false);
    await expect.poll(asked).toBe(round + 2);
  }
});

test("ages follow the zone that is set, and a file in UTC is moved to it", async ({
  page,
  host,
}) => {
  const inUtc = { stamp: (time) => new Date(time).toISOString() };
  const files = {
    "Local.csv": log(20, 50, { until: now + 7 * hour }),
    "Utc.csv": log(20, 50, inUtc),
  };
  await show(
    page,
    host,
    files,
    'limits="bizot" time-zone="Asia/Tokyo" max-age="1.5" refresh="0" units="us"',
  );
  await expect(verdict(page, "Local")).toHaveText("No reading for 2 hours");
  await expect(tile(page, "Utc")).toContainText(/68\.0.°F.*In limits.*1 hour ago/s);
  await expect(
    page.getByText("How old a reading is goes by the time in Asia/Tokyo."),
  ).toBeVisible();
  await expect(page.getByText(/“refresh” attribute was not used/)).toBeVisible();
  await page
    .locator("wetbulb-board")
    .evaluate((board) => Object.assign(board, { maxAge: 3, language: "de-DE" }) && 0);
  await expect(tile(page, "Local")).toContainText(/50,0.*vor 2 Stunden/s);
});

test("another origin is not asked, and a refusal is a login", async ({ page, host }) => {
  const admits = ({ url }) => !url.endsWith("Vault.csv");
  await show(page, host, { "Vault.csv": "", "http://127.0.0.1:1/Far.csv": "" }, "", { admits });
  await expect(page.locator(".chip")).toHaveText([
    "Got a login page, not the file",
    "File is on another site",
  ]);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test("a room's temperature and RH may come as two files", async ({ page, host }) => {
  const column = (index) => log(20, 66).replace(/^([^,]*),(.*),(.*)$/gm, `$1,$${index}`);
  await show(page, host, { "Hall temperature.csv": column(2), "Hall humidity.csv": column(3) });
  await expect(page.locator(".tile")).toHaveText([/Hall.*66\.0\s+% · 20\.0.°C.*Too damp/s]);
});

test("rooms are published, and the board reads a live file by their recipe and limits", async ({
  page,
  host,
}) => {
  // Within the first twelve days of a month, day and month could be swapped.
  const dayFirst = (time) => iso(time).replace(/(\d+)-(\d+)-(\d+)/, "$3/$2/$1");
  const oneDay = (humidity, day) =>
    log(20, humidity, { until: Date.UTC(2026, 0, day, 11), stamp: dayFirst, rows: 10 });
  await open(
    page,
    "view=records&limits=own&maxHumidity=55&limitsName=Loans&institution=Secret museum",
  );
  await walkFirstRound(page, { Cloakroom: [20, 15] });
  await toRooms(page);
  await chooseLogs(page, { "Crypt.csv": oneDay(50, 3) });
  await button(page, "That is right").click();
  await button(page, "Add").click();
  await page.locator(".files").waitFor({ state: "detached" });
  await toRooms(page);
  await addLogs(page, {
    "Secret store.csv": log(15, 40),
    "Library.csv": log(19, 50, { until: Date.UTC(2026, 0, 5, 9) }),
  });
  await toRooms(page);
  await chooseFromMore(page, "Publish for a board");
  await page.getByLabel("Secret store").uncheck();
  const published = String(await download(page, button(page, "Publish 3 rooms")));
  expect(published).not.toMatch(/Secret|Monday/);
  expect(published.length).toBeLessThan(6000);

  const site = await show(page, host, { "crypt.csv": oneDay(58, 5) });
  await page.clock.setSystemTime(Date.UTC(2026, 0, 5, 12));
  await expect(page.locator(".chip")).toHaveText(["Unsure how to read the file"]);
  site.pages["wetbulb-board.json"] = published;
  site.pages["host.html"] = manual.match(/```html\n(.*?)```/s)[1];
  await page.reload();
  await expect(tile(page, "Crypt")).toContainText(/58\.0.*Too damp.*1 hour ago/s);
  await expect(verdict(page, "Library")).toHaveText("In limits");
  await expect(tile(page, "Cloakroom")).toContainText("58.6");
  await expect(page.getByText("the limits are Loans.")).toBeVisible();
  await settled(page);
  site.pages["wetbulb-board.json"] = published.slice(0, 500);
  await later(page, "05:31");
  await expect(verdict(page, "wetbulb-board")).toHaveText("File is half written");
  await expect(verdict(page, "Crypt")).toHaveText("Too damp");
});

test("one room's temperature is never paired with another's RH", async ({ page, host }) => {
  const column = (index) => log(20, 50).replace(/^([^,]*),(.*),(.*)$/gm, `$1,$${index}`);
  await show(page, host, { "Crypt temperature.csv": column(2), "Library humidity.csv": column(3) });
  await expect(page.locator(".chip")).toHaveText(["No RH reading", "No temperature reading"]);
});
