import { simulatedLog } from "../bench/simulated-log.mjs";
import { backUp, editReading, hourlyLog, offerBackup, roomFor } from "./rooms-support.mjs";
import {
  addLogs,
  button,
  chooseFromMore,
  chooseLogs,
  openRoom,
  toRooms,
  walkFirstRound,
} from "./support.mjs";

async function withRooms(page) {
  await walkFirstRound(page, { "№1": [20, 15], "№2": [12, 11] });
  await toRooms(page);
  await chooseLogs(page, { "gallery.csv": hourlyLog("2025-01-01", 60) });
  await roomFor(page, "gallery").fill("№1");
  await button(page, "Add").click();
  await page.locator(".graphs").waitFor();
  await toRooms(page);
  await button(page.locator(".rooms"), "Dismiss").click();
}

/** Every view, and the states of each that look different. */
export const scenes = {
  measure: { link: "altitude=2000&instrument=ventilated&chartRange=fixed" },
  "measure, with limits": { link: "limits=bizot" },
  ...Object.fromEntries(
    [
      "limits",
      "",
      "airing&airingTemperature=5&airingHumidity=80",
      "process&processSteps=mix:60,2,80;temperature:-5;temperature:20;steam:50&processFlow=900",
      "showcase",
      "collection",
      "condensation",
      "moving",
      "room",
      "hygrometer",
    ].map((question) => [
      `plan, ${question.replace(/&.*/, "") || "the list"}`,
      { link: `view=plan&question=${question}&limits=own&checks=NaCl,20,,83;,20,15,62` },
    ]),
  ),
  ...Object.fromEntries(
    ["laboratory", "data", "working", "compare", "lessons", "exercises"].map((topic) => [
      `learn, ${topic}`,
      {
        link: `view=learn&topic=${topic}&labHumidity=50&labRows=0.5 20 14.3%0A2 20 13.7%0A5 20 13.6`,
      },
    ]),
  ),
  "measure, saved": {
    link: "dryBulb=20&wetBulb=19&limits=bizot",
    async prepare(page) {
      await button(page, "Save reading").click();
      await button(page, "Undo save").waitFor();
    },
  },
  "measure, first use": { link: "", prepare: (page) => button(page, "Set mine").click() },
  "rooms, empty": { link: "view=records" },
  "rooms, a list": { link: "view=records&limits=bizot", prepare: withRooms },
  "rooms, an open edit": {
    link: "limits=bizot",
    async prepare(page) {
      await walkFirstRound(page, { "№1": [20, 15], "№2": [12, 11] });
      await toRooms(page);
      await chooseFromMore(page, "All readings");
      await page.getByRole("button", { name: /^Edit/ }).first().click();
    },
  },
  "rooms, starting a round": { link: "view=records&shelf=walk" },
  "rooms, on a round": {
    link: "limits=bizot",
    async prepare(page) {
      await walkFirstRound(page, { "№1": [70, 68], "№2": [68, 50] });
      await toRooms(page);
      await button(page, "Walk “Monday”").click();
      await page.locator(".pair input:focus").waitFor();
      await page.keyboard.type("50\n49\n");
      await button(page, "Undo save").waitFor();
    },
  },
  "rooms, a walk": {
    link: "limits=bizot",
    prepare: (page) => walkFirstRound(page, { "№1": [20, 15], "№2": [12, 11] }),
  },
  ...Object.fromEntries(
    ["Readings", "Set-up"].map((tab) => [
      `rooms, ${tab}`,
      {
        link: "limits=bizot",
        async prepare(page) {
          await withRooms(page);
          await openRoom(page, "№1", tab);
        },
      },
    ]),
  ),
  "rooms, restoring": {
    link: "limits=bizot",
    async prepare(page) {
      await walkFirstRound(page, { "№1": [20, 15] });
      const zip = await backUp(page);
      await openRoom(page, "№1");
      await editReading(page, { Note: "№3" });
      await offerBackup(page, zip, "№");
    },
  },
  "rooms, sensors to rooms": {
    link: "view=records",
    async prepare(page) {
      await chooseLogs(page, {
        "gallery 2025-01.csv": hourlyLog("2025-01-01", 2),
        "gallery 2025-02.csv": hourlyLog("2025-02-01", 2),
      });
      await page.locator(".sensors").waitFor();
    },
  },
  "rooms, no file": { link: "view=records&shelf=logger" },
  "rooms, a file in doubt": {
    link: "view=records&shelf=logger",
    async prepare(page) {
      await chooseLogs(page, {
        "№1.csv": "№,№1,№2\n03/04/2024 10:00,20.1,52\n03/04/2024 11:00,20.4,55",
      });
      await page.locator(".sheet-grid").waitFor();
    },
  },
  "rooms, report": {
    link: "view=records&shelf=logger&limits=bizot",
    async prepare(page) {
      await addLogs(page, { "gallery.csv": simulatedLog(9000, 60) });
      await page.locator(".graphs").waitFor();
    },
  },
  "rooms, suspects": {
    link: "view=records&shelf=logger&limits=bizot",
    async prepare(page) {
      await addLogs(page, { "№1.csv": `${hourlyLog("2025-01-01", 9)}\n2025-01-10T00:00,0,0` });
      await page.locator(".suspects").waitFor();
      await page.locator(".graphs").waitFor();
    },
  },
  ...Object.fromEntries(
    ["All figures and method", "Report for a lender"].map((step) => [
      `rooms, ${step}`,
      {
        link: "view=records&shelf=logger&limits=bizot",
        async prepare(page) {
          await addLogs(page, { "№1.csv": hourlyLog("2025-01-01", 9) });
          await button(page, step).click();
          await page.locator("wetbulb-room > [aria-busy=false]").waitFor();
        },
      },
    ]),
  ),
  ...Object.fromEntries(
    ["Why", "What if", "Did it help?", "Annual review"].map((step) => [
      `rooms, ${step}`,
      {
        link: "view=records&limits=bizot",
        hasExample: true,
        async prepare(page) {
          await button(page, "Look at an example").click();
          await page.locator(".rooms-list .verdict.concern-act").waitFor();
          if (step === "Annual review") return chooseFromMore(page, step);
          await openRoom(page, "Crypt", step);
          await page.locator(".room-verdict .verdict").waitFor();
          await page.locator("wetbulb-room > [aria-busy=false]").waitFor();
        },
      },
    ]),
  ),
  "rooms, the example": {
    link: "view=records",
    hasExample: true,
    async prepare(page) {
      await button(page, "Look at an example").click();
      await page.locator(".rooms-list .verdict.concern-act").waitFor();
    },
  },
  "rooms, publishing": {
    link: "limits=bizot",
    async prepare(page) {
      await withRooms(page);
      await chooseFromMore(page, "Publish for a board");
      await page.locator("wetbulb-publish .card").waitFor();
    },
  },
  "plan, a kept check": {
    link: "view=plan&question=hygrometer&checks=NaCl,20,,76&hygrometerName=№1",
    async prepare(page) {
      await button(page, "Keep this check").click();
      await page.getByRole("button", { name: /^Delete/ }).waitFor();
    },
  },
  ...Object.fromEntries(
    [
      "dryBulb=20&wetBulb=15",
      "view=plan&question=process",
      "view=learn&topic=lessons&lessonStep=3",
      "view=learn&topic=working",
      "view=learn&topic=exercises",
    ].map((link) => [
      `projected, ${link}`,
      {
        link: `${link}&present=1`,
        isProjected: true,
        prepare: (page) => page.locator(".stage-body").waitFor(),
      },
    ]),
  ),
  "measure, compact": { link: "compact=1&limits=bizot" },
  "measure, wrong": { link: "dryBulb=10&wetBulb=15" },
};
