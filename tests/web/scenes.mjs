import { simulatedLog } from "../bench/simulated-log.mjs";
import { button, chooseLogs, menu, walkFirstRound } from "./support.mjs";

/** Every view, and the states of each that look different. */
export const scenes = {
  measure: { link: "altitude=2000&instrument=ventilated&chartRange=fixed" },
  "measure, with limits": { link: "limits=bizot" },
  ...Object.fromEntries(
    [
      "limits",
      "mould",
      "showcase",
      "collection",
      "condensation",
      "moving",
      "room",
      "hygrometer",
    ].map((question) => [
      `plan, ${question}`,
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
  "records, notebook": {
    link: "dryBulb=20&wetBulb=15",
    async prepare(page) {
      for (const name of ["Save reading", "Save reading", "Records"])
        await button(page, name).click();
      await page.getByRole("button", { name: /^Edit/ }).first().click();
    },
  },
  "measure, first use": { link: "", prepare: (page) => button(page, "Set mine").click() },
  "measure, on a round": {
    link: "limits=bizot",
    async prepare(page) {
      await walkFirstRound(page, { "№1": [70, 68], "№2": [68, 50] });
      for (const name of ["Measure", "Walk “Monday”"]) await button(page, name).click();
      await page.keyboard.type("50\n49\n");
    },
  },
  "records, a round": {
    link: "limits=bizot",
    prepare: (page) => walkFirstRound(page, { "№1": [20, 15], "№2": [12, 11] }),
  },
  "records, a place": {
    link: "limits=bizot",
    async prepare(page) {
      await walkFirstRound(page, { "№1": [20, 15] });
      await menu(page, "Show").selectOption("№1");
    },
  },
  "records, no file": { link: "view=records&shelf=logger" },
  "records, a file in doubt": {
    link: "view=records&shelf=logger",
    async prepare(page) {
      await chooseLogs(page, {
        "№1.csv": "№,№1,№2\n03/04/2024 10:00,20.1,52\n03/04/2024 11:00,20.4,55",
      });
      await page.locator(".sheet-grid").waitFor();
    },
  },
  "records, report": {
    link: "view=records&shelf=logger&limits=bizot",
    async prepare(page) {
      await chooseLogs(page, { "gallery.csv": simulatedLog(9000, 60) });
      await page.locator(".report").waitFor();
    },
  },
  "measure, compact": { link: "compact=1&limits=bizot" },
  "measure, wrong": { link: "dryBulb=10&wetBulb=15" },
};
