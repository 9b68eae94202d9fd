// "How it was read": the question where the reader is unsure, and each sheet's recipe.

import { html, nothing, type TemplateResult } from "lit";
import type {
  Log,
  RecipeChoices,
  SheetCorrection,
  SheetReport,
} from "../../../../wasm/api/index.js";
import { warningList } from "../../../controls/inputs.js";
import { hint } from "../../../controls/sections.js";
import { whileOpen } from "../../../controls/while-open.js";
import type { Context } from "../../../state/context.js";
import { commit } from "../../../storage/collection.js";
import { remember, storedRecipes } from "../../files/recipes.js";
import "../../files/sheet-editor.js";

export interface Understanding {
  context: Context;
  log: Log;
  corrections: SheetCorrection[];
  correct(corrections: SheetCorrection[]): void;
}

const mostSampled = 4;
const mostWarnings = 6;

export const isUnsure = (log: Log): boolean => log.warnings.some(({ code }) => code === "unsure");

function choicesFor({ context, log, corrections }: Understanding, index: number): RecipeChoices {
  const { remembered, layout } = log.sheets[index] as SheetReport;
  const earlier = remembered ? storedRecipes.find(context.wb, layout)?.recipe : undefined;
  return corrections.find(({ sheet }) => sheet === index)?.recipe ?? earlier ?? {};
}

/** Each sensor's first and last reading, to hold against the file. */
function samples({ context, log }: Understanding): TemplateResult[] {
  const { say } = context;
  return log.series.slice(0, mostSampled).map(({ name, time, dryBulb, relativeHumidity }) => {
    const shown = (value = Number.NaN, dimension: "temperature" | "percent"): string =>
      Number.isNaN(value) ? "–" : context.show(value, dimension);
    const sample = say("logger.recipe.sample", {
      name,
      start: context.clockText(time[0] ?? 0),
      end: context.clockText(time[time.length - 1] ?? 0),
      temperature: shown(dryBulb[0], "temperature"),
      humidity: shown(relativeHumidity[0], "percent"),
    });
    return html`
      <p class="sample">${sample}</p>
    `;
  });
}

function confirm(understanding: Understanding): void {
  const { log, corrections, correct } = understanding;
  correct(
    log.sheets.flatMap((report, sheet) => {
      if (report.fault) return corrections.filter((correction) => correction.sheet === sheet);
      const choices = choicesFor(understanding, sheet);
      remember(report, choices);
      return {
        sheet,
        recipe: {
          ...choices,
          ...(report.remembered && { dateOrder: report.recipe.dateOrder }),
          confirmed: true,
        },
      };
    }),
  );
}

function editors(understanding: Understanding): TemplateResult[] {
  const { context, log, corrections, correct } = understanding;

  return log.sheets.map((sheet, index) => {
    const choose = (recipe: RecipeChoices): void =>
      correct([
        ...corrections.filter((other) => other.sheet !== index),
        { sheet: index, recipe: { ...recipe, confirmed: false } },
      ]);
    const editor = (): TemplateResult => html`
      <wetbulb-sheet-editor
        .editing=${{ context, sheet, choices: choicesFor(understanding, index), choose }}
      ></wetbulb-sheet-editor>
    `;
    if (log.sheets.length === 1) return editor();
    const isAtIssue =
      sheet.doubts.length > 0 ||
      log.series.length === 0 ||
      corrections.some((other) => other.sheet === index);
    return html`
      <details ?open=${isAtIssue}>
        <summary>${sheet.name}</summary>
        ${whileOpen(editor)}
      </details>
    `;
  });
}

function rememberedLine({ context: { say }, log, correct, corrections }: Understanding): unknown {
  const layouts = log.sheets.flatMap(({ remembered, layout }, sheet) =>
    remembered ? [{ layout, sheet }] : [],
  );
  if (layouts.length === 0) return nothing;
  const forget = (): void => {
    commit(layouts.map(({ layout }) => storedRecipes.remove(layout)));
    correct([...corrections, ...layouts.map(({ sheet }) => ({ sheet }))]);
  };
  return html`
    <div class="saved">
      <p>${say("logger.recipe.remembered")}</p>
      <button class="quiet" @click=${forget}>${say("logger.recipe.forget")}</button>
    </div>
  `;
}

export function understandingView(understanding: Understanding): TemplateResult {
  const { context, log, corrections, correct } = understanding;
  const { say } = context;
  const rows = log.sheets.reduce((sum, sheet) => sum + sheet.rows, 0);
  const skipped = log.sheets
    .flatMap((sheet) => sheet.skipped)
    .reduce((sum, { count }) => sum + count, 0);
  const doubts = log.sheets.flatMap((sheet) => sheet.doubts);
  const others = log.warnings.filter(
    ({ code, message }) => code !== "unsure" && !doubts.some((doubt) => doubt.message === message),
  );
  const isChanged = corrections.some(({ recipe }) => recipe && !recipe.confirmed);
  const isAsking = isUnsure(log) || log.series.length === 0 || isChanged;
  const unused = log.sheets.filter(({ fault }) => fault).flatMap(({ notes }) => notes);
  const body = (): TemplateResult => html`
    ${editors(understanding)}
    <div role="status">${samples(understanding)}</div>
    <div class="buttons">
      ${
        isAsking && log.series.length > 0
          ? html`
              <button class="primary" @click=${() => confirm(understanding)}>
                ${say("logger.recipe.confirm")}
              </button>
            `
          : nothing
      }
      ${
        corrections.length > 0
          ? html`
              <button class="quiet" @click=${() => correct([])}>
                ${say("logger.recipe.reset")}
              </button>
            `
          : nothing
      }
    </div>
    ${isAsking && log.series.length > 0 ? hint(say("logger.recipe.willRemember")) : nothing}
  `;
  return html`
    <div class="screen-only">
      <div role="status">
        ${
          isUnsure(log)
            ? html`
                <p class="answer">${say("logger.recipe.question")}</p>
              `
            : nothing
        }
        ${warningList([...doubts, ...others].slice(0, mostWarnings))}${
          doubts.length + others.length > mostWarnings
            ? html`
                <details>
                  <summary>
                    ${say("logger.moreWarnings", {
                      count: doubts.length + others.length - mostWarnings,
                    })}
                  </summary>
                  ${whileOpen(() => warningList([...doubts, ...others].slice(mostWarnings)))}
                </details>
              `
            : nothing
        }${unused.map(({ message }) => hint(message))}
      </div>
      ${rememberedLine(understanding)}
      <details class="understanding" ?open=${isAsking}>
        <summary>
          ${
            skipped > 0
              ? say("logger.understoodInPart", { count: rows, skipped })
              : say("logger.understood", { count: rows })
          }
        </summary>
        ${whileOpen(body)}
      </details>
    </div>
  `;
}
