// The main thread's time for a keystroke and for a step of a drag: script, layout and paint.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { phone, slowDown } from "./opening.mjs";

const steps = 60;

async function msForEach(session, step) {
  await session.send("Performance.enable");
  const busy = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "TaskDuration",
    ).value;
  const before = await busy();
  for (let i = 0; i < steps; i++) await step(i);
  return (1000 * ((await busy()) - before)) / steps;
}

async function typeInto(browser, url) {
  const page = await browser.newPage(phone);
  await page.goto(url);
  await page.waitForTimeout(1000);
  // The notice of the link's altitude would push the chart out of sight.
  for (const dismiss of await page.getByRole("button", { name: "Dismiss" }).all())
    await dismiss.click();
  await page.getByRole("textbox", { name: "Wet bulb" }).fill("14.");
  const session = await slowDown(page);
  const keys = (delay) =>
    msForEach(session, (i) =>
      page.keyboard.press(i % 2 ? "Backspace" : String(1 + (i % 9)), { delay }),
    );
  // The chart's point waits for a pause in the typing, and so is drawn only for the slow keys.
  return { page, session, quick: await keys(100), slow: await keys(300) };
}

export async function measureTyping(browser, show) {
  writeFileSync(
    "build/bench/echo.html",
    '<!doctype html><input aria-label="Wet bulb" oninput="echo.textContent = value"><p id="echo"></p>',
  );
  const echo = await typeInto(browser, pathToFileURL("build/bench/echo.html").href);
  await echo.page.close();
  const link = "#dryBulb=20&wetBulb=15&altitude=430&limits=bizot&v=1";
  const { page, session, ...ours } = await typeInto(
    browser,
    pathToFileURL("dist/wetbulb.html").href + link,
  );
  for (const [pace, name] of [
    ["quick", "in a run of keys"],
    ["slow", "by itself, with the chart"],
  ])
    show(
      `A keystroke ${name}, likewise`,
      `${ours[pace].toFixed(1)} ms, ${(ours[pace] / echo[pace]).toFixed(1)} times an echo's ${echo[pace].toFixed(1)}`,
    );

  await page.locator(".layers").scrollIntoViewIfNeeded();
  const { x, y } = await page.locator(".handle").boundingBox();
  await page.mouse.move(x + 22, y + 22);
  await page.mouse.down();
  const drag = await msForEach(session, async (i) => {
    await page.mouse.move(x + 30 + 40 * Math.sin(i / 5), y + 40 + 30 * Math.cos(i / 7));
    await page.waitForTimeout(50);
  });
  show("A step of a drag, likewise", `${drag.toFixed(1)} ms`);
  await page.close();
}
