import { hourlyLog, roomLine, roomNames, stored } from "./rooms-support.mjs";
import {
  addLogs,
  button,
  chooseFromMore,
  download,
  expect,
  field,
  menu,
  open,
  openRoom,
  test,
  toRooms,
  unfold,
} from "./support.mjs";

const verdict = (page) => page.locator(".room-verdict .verdict");

async function openExample(page) {
  await page.setViewportSize({ width: 1280, height: 820 });
  await open(page, "view=records&limits=bizot");
  await button(page, "Look at an example").click();
  await expect(roomLine(page, "Paper vault")).toContainText("Slow");
}

/** Every six hours. `airAt` gives "temperature,RH" for a day from 1 January 2024. */
const sixHourly = (days, airAt) =>
  [
    "Time,Temperature (°C),RH (%)",
    ...Array.from(
      { length: 4 * days },
      (_, i) =>
        `${new Date(Date.UTC(2024, 0, 1, 6 * i)).toISOString().slice(0, 16)},${airAt(i / 4)}`,
    ),
  ].join("\n");

test("from the building's rooms to the annual review for the director", async ({ page }) => {
  await openExample(page);
  await expect(page.locator(".rooms-list .verdict")).toContainText(
    /need action.*Crypt: Mould likely.*Long gallery: Wood may crack/s,
  );
  await openRoom(page, "Crypt");
  await expect(page.locator(".risks")).toContainText(/Mould\s*Likely\s*Spores had time/);
  await expect(page.locator(".side")).toContainText(
    /Image Permanence Institute.*ASHRAE AA\s*0.%.*ASHRAE D/s,
  );
  await expect(page.locator(".rooms")).not.toContainText(/\bsafe/i);
  await button(page, "Why").click();
  await expect(verdict(page)).toContainText("Moisture is added");
  await expect(page.locator("wetbulb-drawings svg")).toHaveCount(2);

  await button(page, "What if").click();
  await expect(verdict(page)).toContainText(
    /Dehumidifier at 60.%: it would help.*Less risk: Mould.*soften/s,
  );
  await page.getByRole("slider", { name: "Dry to" }).fill("55");
  await field(page, "Room’s volume").fill("200");
  await field(page, "Air changes an hour").fill("0.5");
  await page.keyboard.press("Enter");
  await expect(page.locator(".results")).toContainText(/200.m³.*removes about \d+.L/s);
  await page.getByLabel("Put this in the annual review").click();
  await expect.poll(async () => (await stored(page, "rooms"))[0].whatIf?.setting).toBe(55);

  await toRooms(page);
  await button(page, "Annual review").first().click();
  await page.getByLabel("Your comment on “Crypt”").fill("Drain the <b>yard</b>.");
  await page.getByLabel("for the first page").fill("Two rooms cannot wait.");
  const file = String(await download(page, button(page, "Save as an HTML file"))).replaceAll(
    "&nbsp;",
    " ",
  );
  expect(file).toMatch(
    /made-up museum.*need action.*Two rooms cannot wait.*<h1>Crypt.*Moisture is added.*What if, not measured.*Dehumidifier at 55.*Drain the &lt;b&gt;.*<h1>Long gallery.*Heating dries it.*<h1>Method/s,
  );
  expect(file).not.toMatch(/<script|<b>/);
  const [headings, crypt, ...others] = String(
    await download(page, button(page, "Export the table as CSV")),
  )
    .trim()
    .split("\r\n");
  expect([headings.split('","').length, others.length]).toEqual([20, 5]);
  expect(crypt).toMatch(
    /^"Crypt \(example\)","Mould likely","Bizot",0\.0,"Likely","High","Fast","Likely","Too damp"/,
  );

  await page.evaluate(() => Object.assign(window, { print: () => {} }) && 0);
  await button(page, "Print or save as PDF").click();
  await page.locator(".sheet .room-page").first().waitFor({ state: "attached" });
  for (const format of ["A4", "Letter"])
    expect((await page.pdf({ format })).toString("latin1")).toContain("/Count 8\n");
  await page.reload();
  await toRooms(page);
  await button(page, "Annual review").first().click();
  await expect(page.getByLabel("for the first page")).toHaveValue("Two rooms cannot wait.");
  await expect(page.getByLabel("Your comment on “Crypt”")).toHaveValue("Drain the <b>yard</b>.");
  const year = await menu(page, "Period").locator("option").last().getAttribute("value");
  await menu(page, "Period").selectOption(year);
  await expect(button(page, "Save as an HTML file")).toBeEnabled();
  expect(String(await download(page, button(page, "Save as an HTML file")))).toMatch(
    new RegExp(`(1.Jan|Jan.1,).${year} to`),
  );
});

test("the list sorts by any column, either way, and then by need again", async ({ page }) => {
  await openExample(page);
  const first = roomNames(page).first();
  for (const expected of ["Crypt", "Textile store", "Crypt"]) {
    await button(page, "Sort by: Room").click();
    await expect(first).toHaveText(expected);
    await expect(roomNames(page).last()).toHaveText("Outdoors");
  }
  for (const _ of [1, 2]) await button(page, "Sort by: Ageing").click();
  await expect(first).toHaveText("Paper vault");
  await unfold(page, "Bizot");
  await menu(page, "Sort by").selectOption("inLimits");
  await expect(roomNames(page).nth(1)).toHaveText("Textile store");
});

test("ageing needs action only once the room is said to hold paper", async ({ page }) => {
  await open(page, "view=records&shelf=logger");
  await addLogs(page, { "Study.csv": sixHourly(60, () => "23,50") });
  await expect(page.locator(".risks .chip").nth(2)).toHaveClass(/concern-none/);
  await button(page, "Set-up").click();
  await page.getByLabel("Paper").click();
  await toRooms(page);
  await expect(page.locator(".rooms-list .verdict")).toContainText(/needs action.*ages fast/s);
});

test("Why says how to get an outdoor record, and finds nothing where it barely overlaps", async ({
  page,
}) => {
  await open(page, "view=records&shelf=logger");
  await addLogs(page, {
    "Hall.csv": sixHourly(60, () => "20,25"),
    "Roof.csv": sixHourly(5, () => "2,80"),
  });
  await openRoom(page, "Hall", "Why");
  await expect(page.getByText("weather service")).toBeVisible();
  await menu(page, "Held against").selectOption({ label: "Roof" });
  await expect(verdict(page)).toContainText(/barely overlap.*5 days/s);
});

test("a what-if that cures one risk and brings another says so, and a bad setting is named", async ({
  page,
}) => {
  await open(page, "view=records&shelf=logger&limits=bizot");
  await addLogs(page, { "Hall.csv": sixHourly(200, (day) => (day < 100 ? "22,21" : "22,43.8")) });
  await button(page, "What if").click();
  await field(page, "Thermostat").fill("15.5");
  await expect(verdict(page)).toContainText(
    /do harm in another.*Less risk: Cracking.*More risk: Mould/s,
  );
  await expect(page.locator(".results")).toContainText(/31000.°C·h less.*no outdoor reading/s);
  await expect(page.locator(".results svg").first()).toContainText("not measured");
  await field(page, "Thermostat").fill("90");
  await expect(page.getByText(/thermostat’s setting must be from/)).toBeVisible();
  await expect(page.getByLabel("Put this in the annual review")).toHaveCount(0);
  await menu(page, "Change").selectOption("widerLimits");
  await expect(verdict(page)).toContainText("stay as they are");
});

test("the months after an event are set beside the same a year earlier", async ({ page }) => {
  await open(page, "view=records&shelf=logger&limits=bizot");
  await addLogs(page, { "Crypt.csv": sixHourly(600, (day) => (day < 486 ? "18,85" : "18,55")) });
  await button(page, "Set-up").click();
  await page.getByLabel("Date of the event").fill("2025-05-01");
  await field(page, "What happened").fill("Dehumidifier installed");
  await button(page, "Add the event").click();
  await button(page, "Climate").click();
  await button(page, "Did it help?").click();
  await expect(verdict(page)).toContainText(
    /better than a year earlier.*99.%.*against 0.%.*Less risk: Mould.*Without outdoor/s,
  );
  await expect(page.locator(".contrast thead")).toContainText(/1 May 2024.*1 May 2025/s);
});

test("Plan's question on a room starts from a room's record", async ({ page }) => {
  await open(page, "view=records&shelf=logger");
  await addLogs(page, {
    "Hall.csv": hourlyLog("2024-01-01", 60),
    "Roof.csv": sixHourly(60, (day) => (day < 31 ? "2,80" : "9,70")),
  });
  await openRoom(page, "Roof", "Set-up");
  await menu(page, "It is").selectOption("outdoors");
  await toRooms(page);
  await openRoom(page, "Hall");
  await verdict(page).waitFor();
  await button(page, "Plan").click();
  await button(page, "Humidify, dry or heat it?").click();
  await button(page, "Start from the record of “Hall”").click();
  await expect(field(page, "Winter day’s temperature")).toHaveValue(/^2(\.0)?$/);
  await expect(field(page, "Summer day’s RH")).toHaveValue(/^70/);
});

test("the review's comments keep to their year, and two tabs lose none of them", async ({
  page,
  context,
}) => {
  await open(page, "view=records&limits=bizot");
  await addLogs(page, { "Hall.csv": hourlyLog("2024-12-20", 24) });
  await toRooms(page);
  await chooseFromMore(page, "Annual review");
  const comment = (tab, year) => tab.getByLabel(`Your comment on ${year}, for the first page`);
  await comment(page, 2024).fill("A wet year.");
  await page.getByLabel("Your comment on “Hall”").fill("The roof leaked.");
  await menu(page, "Period").selectOption("2025");
  await expect(comment(page, 2025)).toHaveValue("");
  await expect(page.getByLabel("Your comment on “Hall”")).toHaveValue("");
  await menu(page, "Period").selectOption("2024");
  await expect(page.getByLabel("Your comment on “Hall”")).toHaveValue("The roof leaked.");

  const other = await context.newPage();
  await open(other, "view=records&shelf=review");
  await expect(comment(other, 2024)).toHaveValue("A wet year.");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60e3);
  await comment(page, 2024).fill("A wet year. Buy a pump.");
  await comment(other, 2024).fill("A wet year. Mend the gutter.");
  await comment(other, 2024).blur();
  await expect.poll(async () => JSON.stringify(await stored(other, "reviews"))).toContain("gutter");
  await page.clock.resume();
  for (const tab of [page, other])
    await expect(comment(tab, 2024)).toHaveValue("A wet year. Mend the gutter.\nBuy a pump.");
});
