import { simulatedLog } from "../bench/simulated-log.mjs";
import {
  addLogs,
  button,
  download,
  drawn,
  embed,
  expect,
  field,
  menu,
  open,
  test,
  unfold,
} from "./support.mjs";

const answer = (page) => page.locator(".plan-answer");
const findings = (page) => page.locator(".findings");
const ask = (page, question, air = "dryBulb=20&relativeHumidity=50") =>
  open(page, `${air}&view=plan&question=${question}`);

test("a phone goes from the list to an answer and back, and its limits reach Measure", async ({
  page,
}) => {
  await ask(page, "room", "dryBulb=20&relativeHumidity=66");
  await expect(button(page, "Is it a risk?")).toBeHidden();
  await button(page, "All questions").click();
  await button(page, "Is it a risk?").click();
  await expect(page.getByRole("heading", { name: "Is it a risk?" })).toBeFocused();
  await menu(page, "Limits").selectOption("bizot");
  await expect(answer(page)).toHaveText(/Too damp/);
  await expect(findings(page)).toHaveText(
    /Too damp.*humidity is 6.% RH above the upper limit of 60.%/,
  );
  await expect(page.getByText(/One reading cannot judge.*10.% RH in 24 hours/)).toBeVisible();
  await menu(page, "Limits").selectOption("own");
  await field(page, "Highest RH").fill("30");
  await expect(field(page, "Highest RH")).toHaveAccessibleDescription(/below the upper/);
  await field(page, "Highest RH").fill("68");
  await button(page, "Measure").click();
  await expect(page.getByText("Mould possible.")).toBeVisible();
  await expect(page.locator(".base [data-part=zone]")).toHaveCount(1);
});

test("limits can be set on the element", async ({ page, host }) => {
  const pages = {
    "host.html":
      '<script src="wetbulb-element.js"></script><wetbulb-calculator dry-bulb="20" wet-bulb="15" max-humidity="50" views="measure"></wetbulb-calculator>',
  };
  await page.goto(`${(await host({ pages })).url}host.html`);
  await expect(page.getByText(/Too damp\. The limit is 50.%/)).toBeVisible();
  await expect(button(page, "Plan")).toHaveCount(0);
});

test("the collection, in two climates", async ({ page }) => {
  await ask(page, "collection");
  await field(page, "Other RH").fill("50");
  await expect(answer(page)).toHaveText(/1\.00 times.*2\.04 times/);
  await expect(page.getByRole("row", { name: /Preservation index/ })).toContainText("45");
  await field(page, "Other temperature").fill("-20");
  await expect(page.getByText(/Other: The preservation index is extrapolated/)).toBeVisible();
  await field(page, "Other temperature").fill("12");
  await field(page, "Other RH").fill("90");
  await expect(answer(page)).toHaveText(/^\s*The other climate: At 90.% RH mould can grow.*1\.47/);
});

test("condensation and mould on a cold surface", async ({ page }) => {
  await ask(page, "condensation", "dryBulb=20&dewPoint=10");
  await expect(answer(page)).toHaveText(/stays dry, but mould.*4\.0.°C above the dew point/);
  await expect(page.getByText(/At 77.% RH.*slow growth/)).toBeVisible();
  await field(page, "Surface temperature").fill("7");
  await expect(answer(page)).toHaveText(/Yes: water.*3\.0.°C below/);
  await expect(page.locator(".moving [data-part=arrow]")).toHaveCount(1);
  await ask(page, "condensation&surfaceTemperature=-10", "dryBulb=5&relativeHumidity=40");
  await expect(answer(page)).toHaveText(/Yes: frost will form/);
  await expect(page.getByText(/100\.0.% over ice/)).toBeVisible();
});

test("released links on mould open on the room, or on their surface", async ({ page }) => {
  await ask(page, "mould");
  await expect(findings(page)).toContainText(/At 50.% RH mould is not expected/);
  await ask(page, "mould&mouldSurface=12&surfaceTemperature=3");
  await expect(field(page, "Surface temperature")).toHaveValue("12");
  await expect(answer(page)).toHaveText(
    /Yes: mould can grow.*dry the room to \d\d.% RH, or warm the surface to 18.°C/,
  );
  await expect(page.getByText(/At 83.% RH mould can grow.*about 8\.9 days/)).toBeVisible();
  await expect(page.locator(".base [data-part=mould-limit]")).toHaveCount(1);
  expect(String(await download(page, button(page, "Save SVG")))).toContain("Mould limit");
  await field(page, "Surface temperature").fill("");
  await page.keyboard.type("19");
  await expect(answer(page)).toHaveText(/No: it stays dry/);
  await ask(page, "mould", "dryBulb=20&relativeHumidity=77");
  await expect(findings(page)).toHaveText(/16 days or more.*too close to the limit/s);
  await ask(page, "collection", "dryBulb=16&relativeHumidity=78");
  await expect(answer(page)).toHaveText(/^\s*Now: At 78.% RH mould can grow/);
});

test("an element with Plan alone takes its air and its pressure there", async ({ page, host }) => {
  const element = await embed(
    page,
    host,
    '<script src="wetbulb-element.js"></script><wetbulb-calculator views="plan"></wetbulb-calculator>',
  );
  await button(element, "Is it a risk?").click();
  await expect(element.getByText("This is an example")).toBeVisible();
  await field(element, "Dry bulb").fill("16");
  await field(element, "Wet bulb").fill("15");
  await expect(answer(page)).toHaveText(/Mould likely/);
  await unfold(element, "Settings");
  await expect(field(element, "Altitude")).toBeVisible();
});

test("airing is judged from one outdoor reading, and has no answer without it", async ({
  page,
}) => {
  await ask(page, "airing", "dryBulb=14&relativeHumidity=75");
  await expect(answer(page)).toHaveText(/Type the temperature and RH outdoors/);
  await field(page, "Outdoor temperature").fill("25");
  await field(page, "Outdoor RH").fill("45");
  // 3170 Pa × 0.45 ÷ 1599 Pa.
  await expect(answer(page)).toHaveText(
    /No, keep it shut.*from 75.% towards 89.%.*no limits chosen/,
  );
  await field(page, "Outdoor temperature").fill("5");
  await field(page, "Outdoor RH").fill("95");
  await expect(answer(page)).toHaveText(/Yes, airing helps/);
  await field(page, "Outdoor RH").fill("195");
  await expect(field(page, "Outdoor RH")).toHaveAccessibleDescription(/must be from/);
});

test("an answer on mould does not contradict itself by rounding, or grow in a freezer", async ({
  page,
}) => {
  for (const [air, expected] of [
    ["dryBulb=16&relativeHumidity=77.3", /At 77.% RH it is just over the mould limit/],
    ["dryBulb=16&relativeHumidity=77.1", /At 77.% RH it is just under the mould limit/],
    ["dryBulb=20&relativeHumidity=64.8", /At 64.% RH mould is not expected/],
    ["dryBulb=-20&relativeHumidity=98", /Below 0.°C the models give no growth.*thaws\./],
  ]) {
    await ask(page, "mould", air);
    await expect(findings(page)).toHaveText(expected);
  }
});

test("mould's remedy, once followed, makes it unlikely", async ({ page }) => {
  await ask(page, "mould", "dryBulb=16&relativeHumidity=78");
  const [, humidity] = (await answer(page).innerText()).match(/dry the room to (\d+)/);
  await ask(page, "mould", `dryBulb=16&relativeHumidity=${humidity}`);
  await expect(answer(page)).toHaveText(/Mould unlikely/);
});

test("silica gel, for a steady room and for a logger's record", async ({ page }) => {
  await ask(page, "showcase&caseDrift=10&caseDays=90", "dryBulb=20&relativeHumidity=70");
  await menu(page, "How well it is sealed").selectOption("1");
  await expect(answer(page)).toHaveText(/^\s*Use 15\.6.kg of gel/);
  await field(page, "Gel you have (optional)").fill("11.14");
  await expect(answer(page)).toHaveText(/recondition it after about 90 days/);
  await button(page, "Rooms").click();
  await addLogs(page, { "hall.csv": simulatedLog(2400, 60) });
  await page.locator(".graphs").waitFor();
  await button(page, "Plan").click();
  await expect(page.getByText(/the case would have run from 50\.0.% to 5\d\.\d/)).toBeVisible();
});

for (const title of [
  "Is it a risk?",
  "Will a cold surface suffer?",
  "Should I air it now?",
  "Humidify, dry or heat it?",
  "How much silica gel?",
  "Will it travel well?",
  "Is our hygrometer right?",
]) {
  test(`on a phone, the answer to “${title}” is in view when opened and while typing`, async ({
    page,
  }) => {
    await ask(page, "&limits=own&checks=NaCl,20,,76", "dryBulb=16&relativeHumidity=78");
    await button(page, title).click();
    await expect(answer(page)).toBeInViewport({ ratio: 1 });
    await expect(answer(page)).not.toHaveText(/no answer/);
    for (const input of await page.locator(".chosen input:visible").all()) {
      await input.focus();
      await expect(answer(page)).toBeInViewport({ ratio: 1 });
      const [above, below] = [await answer(page).boundingBox(), await input.boundingBox()];
      expect(below.y).toBeGreaterThanOrEqual(above.y + above.height);
    }
  });
}

test("a hygrometer's check says which way it errs, and labels the correction", async ({ page }) => {
  await ask(page, "hygrometer&checks=NaCl,20,,70&hygrometerName=Hair");
  await expect(answer(page)).toHaveText(/^\s*No\. It reads 5\.5.% RH too low/);
  await button(page, "Keep this check").click();
  await expect(page.locator(".kept-check")).toContainText(/error −5\.5.*correction \+5\.5/);
  await ask(page, "hygrometer&checks=NaCl,20,,74;NaCl,20,,80");
  await expect(answer(page)).toHaveText(/At worst it reads 4\.5.% RH too high/);
});

test("a small case's gel is given in grams or ounces", async ({ page }) => {
  // 3 litres need 0.003 of the 15.6 kg that a cubic metre does.
  const small = "showcase&caseDrift=10&caseDays=90&caseLeakage=1&caseVolume=0.003";
  await ask(page, small, "dryBulb=20&relativeHumidity=70");
  await expect(answer(page)).toHaveText(/^\s*Use 47.g of gel/);
  await ask(page, `${small}&units=us`, "dryBulb=20&relativeHumidity=70");
  await expect(answer(page)).toHaveText(/^\s*Use 1\.[67].oz of gel/);
});

test("moving and flying", async ({ page }) => {
  await ask(page, "moving");
  await button(page, "Lowest pressure").click();
  await field(page, "Temperature there").fill("20");
  await expect(answer(page)).toHaveText(/to 37\.7.%/);
  await menu(page, "The case is").selectOption("sealed");
  await field(page, "Temperature there").fill("12");
  await expect(answer(page)).toHaveText(
    /10.kg of wood.*from 50\.0.% to 49\.\d.%.*empty.*to 81\.1.%/,
  );
  await field(page, "Temperature there").fill("2");
  await expect(answer(page)).toHaveText(/g\/m³ condenses/);
  await expect(answer(page)).not.toHaveText(/freezing/);
  await field(page, "Temperature there").fill("-10");
  await expect(answer(page)).toHaveText(/^\s*The model of the wood ends at freezing/);
});

test("travel starts on a packed crate, and each link keeps its own", async ({ page }) => {
  await ask(page, "");
  await button(page, "Will it travel well?").click();
  await expect(answer(page)).toHaveText(/With 10.kg of wood/);
  await page.reload();
  await expect(menu(page, "The case is")).toHaveValue("sealed");
  await page.goto("about:blank");
  await ask(page, "moving");
  await expect(answer(page)).toHaveText(/In an empty vented case/);
});

test("pasted rows add to a check, once, and a wrong line loses nothing", async ({ page }) => {
  await ask(page, "hygrometer&checks=NaCl,20,,74;MgCl2,20,,");
  await unfold(page, "Paste several points");
  const rows = page.getByRole("textbox", { name: /One point a line/ });
  await rows.fill("20\t15\t60\nsugar\t20\t35");
  await button(page, "Add these points").click();
  await expect(page.getByText(/Line 2: “sugar”/)).toBeVisible();
  await rows.fill((await rows.inputValue()).replace("sugar", "MgCl2"));
  await button(page, "Add these points").dblclick();
  await expect(page.locator("tbody th")).toHaveText([/NaCl/, /Psychrometer/, /MgCl2/]);
});

const answersToPrint = [
  "limits",
  "collection",
  "condensation",
  "process&processSteps=mix:60,2,80;temperature:-5;temperature:20;steam:50&processFlow=900",
  "airing&airingTemperature=5&airingHumidity=80",
  "room",
  "showcase",
  "moving&crate=sealed",
  "hygrometer&checks=NaCl,20,,83;,20,15,62;MgCl2,20,,36",
];

for (const [language, tag] of [
  ["en", ""],
  ["de", " @slow"],
  ["fr", " @slow"],
])
  test(`each answer prints on one sheet, in ${language}${tag}`, async ({ page }) => {
    const margin = Object.fromEntries(
      ["top", "right", "bottom", "left"].map((side) => [side, "12mm"]),
    );
    for (const question of answersToPrint) {
      await ask(
        page,
        `${question}&limits=bizot&language=${language}`,
        "dryBulb=16&relativeHumidity=78",
      );
      await page.locator(".picture svg").first().waitFor();
      await drawn(page);
      for (const format of ["A4", "Letter"])
        expect(
          (await page.pdf({ format, margin })).toString("latin1").match(/\/Count (\d+)/)[1],
          question,
        ).toBe("1");
    }
  });

test("humidifying and heating", async ({ page }) => {
  await ask(page, "room", "dryBulb=20&relativeHumidity=30");
  await expect(answer(page)).toHaveText(
    /^\s*Humidify, to reach 20.°C and 50.% RH\..*winter day of 5.°C.*add.*summer day of 25.°C and 65.% RH, remove/,
  );
  await expect(page.getByText(/add 0\.69.L of water once/)).toBeVisible();
  await field(page, "Room volume").fill("-5");
  await expect(field(page, "Room volume")).toHaveAccessibleDescription(/volume must be from/);
  await expect(answer(page)).toHaveText(/no answer until/);
  await ask(page, "room&targetHumidity=58", "dryBulb=5&relativeHumidity=85");
  await expect(page.getByText(/Warming the room to 10\.6.°C/)).toBeVisible();
  await ask(
    page,
    "room&targetHumidity=40&targetTemperature=-20",
    "dryBulb=-20&relativeHumidity=55",
  );
  await expect(answer(page)).toHaveText(/^\s*Dehumidify, to reach/);
});

test("Corpart's hygrometer check, and its printed record", async ({ page }) => {
  await ask(page, "hygrometer");
  for (const [i, [salt, reading]] of [
    ["KOH", "15"],
    ["MgCl2", "44"],
    ["NaCl", "83"],
  ].entries()) {
    if (i > 0) await button(page, "Add a point").click();
    const point = page.getByRole("group", { name: `Point ${i + 1}` });
    await menu(point, "Reference").selectOption(salt);
    await field(point, "Hygrometer reads").fill(reading);
    await field(point, "Temperature").fill("45");
    await expect(field(point, "Temperature")).toHaveAccessibleDescription(/must be from/);
    await field(point, "Temperature").fill("25");
  }
  await expect(answer(page)).toHaveText(/^\s*No\./);
  await expect(page.getByText(/Correct each reading by −8\.3.% RH/)).toBeVisible();
  await field(page, "Hygrometer’s name").fill("<b>No. 7</b>");
  await expect(page.locator(".on-paper", { hasText: "Checked by" })).toContainText("<b>No. 7</b>");
  expect((await page.pdf({ format: "Letter" })).toString("latin1")).toContain("/Count 1\n");
});

test("an answer that sounds calm says what speaks against it", async ({ page }) => {
  const said = page.locator(".plan-answer .verdict");
  await open(page, "dryBulb=16&relativeHumidity=85&view=plan&question=moving&crate=sealed");
  await expect(said).toHaveText(/Mould can grow in this case.*wood sealed in/s);
  await expect(said).toHaveClass(/concern-act/);
  await button(page, "By road").click();
  await expect(field(page, "Temperature there")).toHaveValue("5");

  await open(page, "dryBulb=16&relativeHumidity=51&view=plan&question=showcase");
  await expect(said).toContainText("only today’s RH");
  await page.getByLabel("worst season").fill("70");
  await expect(said).not.toContainText("today");

  await open(
    page,
    "dryBulb=20&relativeHumidity=45&view=plan&question=condensation&surfaceTemperature=17",
  );
  await expect(said).toHaveClass(/concern-fine/);
  await field(page, "Keep its RH under").fill("50");
  await expect(said).toContainText(/over your limit of 50/);
  await expect(said).toHaveClass(/concern-watch/);
});
