// Rooms with a large building's records, through the page's own controls.
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { findProgram, programs } from "../../web/tools/programs.mjs";
import { addLogs, button, chooseFromMore, open, openRoom } from "../web/support.mjs";
import { simulatedLog } from "./simulated-log.mjs";

const link = "view=records&limits=ashrae-aa";
const folder = "build/bench/rooms";
const patience = 600_000;

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;
const listed = (page, count) =>
  page
    .locator(".room-lines li[aria-busy=false]")
    .nth(count - 1)
    .waitFor();

/** On disk, as a user's is: a private window keeps IndexedDB in memory. */
async function newDevice(browser, name) {
  const context = await browser.browserType().launchPersistentContext(`${folder}/${name}`, {
    executablePath: findProgram(programs.chromium),
    viewport: { width: 1280, height: 800 },
  });
  context.setDefaultTimeout(patience);
  const page = await context.newPage();
  await open(page, link);
  return page;
}

/** The most memory that the page's process had in use during `work`, in MB. It needs Linux's /proc. */
async function peakMemory(page, work) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const inUse = ({ id }) => {
    try {
      return Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmRSS:\s*(\d+)/)[1]) / 1000;
    } catch {
      return 0;
    }
  };
  const pages = processInfo.filter(({ type }) => type === "renderer");
  let peak = 0;
  const timer = setInterval(() => {
    peak = Math.max(peak, ...pages.map(inUse));
  }, 50);
  const time = await timed(work);
  clearInterval(timer);
  return `${seconds(time)}, ${peak.toFixed(0)} MB`;
}

/** From the start of a reload to the frame in which every room has its line. */
async function reloadTime(page, count) {
  await page.addInitScript((wanted) => {
    window.listed = new Promise((resolve) => {
      const look = () => {
        const lines = document
          .querySelector("wetbulb-calculator")
          ?.shadowRoot?.querySelectorAll("li[aria-busy=false]");
        requestAnimationFrame(lines?.length >= wanted ? () => resolve(performance.now()) : look);
      };
      look();
    });
  }, count);
  const times = [];
  for (let run = 0; run < 5; run++) {
    await page.reload();
    times.push(await page.evaluate(() => window.listed));
  }
  return times.sort((a, b) => a - b)[2];
}

async function measureMuseum(browser, show) {
  const loggers = 50;
  const text = simulatedLog(3 * 365 * 144, 10);
  const page = await newDevice(browser, "first");
  // Ten at a time, since the reader takes 100 MB. Their serial numbers keep them apart.
  for (let first = 1; first <= loggers; first += 10) {
    const paths = Array.from({ length: 10 }, (_, i) => `${folder}/Room ${first + i}.csv`);
    for (const [i, path] of paths.entries()) {
      const ownFirstRow = text.replace(",20.00,", `,20.${first + i + 10},`);
      writeFileSync(path, `Serial number: ${10000 + first + i}\n${ownFirstRow}`);
    }
    await page.locator("input[type=file]").setInputFiles(paths);
    await button(page, "Add").click();
    await listed(page, first + 9);
  }
  await page.waitForTimeout(1000);
  show(
    "Rooms after a reload: 50 loggers, 3 years, 10 min",
    `${(await reloadTime(page, loggers)).toFixed(0)} ms`,
  );

  const path = `${folder}/backup.zip`;
  const backUp = async () => {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      chooseFromMore(page, "Back up"),
    ]);
    await file.saveAs(path);
  };
  show("Their backup, made and read back", await peakMemory(page, backUp));
  show("Its size", `${(statSync(path).size / 1e6).toFixed(0)} MB`);
  await page.context().close();

  const other = await newDevice(browser, "second");
  const restore = async () => {
    await other.locator("input[type=file]").setInputFiles(path);
    await button(other, "Restore").click();
    await listed(other, loggers);
  };
  show("Restored on another device, until all are listed", await peakMemory(other, restore));
  await other.context().close();
}

async function measureManySensors(browser, show) {
  for (const count of [250, 500, 1000]) {
    const rows = Array.from({ length: 96 * count }, (_, i) => {
      const time = new Date(Date.UTC(2024, 0, 1, Math.floor(i / count))).toISOString().slice(0, 16);
      return `${time},Case ${i % count},${20 + (i % 7) / 10},${40 + (i % 23)}`;
    });
    const page = await newDevice(browser, `sensors-${count}`);
    const add = async () => {
      await addLogs(page, { "all.csv": ["Time,Room,Temperature (°C),RH (%)", ...rows].join("\n") });
      await listed(page, count);
    };
    show(`${count} sensors of 96 rows: read, added and listed`, seconds(await timed(add)));
    await page.context().close();
  }
}

async function measureZoom(browser, show) {
  const page = await newDevice(browser, "zoom");
  await addLogs(page, { "Hall.csv": simulatedLog(366 * 96, 15) });
  const zooms = [];
  for (let step = 0; step < 11; step++) {
    await page.waitForTimeout(1000);
    await button(page, step % 2 ? "Zoom out" : "Zoom in").evaluate((zoom) => {
      const graph = zoom.getRootNode().querySelector(".graphs svg");
      const start = performance.now();
      zoom.click();
      window.redrawn = new Promise((resolve) => {
        const look = () =>
          graph.isConnected ? requestAnimationFrame(look) : resolve(performance.now() - start);
        look();
      });
    });
    zooms.push(await page.evaluate(() => window.redrawn));
  }
  show("A zoom redrawn, median of 11", `${zooms.sort((a, b) => a - b)[5].toFixed(0)} ms`);
  await page.context().close();
}

async function measureWhatIf(browser, show) {
  const page = await newDevice(browser, "what-if");
  const year = simulatedLog(366 * 96, 15);
  const names = Array.from({ length: 20 }, (_, room) => `Room ${room + 1}.csv`);
  await addLogs(page, Object.fromEntries(names.map((name) => [name, year])));
  const rated = () => page.locator(".room-lines li .ratings").nth(19).waitFor();
  await rated();
  await page.locator(".judged-by summary").click();
  const began = performance.now();
  await page.getByLabel("Limits", { exact: true }).selectOption("ashrae-a1");
  await page.locator(".room-lines li[aria-busy=true]").first().waitFor();
  await rated();
  await page.locator(".room-lines li[aria-busy=true]").first().waitFor({ state: "detached" });
  show(
    "20 rooms of a year at 15 minutes, rated",
    `${((performance.now() - began) / 1000).toFixed(1)} s`,
  );

  await page.keyboard.press("Escape");
  await openRoom(page, "Room 1", "What if");
  await page.locator(".results svg").first().waitFor();
  const steps = [];
  for (let step = 0; step < 11; step++) {
    await page.waitForTimeout(500);
    const redrawn = (slider) => {
      const graph = slider.getRootNode().querySelector(".results svg");
      const start = performance.now();
      slider.stepDown();
      slider.dispatchEvent(new Event("input"));
      return new Promise((resolve) => {
        const look = () =>
          graph.isConnected ? requestAnimationFrame(look) : resolve(performance.now() - start);
        look();
      });
    };
    steps.push(await page.locator(".setting [type=range]").evaluate(redrawn));
  }
  show("A what-if redrawn, median of 11", `${steps.sort((a, b) => a - b)[5].toFixed(0)} ms`);
  await page.context().close();
}

export async function measureRecords(browser, show) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const measure of [measureManySensors, measureMuseum, measureZoom, measureWhatIf])
    await measure(browser, show);
  rmSync(folder, { recursive: true });
}
