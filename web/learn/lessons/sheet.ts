// The sheet on which a student does a lesson's practical work.

import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Dimension } from "../../../wasm/api/index.js";
import { table } from "../../controls/table.js";
import type { Context } from "../../state/context.js";
import { attempt } from "../../state/reading.js";
import { blankChart } from "../exercise-figures.js";
import type { Lesson } from "./plans.js";

interface Form {
  columns: [name: string, dimension?: Dimension][];
  rows: number;
}

function formOf({ say, nameOf }: Context, lesson: Lesson): Form {
  const bulbs: Form["columns"] = [
    [nameOf("dryBulb"), "temperature"],
    [nameOf("wetBulb"), "temperature"],
  ];
  const humidity = say("learn.compare.humidity");
  const forms: Record<Lesson, Form> = {
    demonstration: {
      columns: [...bulbs, [humidity, "percent"], [nameOf("dewPoint"), "temperature"]],
      rows: 3,
    },
    practical: {
      columns: [
        [say("plan.hygrometer.reference")],
        ...bulbs,
        [say("plan.hygrometer.reading"), "percent"],
        [say("plan.hygrometer.trueHeading")],
      ],
      rows: 6,
    },
    experiment: {
      columns: [
        [say("learn.laboratory.controls.labSpeed"), "speed"],
        ...bulbs,
        [humidity, "percent"],
      ],
      rows: 10,
    },
    processes: {
      columns: [
        [say("plan.hygrometer.pointHeading")],
        [say("plan.temperature"), "temperature"],
        [humidity, "percent"],
        [nameOf("mixingRatio"), "massRatio"],
      ],
      rows: 3,
    },
  };
  return forms[lesson];
}

function taskOf({ say, round }: Context, lesson: Lesson): string {
  if (lesson !== "processes") return say(`learn.lessons.${lesson}.sheetTask`);
  const degrees = (celsius: number): string => round(celsius, "temperature");
  const air = (celsius: number, humidity: number): string =>
    say("app.air", { temperature: degrees(celsius), humidity: round(humidity, "percent") });
  return say("learn.lessons.processes.sheetTask", {
    winter: air(5, 80),
    gallery: degrees(20),
    summer: air(25, 70),
    cellar: degrees(15),
  });
}

export function lessonSheet(context: Context, lesson: Lesson): TemplateResult {
  const { say, wb, site } = context;
  const { columns, rows } = formOf(context, lesson);
  const title = say(`learn.lessons.${lesson}.title`);
  const headings = columns.map(([name, dimension]) =>
    dimension ? say("app.withUnit", { name, unit: context.format(0, dimension).symbol }) : name,
  );
  const blankRows = Array.from({ length: rows }, () => columns.map(() => ""));
  // The class measures at its own pressure.
  const chart = (): string =>
    wb.chart({
      ...blankChart(context),
      altitude: undefined,
      ...site,
      width: 700,
      height: 440,
      print: true,
    });
  return html`
    <div class="worksheet lesson-sheet">
      <h2>${title}</h2>
      <p class="answer-line">${say("learn.exercises.name")}</p>
      <p>${say(`learn.lessons.${lesson}.needs`)}</p>
      <p>${taskOf(context, lesson)}</p>
      ${table(title, headings, blankRows)}
      ${lesson === "experiment" ? nothing : unsafeHTML(attempt(chart).value)}
      <p>${say(`learn.lessons.${lesson}.sheetQuestion`)}</p>
      <p class="answer-line"></p>
      <p class="answer-line"></p>
    </div>
  `;
}
