// How soon the first result is painted, and how much is fetched for it.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../web/server.mjs";

export const phone = { viewport: { width: 360, height: 640 }, locale: "en-GB" };

export async function slowDown(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  return session;
}

/** Runs in the page. A message posted in a frame's callback arrives when that frame is painted. */
function noteFirstResult() {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => Object.assign(window, { firstResult: performance.now() });
  const shown = () => {
    window.resultAt = performance.now();
    requestAnimationFrame(() => port2.postMessage(""));
  };
  addEventListener("wetbulb-change", shown, { once: true });
}

async function timeOpening(context, url) {
  const page = await context.newPage();
  // Lets the last tab's process end and this one's start, which is not the page's work.
  await page.waitForTimeout(700);
  await slowDown(page);
  await page.addInitScript(noteFirstResult);
  await page.goto(url);
  const time = await page.waitForFunction(() => window.firstResult, null, { polling: 500 });
  const ms = await time.jsonValue();
  await page.close();
  return ms;
}

async function fetchedFirst(browser, site) {
  const page = await browser.newPage({ ...phone, locale: "de-DE", serviceWorkers: "block" });
  await page.addInitScript(noteFirstResult);
  await page.goto(`${site.url}site/`);
  await page.waitForFunction(() => window.firstResult);
  const addresses = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ startTime }) => startTime < window.resultAt)
      .map(({ name }) => name),
  );
  await page.close();
  const files = [
    "index.html",
    ...addresses.map((address) => new URL(address).pathname.split("/").pop()),
  ];
  return files.reduce(
    (sum, file) => sum + gzipSync(readFileSync(`dist/site/${file}`), { level: 9 }).length,
    0,
  );
}

export async function measureOpening(browser, show) {
  const empty =
    '<!doctype html><p>58.6</p><script>dispatchEvent(new Event("wetbulb-change"))</script>';
  writeFileSync("build/bench/empty.html", empty);
  const site = await serve({ pages: { "empty.html": empty } });
  const context = await browser.newContext(phone);
  const installer = await context.newPage();
  await installer.goto(`${site.url}site/`);
  await installer.getByText(/^Ready to work offline/).waitFor();
  await installer.close();
  const pairs = {
    "The installed site": [`${site.url}site/`, `${site.url}empty.html`],
    "The single file": ["dist/wetbulb.html", "build/bench/empty.html"].map(
      (file) => pathToFileURL(file).href,
    ),
  };
  for (const [name, urls] of Object.entries(pairs)) {
    const times = [[], []];
    for (let run = 0; run < 7; run++)
      for (const [i, url] of urls.entries()) times[i].push(await timeOpening(context, url));
    const [full, bare] = times.map((all) => all.sort((a, b) => a - b)[3]);
    show(
      `${name} to its first result, CPU slowed 4 times`,
      `${full.toFixed(0)} ms, ${(full / bare).toFixed(1)} times an empty page's ${bare.toFixed(0)}`,
    );
  }
  await context.close();
  show(
    "Fetched before the first result, in German, gzipped",
    `${((await fetchedFirst(browser, site)) / 1000).toFixed(1)} kB`,
  );
  site.stop();
}
