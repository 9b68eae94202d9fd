import { load } from "../../dist/wetbulb.mjs";
import {
  button,
  download,
  expect,
  field,
  labelFaults,
  menu,
  open,
  result,
  test,
  unfold,
} from "./support.mjs";

async function handleCentre(page) {
  await page.locator(".handle").scrollIntoViewIfNeeded();
  const box = await page.locator(".handle").boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

for (const width of [320, 360, 520, 800, 1200, 1600]) {
  test(`no label is small, cut off or over another at ${width} px`, async ({ page }) => {
    const wb = await load();
    const points = ["Gallery 4, north wall", "WWWWWWWW", "収蔵庫 🖼", "x".repeat(300)].map(
      (label, i) => ({ label, relativeHumidity: 20 + i }),
    );
    for (const layout of ["carrier", "mollier"]) {
      for (const units of ["si", "us"]) {
        for (const [dryBulb, pressure] of [
          [-55, 200000],
          [-25, 101325],
          [2, 76300],
          [20, 101325],
          [55, 60000],
          [90, 101325],
        ]) {
          for (const lines of [undefined, wb.catalog.chartLines]) {
            const spec = {
              ...{ width, height: Math.max(300, width * 0.65), layout, units, pressure, lines },
              reading: { dryBulb, relativeHumidity: 45 },
              points: points.map((point) => ({ ...point, dryBulb })),
              zones: [{ dryBulb: [16, 25], relativeHumidity: [40, 60], label: "Limits" }],
            };
            const body = page.locator("body");
            await body.evaluate(
              (node, svg) => Object.assign(node, { innerHTML: svg }) && 0,
              wb.chart(spec),
            );
            expect(await body.evaluate(labelFaults), JSON.stringify(spec)).toEqual([]);
          }
        }
      }
    }
  });
}

test("dragging moves the fields, stops at saturation and redraws only the moving layer", async ({
  page,
}) => {
  await open(page);
  const start = await handleCentre(page);
  const base = await page.locator(".base svg").elementHandle();
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 40, start.y + 30, { steps: 4 });
  expect(Number(await field(page, "Dry bulb").inputValue())).toBeGreaterThan(22);
  expect(Number(await result(page).textContent())).toBeLessThan(45);
  await page.mouse.move(start.x - 100, start.y - 80, { steps: 4 });
  await expect(result(page)).toHaveText("100.0");
  await expect(field(page, "Wet bulb")).toHaveValue(await field(page, "Dry bulb").inputValue());
  expect(await base.evaluate((svg) => svg.isConnected)).toBe(true);
  await page.mouse.up();
});

test("arrow keys move the point", async ({ page }) => {
  await open(page);
  for (let i = 0; i < 3; i++) await page.locator(".handle").press("ArrowUp");
  await expect(field(page, "Dry bulb")).toHaveValue("20");
  expect(Number(await result(page).textContent())).toBeGreaterThan(62);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, isMobile: true });
  async function swipe(page, { x, y }, [dx, dy], { holding = false } = {}) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    if (holding) await page.locator(".handle.held").waitFor();
    for (let i = 1; i <= 6; i++)
      await touch("touchMove", { x: x + (dx * i) / 6, y: y + (dy * i) / 6 });
    await touch("touchEnd");
  }

  test("a swipe that starts on the point scrolls the page, and spoils no reading", async ({
    page,
  }) => {
    await open(page, "dryBulb=21.3&wetBulb=15.2");
    const start = await handleCentre(page);
    const scrolled = await page.evaluate(() => scrollY);
    await swipe(page, start, [0, -150]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled + 50);
    await expect(field(page, "Dry bulb")).toHaveValue("21.3");
    await expect(field(page, "Wet bulb")).toHaveValue("15.2");
  });

  test("a held point drags, and two drags are undone to what was typed", async ({ page }) => {
    await open(page, "dryBulb=21.3&wetBulb=15.2");
    for (const step of [
      [30, 30],
      [-10, 20],
    ]) {
      const [before, start] = [await result(page).textContent(), await handleCentre(page)];
      await swipe(page, start, step, { holding: true });
      await expect(result(page)).not.toHaveText(before);
    }
    await button(page, "Back to what I typed").tap();
    await expect(field(page, "Dry bulb")).toHaveValue("21.3");
    await expect(field(page, "Wet bulb")).toHaveValue("15.2");
    await expect(button(page, "Back to what I typed")).toHaveCount(0);
  });
});

test("the range waits for typing to end, follows the state, and can be set", async ({ page }) => {
  await page.clock.install();
  await open(page, "dryBulb=20&relativeHumidity=50");
  const chart = page.locator("wetbulb-chart [role=img]").first();
  await expect(chart).toHaveAccessibleName(/from 0.°C to 30.°C/);
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, "Temperature").fill("-25");
  await page.clock.runFor(400);
  await expect(chart).toHaveAccessibleName(/from 0.°C to 30.°C.*off the chart/);
  await page.clock.resume();
  await expect(chart).toHaveAccessibleName(/from −4\d.°C to −1\d.°C/);
  await unfold(page, "Chart options");
  await menu(page, "Range").selectOption("fixed");
  await field(page, "Coldest").fill("50");
  await expect(field(page, "Warmest")).toHaveAccessibleDescription(/below the upper/);
  await field(page, "Coldest").fill("-30");
  await page.getByLabel("Enthalpy lines").check();
  await menu(page, "Layout").selectOption("mollier");
  await expect(chart).toHaveAccessibleName(/Mollier chart from −30.°C to 40.°C/);
  expect(await page.locator(".base [data-part=enthalpy]").count()).toBeGreaterThan(2);
});

test("the chart and the table are saved, and each prints on one sheet", async ({ page }) => {
  await open(page, "instrument=sling&units=us");
  await unfold(page, "Save or print");
  const svg = String(await download(page, button(page, "Save SVG")));
  expect(
    await page.evaluate(
      (text) => new DOMParser().parseFromString(text, "image/svg+xml").querySelector("parsererror"),
      svg,
    ),
  ).toBeNull();
  expect(svg).toContain("Sling psychrometer");
  await unfold(page, "Save or print");
  const png = await download(page, button(page, "Save PNG"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.length > 50000]).toEqual([
    "PNG",
    2000,
    true,
  ]);
  await unfold(page, "Save or print");
  const csv = String(await download(page, button(page, "Save table as CSV")));
  expect(Math.round(csv.match(/^68,.*/m)[0].split(",")[6])).toBe(71);

  await page.evaluate(() => Object.assign(window, { print: () => {} }) && 0);
  for (const [name, part] of [
    ["Print chart", "svg"],
    ["Print table", "table"],
  ]) {
    await unfold(page, "Save or print");
    await button(page, name).click();
    await expect(page.locator(`.sheet ${part}`)).toBeAttached();
    for (const format of ["A4", "Letter"])
      expect((await page.pdf({ format })).toString("latin1")).toContain("/Count 1\n");
  }
});
