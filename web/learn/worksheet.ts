import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Exercise } from "../../wasm/api/index.js";
import { tableSheet } from "../common/table-sheet.js";
import type { Context } from "../state/context.js";
import { blankChart } from "./exercise-figures.js";

/** This size fits both A4 and Letter inside ordinary margins. */
export const paper = { width: 700, height: 920, print: true };

/** The questions; a chart or a table for each altitude among them; and the key on a sheet of its own. */
export function worksheet(
  context: Context,
  exercises: Exercise[],
  setNumber: number,
  aid: "chart" | "table",
): TemplateResult {
  const { say, wb, units } = context;
  const seed = String(setNumber);
  const questions = exercises.map(
    ({ kind, given, question, choices }) => html`
      <li>
        ${
          kind === "thermometers"
            ? unsafeHTML(wb.readingFigure(given, { width: 200, height: 240 }, units))
            : nothing
        }
        <p>${question}</p>
        <p class=${choices.length > 0 ? "" : "answer-line"}>
          ${choices.map(
            (choice) => html`
              <span class="choice">${choice}</span>
            `,
          )}
        </p>
      </li>
    `,
  );
  // A table has no dew points and no lines of heating, so those exercises still need the chart.
  const tabled =
    aid === "table" ? exercises.filter(({ given }) => given.wetBulb !== undefined) : [];
  const charted = exercises.filter((exercise) => !tabled.includes(exercise));
  const altitudes = (list: Exercise[]): number[] => [
    ...new Set(list.map(({ given }) => given.altitude ?? 0)),
  ];
  return html`
    <div class="worksheet">
      <h2>${say("learn.exercises.sheetTitle", { seed })}</h2>
      <p class="answer-line">${say("learn.exercises.name")}</p>
      <ol>
        ${questions}
      </ol>
      ${altitudes(tabled).map(
        (altitude) => html`
          <section>
            ${tableSheet(context, wb.psychrometricTable({ units, altitude, dryBulb: [15, 32] }))}
          </section>
        `,
      )}
      ${altitudes(charted).map(
        (altitude) => html`
          <section>${unsafeHTML(wb.chart({ ...blankChart(context, altitude), ...paper }))}</section>
        `,
      )}
      <section class="key">
        <h2>${say("learn.exercises.keyTitle", { seed })}</h2>
        <ol>
          ${exercises.map(
            ({ solution }) => html`
              <li>${solution}</li>
            `,
          )}
        </ol>
        <p>
          ${say("learn.exercises.tolerance", {
            humidity: context.points(2),
            temperature: context.difference(0.5, true),
          })}
        </p>
      </section>
    </div>
  `;
}
