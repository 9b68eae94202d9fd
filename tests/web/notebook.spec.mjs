import { asFiles, button, download, expect, field, menu, open, test, unfold } from "./support.mjs";

const entries = (page) => page.locator(".entries > li");
const stored = (page) =>
  page.evaluate(() =>
    Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.includes("notebook"))),
  );
const importFile = (page, text) =>
  page
    .locator("wetbulb-notebook input[type=file]")
    .setInputFiles(asFiles({ "notebook.csv": text }));

async function save(page, place, note = "") {
  await button(page, "Measure").click();
  if (!(await field(page, "Note").isVisible())) await page.locator(".save-row summary").click();
  await page.getByLabel("Place", { exact: true }).fill(place);
  await field(page, "Note").fill(note);
  await button(page, "Save reading").click();
  await button(page, "Records").click();
}

test("one tap saves what was typed, with its own pressure and instrument, past a restart", async ({
  page,
}) => {
  await page.addInitScript(() =>
    Object.assign(navigator.storage ?? {}, {
      persist: async () => sessionStorage.setItem("asked", "yes"),
    }),
  );
  await open(page, "method=karp&pressure=76300");
  await button(page, "Save reading").click();
  await expect(page.getByText("Saved in Records")).toBeVisible();
  expect(await page.evaluate(() => sessionStorage.getItem("asked"))).toBe("yes");
  await page.goto("about:blank");
  await open(page, "view=records&units=us");
  await expect(entries(page)).toHaveText([/68\.0.°F · 62\.2.%.*Wet bulb 59.°F.*Karp/s]);
});

test("entries are seen per place, edited, and deleted with undo", async ({ page }) => {
  await open(page);
  await save(page, "Attic", "<img src=x>");
  await save(page, "Cellar");
  await menu(page, "Show").selectOption("Attic");
  await expect(entries(page)).toHaveText([/<img src=x>/]);
  await page.getByRole("button", { name: /^Edit/ }).click();
  await field(page, "Wet bulb").fill("25");
  await expect(button(page, "Keep changes")).toBeDisabled();
  await field(page, "Wet bulb").fill("20");
  await button(page, "Keep changes").click();
  await page.getByRole("button", { name: /^Delete/ }).click();
  await expect(entries(page)).toHaveText([/Cellar/]);
  await expect(button(page, "Undo")).toBeFocused();
  await button(page, "Undo").click();
  await expect(entries(page)).toHaveText([/Attic.*100\.0/s]);
  await button(page, "Measure").click();
  await expect(page.locator("#places option")).toHaveCount(2);
});

test("an export comes back whole and only once, and its notes stay text", async ({ page }) => {
  await open(page, "altitude=1500");
  await save(page, 'Dépôt; "A", 1', "=1+1");
  await save(page, "'Attic", "-5 today");
  const before = await stored(page);
  const csv = String(await download(page, button(page, "Export CSV")));
  expect(csv).toContain(`"'=1+1"`);
  await importFile(page, csv);
  await expect(page.getByText("0 readings imported; 2 already here")).toBeVisible();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await button(page, "Records").click();
  await importFile(page, `${csv.replaceAll(",1500,", ',"1,500",')}broken,row\r\n`);
  await expect(page.getByText("Row 3 was not imported")).toBeVisible();
  expect(await stored(page)).toEqual(before);
});

test("negative readings come back from a spreadsheet's accounting formats", async ({ page }) => {
  await open(page, "dryBulb=-5.5&wetBulb=-7.25");
  await save(page, "Freezer", "");
  const csv = String(await download(page, button(page, "Export CSV")));
  await importFile(page, csv.replace("dryBulb,-5.5,wetBulb,-7.25", "dryBulb,(5.5),wetBulb,7.25-"));
  expect(csv).toContain("dryBulb,-5.5,wetBulb,-7.25");
  await expect(page.getByText("0 readings imported; 1 already here")).toBeVisible();
});

test("two tabs lose nothing of each other's", async ({ page, context, host }) => {
  const { url } = await host();
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(`${url}wetbulb.html`);
  await save(page, "Attic");
  await save(other, "Cellar");
  await expect(entries(page)).toHaveCount(2);
  for (const tab of [page, other]) await tab.getByRole("button", { name: /^Edit Attic/ }).click();
  for (const [tab, note] of [
    [page, "first"],
    [other, "second"],
  ]) {
    await field(tab, "Note").fill(note);
    await button(tab, "Keep changes").click();
    await expect.poll(async () => JSON.stringify(await stored(other))).toContain(note);
  }
  await expect(entries(page)).toHaveCount(3);
});

test("format 1 opens whole, and what cannot be read is kept for rescue", async ({ page }) => {
  const kept = {
    "wetbulb.notebook.ra":
      '{"version":1,"id":"ra","revision":0,"time":"2026-03-02T14:05:00+01:00","place":"Attic","note":"","inputs":{"first":"dryBulb","firstValue":20,"second":"wetBulb","secondValue":15,"pressureFrom":"altitude","altitude":0,"pressure":101325,"seaLevelPressure":101325,"method":"reference","instrument":"screen","coefficient":0.00066,"airSpeed":3,"bulbRadius":0.003,"bulb":"","saturationOver":"","thermometerUncertainty":0.2,"hygrometerUncertainty":2}}',
    "wetbulb.notebook.rb": '{"version":1,"id":"rb","pla',
    "wetbulb.notebook.rc": '{"version":2}',
  };
  await page.addInitScript((items) => Object.assign(localStorage, items), kept);
  await open(page);
  await save(page, "Cellar");
  await expect(entries(page).last()).toHaveText(/55\.7.*2 Mar 2026, 14:05/s);
  expect(
    Object.keys(JSON.parse(await download(page, button(page, "Save them as a file")))),
  ).toHaveLength(2);
  expect(await stored(page)).toMatchObject(kept);
});

test("a failure to save is told at once, and the note stays", async ({ page }) => {
  await open(page);
  await page.evaluate(
    () =>
      Object.assign(Storage.prototype, {
        setItem: () => {
          throw new DOMException("", "QuotaExceededError");
        },
      }) && 0,
  );
  await unfold(page, "Place and note");
  await field(page, "Note").fill("Leak");
  await button(page, "Save reading").click();
  await expect(page.getByText("Not saved")).toBeVisible();
  await expect(field(page, "Note")).toHaveValue("Leak");
});

test("a double click saves once, and two like entries both survive an export", async ({ page }) => {
  await page.clock.setFixedTime(new Date("2026-03-02T14:05:00Z"));
  await open(page);
  await button(page, "Save reading").dblclick();
  await button(page, "Save reading").click();
  await button(page, "Records").click();
  const csv = String(await download(page, button(page, "Export CSV")));
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await button(page, "Records").click();
  await importFile(page, csv);
  await expect(entries(page)).toHaveCount(2);
});
