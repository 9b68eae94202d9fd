import { readFileSync } from "node:fs";
import {
  asFiles,
  button,
  download,
  expect,
  field,
  menu,
  open,
  test,
  unfold,
  walkFirstRound,
} from "./support.mjs";

const entries = (page) => page.locator(".entries > li");
const stored = (page) =>
  page.evaluate(() =>
    Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.includes("notebook"))),
  );
const importFile = (page, text) =>
  page
    .locator("wetbulb-notebook input[type=file]")
    .setInputFiles(asFiles({ "notebook.csv": text }));

const fixture = (name) => readFileSync(`tests/data/format-1/${name}`, "utf8");
const backUp = async (page) => String(await download(page, button(page, "Backup of everything")));

async function startAfresh(page) {
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await open(page, "view=records");
}

async function editNote(page, note) {
  await page.getByRole("button", { name: /^Edit/ }).first().click();
  await field(page, "Note").fill(note);
  await button(page, "Keep changes").click();
}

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
  await open(page, "dryBulb=20&wetBulb=15");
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

test("a backup comes back whole and only once, and the table's notes stay text", async ({
  page,
}) => {
  await open(page, "dryBulb=20&wetBulb=15");
  await unfold(page, "Settings");
  await field(page, "Altitude").fill("1500");
  await walkFirstRound(page, { Hall: [20, 15] });
  await menu(page, "Show").selectOption("Hall");
  await unfold(page, "Name and limits");
  await menu(page, "Limits").selectOption("bizot");
  await button(page, "Measure").click();
  for (const name of ["Dry bulb", "Wet bulb"]) await field(page, name).fill("20");
  await save(page, 'Dépôt; "A", 1', "=1+1");
  expect(String(await download(page, button(page, "Table for people")))).toContain(`"'=1+1"`);
  const backup = await backUp(page);
  const everything = () => page.evaluate(() => ({ ...localStorage }));
  const before = await everything();
  await importFile(page, backup);
  await expect(page.getByText("0 readings imported; 2 already here")).toBeVisible();
  await startAfresh(page);
  await importFile(page, backup.slice(0, -20));
  await expect(page.getByText("This backup is damaged")).toBeVisible();
  await importFile(page, backup);
  await expect(page.getByText("settings are now in use")).toBeVisible();
  const withoutMarks = (items) => ({ ...items, "wetbulb.backedUp.entries": "" });
  expect(withoutMarks(await everything())).toEqual(withoutMarks(before));
  await expect(page.getByText("Every reading is in a backup")).toBeVisible();
});

test("an import takes a later edit, and keeps both where they were edited apart", async ({
  page,
}) => {
  await open(page, "dryBulb=20&wetBulb=15");
  await save(page, "Attic", "first");
  const original = await backUp(page);
  for (const note of ["elsewhere", "elsewhere again"]) await editNote(page, note);
  const elsewhere = await backUp(page);
  await startAfresh(page);
  await importFile(page, original);
  await importFile(page, elsewhere);
  await expect(entries(page)).toHaveText([/elsewhere again/]);
  await importFile(page, original);
  await expect(page.getByText("0 readings imported; 1 already here")).toBeVisible();

  await startAfresh(page);
  await importFile(page, original);
  await editNote(page, "here");
  await importFile(page, elsewhere);
  await expect(page.getByText("Both versions are kept")).toBeVisible();
  await importFile(page, elsewhere);
  await expect(page.getByText("0 readings imported; 1 already here")).toBeVisible();
  await expect(entries(page)).toHaveCount(2);
});

test("two edited copies of format 1 are both kept, whichever has more edits", async ({ page }) => {
  await open(page, "view=records");
  await importFile(page, fixture("notebook.csv"));
  await importFile(
    page,
    fixture("notebook.csv")
      .replace("Door open", "Door shut")
      .replace(/",1,1\r/, '",2,1\r'),
  );
  await expect(page.getByText("Both versions are kept")).toBeVisible();
  await expect(entries(page).filter({ hasText: /Door (open|shut)/ })).toHaveCount(2);
});

const released = [
  /Store 2.*45\.0/s,
  /Store 2.*62\.2.*Door open.*Karp/s,
  /'Freezer.*50\.[89].*-5 today/s,
  /Dépôt; "A", 1.*55\.7.*=1\+1.*Weather screen/s,
];

test("the settings, entries and link that release 1.0 wrote open whole, and stay as they are", async ({
  page,
}) => {
  const storage = JSON.parse(fixture("storage.json"));
  await page.addInitScript((items) => Object.assign(localStorage, items), storage);
  await open(page, "dryBulb=20&wetBulb=15");
  await expect(page.locator(".assumed")).toHaveText(/22\.53.inHg.*Karp/);
  await expect(page.locator(".app")).toHaveAttribute("data-theme", "dark");
  await button(page, "Records").click();
  await expect(entries(page)).toHaveText(released);
  await importFile(page, fixture("notebook.csv"));
  await expect(page.getByText("0 readings imported; 4 already here")).toBeVisible();
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(storage);
  await page.goto(page.url().replace(/#.*/, fixture("link.txt").trim()));
  await expect(page.locator(".answer")).toContainText("Bizot");
});

for (const name of ["notebook.csv", "notebook-semicolons.csv"]) {
  test(`${name} of release 1.0 imports whole, also with a spreadsheet's accounting formats`, async ({
    page,
  }) => {
    await open(page, "view=records");
    await importFile(
      page,
      `${fixture(name).replace(/(dryBulb.)-(5.5)(.wetBulb.)-(7.25)/, "$1($2)$3$4-")}broken,row\r\n`,
    );
    await expect(page.getByText("Row 5 was not imported")).toBeVisible();
    await expect(entries(page)).toHaveText(released);
  });
}

for (const [isGranted, words] of [
  [true, /1 reading is in no backup yet\. This browser keeps/],
  [false, /1 reading is in no backup yet.*Home Screen/],
]) {
  test(`where lasting storage is ${isGranted ? "granted" : "refused"}, Records says so`, async ({
    page,
  }) => {
    await page.addInitScript(
      (answer) => Object.assign(navigator.storage, { persist: async () => answer }),
      isGranted,
    );
    await open(page, "dryBulb=20&wetBulb=15");
    await save(page, "Attic");
    await expect(page.locator(`wetbulb-keeping ${isGranted ? ".hint" : ".warning"}`)).toHaveText(
      words,
    );
  });
}

test("outside a round, a place does not stick to the next reading", async ({ page }) => {
  await open(page, "dryBulb=20&wetBulb=15");
  await save(page, "Attic");
  await button(page, "Measure").click();
  await button(page, "Save reading").click();
  await button(page, "Records").click();
  await expect(entries(page).filter({ hasText: "No place" })).toHaveCount(1);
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
    "wetbulb.notebook.rc": '{"version":3}',
  };
  await page.addInitScript((items) => Object.assign(localStorage, items), kept);
  await open(page, "dryBulb=20&wetBulb=15");
  await save(page, "Cellar");
  await expect(entries(page).last()).toHaveText(/55\.7.*2 Mar 2026, 14:05/s);
  expect(
    Object.keys(JSON.parse(await download(page, button(page, "Save them as a file")))),
  ).toHaveLength(2);
  expect(await stored(page)).toMatchObject(kept);
});

test("a failure to save is told at once, and the note stays", async ({ page }) => {
  await open(page, "dryBulb=20&wetBulb=15");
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
  await open(page, "dryBulb=20&wetBulb=15");
  await button(page, "Save reading").dblclick();
  await button(page, "Save reading").click();
  await button(page, "Records").click();
  const backup = await backUp(page);
  await startAfresh(page);
  await importFile(page, backup);
  await expect(entries(page)).toHaveCount(2);
});
