// A board of 30 rooms, each with a live file of a year at 15 minutes.
import { serve } from "../web/server.mjs";
import { simulatedLog } from "./simulated-log.mjs";

const rooms = 30;

/** Runs in the page. */
function watchBoard() {
  let longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: "longtask" });
  window.shown = new Promise((resolve) => {
    const timer = setInterval(() => {
      const root = document.querySelector("wetbulb-board")?.shadowRoot;
      if (!root?.querySelector("ul[aria-busy=false] svg")) return;
      clearInterval(timer);
      const time = performance.now();
      setTimeout(() => resolve({ time, longest, tiles: root.querySelectorAll("svg").length }), 100);
    }, 20);
  });
}

export async function measureBoard(browser, show) {
  const year = Buffer.from(simulatedLog(365 * 96, 15));
  const files = Array.from({ length: rooms }, (_, i) => `Room-${i + 1}.csv`);
  const host = `<!doctype html><script src="wetbulb-board.js"></script><wetbulb-board limits="bizot" src="${files.join(" ")}"></wetbulb-board>`;
  const site = await serve({
    pages: { ...Object.fromEntries(files.map((name) => [name, year])), "host.html": host },
  });
  const runs = [];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(watchBoard);
    await page.goto(`${site.url}host.html`);
    runs.push(await page.evaluate(() => window.shown));
    await page.close();
  }
  site.stop();
  const { time, longest, tiles } = runs.sort((a, b) => a.time - b.time)[2];
  show(
    `A board of ${tiles} rooms of a year each`,
    `${(time / 1000).toFixed(1)} s, longest task ${longest.toFixed(0)} ms`,
  );
}
