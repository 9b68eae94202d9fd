// The main thread's time for a keystroke and for a step of a drag: script, layout and paint.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { phone, slowDown } from "./opening.mjs";

const steps = 100;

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
  // A quick typist: each key is drawn before the next comes.
  const keystroke = await msForEach(session, (i) =>
    page.keyboard.press(i % 2 ? "Backspace" : String(1 + (i % 9)), { delay: 100 }),
  );
  return { page, session, keystroke };
}

export async function measureTyping(browser, show) {
  writeFileSync(
    "build/bench/echo.html",
    '<!doctype html><input aria-label="Wet bulb" oninput="echo.textContent = value"><p id="echo"></p>',
  );
  const echo = await typeInto(browser, pathToFileURL("build/bench/echo.html").href);
  await echo.page.close();
  const link = "#dryBulb=20&wetBulb=15&altitude=430&limits=bizot&v=1";
  const { page, session, keystroke } = await typeInto(
    browser,
    pathToFileURL("dist/wetbulb.html").href + link,
  );
  show(
    "A keystroke, with limits and an altitude, likewise",
    `${keystroke.toFixed(1)} ms, ${(keystroke / echo.keystroke).toFixed(1)} times an echo's ${echo.keystroke.toFixed(1)}`,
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
