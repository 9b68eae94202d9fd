import {
  accessibilityFaults,
  button,
  drawn,
  expect,
  field,
  open,
  result,
  test,
  unfold,
} from "./support.mjs";

/** Runs in the page: text on the stage that is too small or off the screen, and boxes that overflow. */
function stageFaults(stage) {
  const faults = [];
  if (document.documentElement.scrollHeight > innerHeight) faults.push("the page scrolls");
  for (const node of stage.querySelectorAll("*")) {
    const box = node.getBoundingClientRect();
    if (box.width <= 1 || node.closest("option, title, desc")) continue;
    const style = getComputedStyle(node);
    const overflows =
      node.scrollHeight > node.clientHeight + 1 || node.scrollWidth > node.clientWidth + 1;
    if (node instanceof HTMLElement && style.overflow !== "visible" && overflows)
      faults.push(`overflows: ${node.localName}.${node.className}`);
    const hasText = [...node.childNodes].some(
      (child) => child.data?.trim() && child.nodeType === Node.TEXT_NODE,
    );
    if (!hasText && !node.matches("input:not([type=range]), select")) continue;
    const size =
      Number.parseFloat(style.fontSize) *
      Math.hypot(node.getScreenCTM?.().a ?? 1, node.getScreenCTM?.().b ?? 0);
    const isScript = node.closest(":is(msub, msup) > :not(:first-child), sub, sup");
    if (size < innerHeight / 40 - 0.01 && !isScript) faults.push(`small: ${node.textContent}`);
    if (box.right > innerWidth || box.bottom > innerHeight || box.left < 0 || box.top < 0)
      faults.push(`off the screen: ${node.textContent}`);
  }
  return faults.slice(0, 5);
}

const topics = ["laboratory", "data", "working", "compare", "exercises"];

for (const [width, height] of [
  [1280, 720],
  [1920, 1080],
])
  for (const link of [
    "view=measure",
    "view=plan&question=process&processSteps=temperature:9;temperature:20",
    ...topics.map((topic) => `view=learn&topic=${topic}`),
  ])
    test(`${link} fills ${width}×${height}, large and unscrolled${width > 1280 ? " @slow" : ""}`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height });
      await open(page, `${link}&present=1`);
      const stage = page.locator("wetbulb-stage");
      for (let isLast = false; !isLast; await page.keyboard.press("PageDown")) {
        isLast = await button(page, "Next step").isDisabled();
        await drawn(page);
        await expect.poll(() => stage.evaluate(stageFaults), { timeout: 2000 }).toEqual([]);
      }
    });

const task = (page) => page.locator(".stage-task");
const projector = { width: 1280, height: 720 };
const classData =
  "dryBulb=22&wetBulb=17&labHumidity=50&labEmissivity=0.9&labRows=0.5 20 14.3%0A2 20 13.7%0A5 20 13.6&checks=,20,15,62";

for (const [index, name] of ["demonstration", "practical", "experiment", "processes"].entries())
  test(`the ${name} lesson is walked by Page Down alone, in full screen, and keeps the class's data`, async ({
    page,
  }) => {
    await page.setViewportSize(projector);
    await open(page, `view=learn&topic=lessons&${classData}`);
    const card = page.locator(".lesson").nth(index);
    await card.waitFor();
    const tasks = await card.locator("li").allTextContents();
    await button(card, "Start").click();
    await button(page, "Full screen").click();
    const seen = [];
    for (let isLast = false; !isLast; await page.keyboard.press("PageDown")) {
      await drawn(page);
      isLast = await button(page, "Next step").isDisabled();
      seen.push(await task(page).textContent());
      await expect.poll(() => page.locator("wetbulb-stage").evaluate(stageFaults)).toEqual([]);
      expect(await page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
    }
    expect([...new Set(seen)].map((text) => text.trim())).toEqual(tasks.map((text) => text.trim()));
    await expect(button(page, "Hide the result")).toBeVisible();
    await button(page, "Leave").click();
    const now = new URLSearchParams(new URL(page.url()).hash.slice(1));
    for (const [key, value] of new URLSearchParams(classData)) expect(now.get(key)).toBe(value);
  });

test("a step opens as it describes, from either side, and a lesson goes on after a reload", async ({
  page,
}) => {
  await page.setViewportSize(projector);
  await open(page, "view=learn&topic=lessons&present=1&labHumidity=77");
  await field(page, "Wet bulb").fill("20");
  await expect(page.locator(".stage-body")).toHaveText("?");
  for (let i = 0; i < 2; i++) await page.keyboard.press("PageDown");
  await expect(page.getByText("1. Find the wet bulb")).toBeVisible();
  await expect(result(page)).toBeHidden();
  for (let i = 0; i < 3; i++) await page.keyboard.press("PageDown");
  await expect(result(page)).toHaveText("100.0");
  expect(await accessibilityFaults(page)).toEqual([]);
  for (let i = 0; i < 2; i++) await page.keyboard.press("PageDown");
  await expect(field(page, "Relative humidity")).toHaveValue("100");
  await field(page, "Relative humidity").fill("55");
  await page.keyboard.press("PageUp");
  await expect(page.getByText("1. Find the wet bulb")).toBeVisible();
  await expect(result(page)).toBeHidden();
  await expect(page).toHaveURL(/lessonStep=2.*labHumidity=77/);
  await page.reload();
  await expect(task(page)).toHaveText(/Trace the construction/);
  await page.keyboard.press("Escape");
  await expect(button(page, "Go on at step 2")).toBeVisible();
});

test("H hides the answer, and nothing that it is worked out from", async ({ page }) => {
  await page.setViewportSize(projector);
  const stage = page.locator("wetbulb-stage");
  await open(page, "view=learn&topic=working&present=1");
  await stage.waitFor();
  await page.keyboard.press("h");
  await expect(stage).not.toContainText("1377.2");
  await expect(stage.locator(".large math").last()).toContainText("101325");
  await open(page, "view=learn&topic=compare&present=1");
  await expect(page.getByRole("row", { name: "Corpart" })).toContainText("60.2");
  await page.keyboard.press(".");
  await expect(page.getByRole("row", { name: "Corpart" })).not.toContainText("60.2");
  await expect(stage).toContainText(/Wet bulb: 15/);
});

test("each lesson has a sheet of one page", async ({ page }) => {
  await page.addInitScript(() => Object.assign(window, { print: () => {} }) && 0);
  await open(page, "view=learn&topic=lessons");
  for (let i = 0; i < 4; i++) {
    await button(page, "Print the students’ sheet").nth(i).click();
    await expect(page.locator(".lesson-sheet tbody tr").first()).toBeAttached();
    const pdf = await page.pdf({ format: "Letter", margin: { top: "12mm", bottom: "12mm" } });
    expect(pdf.toString("latin1")).toContain("/Count 1\n");
  }
});

test("homework is printed with its key, and no link to it opens on a projector", async ({
  page,
}) => {
  await page.setViewportSize(projector);
  await page.addInitScript(() => Object.assign(window, { print: () => {} }) && 0);
  await open(page, "view=learn&topic=lessons&present=1&lessonStep=6&altitude=900");
  await field(page, "Set number").fill("");
  await button(page, "Print with a blank chart").click();
  await expect(page.locator(".worksheet h2").first()).toHaveText("Humidity exercises, set 0");
  await expect(page.locator(".worksheet .key li")).toHaveCount(6);
  await expect(page.locator(".worksheet > section:not(.key) svg")).toHaveCount(1);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".worksheet .key")).toHaveCSS("break-before", "page");
  await page.emulateMedia({ media: "screen" });
  await field(page, "Set number").fill("12");
  const link = await page.locator(".copy-field code").textContent();
  expect(new URL(link).hash).toBe(
    "#view=learn&topic=exercises&exerciseSeed=12&exerciseCourse=school&v=1",
  );
  await page.goto(link);
  await button(page, "Present").click();
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Solution of exercise 1")).toBeVisible();
  expect(page.url()).not.toContain("present");
});

test("a student is marked, given a hint, and shown the solution", async ({ page }) => {
  await open(page, "view=learn&topic=exercises&exerciseSeed=7");
  const card = page.locator("wetbulb-exercise").first();
  await expect(card.getByRole("textbox")).toBeInViewport({ ratio: 1 });
  await expect(card.getByText(/solution/i)).toHaveCount(0);
  await unfold(card, "A table to work with");
  await expect(card.getByRole("table")).toBeVisible();
  const key = await card.evaluate(({ exercise }) => exercise.answer);
  await card.getByRole("textbox").fill(String(Math.round(key) + 4));
  await page.keyboard.press("Enter");
  await expect(card.getByRole("status")).toContainText("too high");
  await card.getByRole("textbox").fill(String(Math.round(key) + 2));
  await page.keyboard.press("Enter");
  await expect(card.getByRole("status")).toContainText(/right/i);
  await page.reload();
  await expect(card.getByRole("textbox")).toHaveValue(String(Math.round(key) + 2));
  await expect(card.getByRole("status")).toContainText(/right/i);
  await unfold(card, /solution/i);
  await expect(card.locator("details[open] svg").first()).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
});
