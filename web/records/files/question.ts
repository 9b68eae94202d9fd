// "Was this file read rightly?", asked once for each layout.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Log, RecipeChoices, SheetReport } from "../../../wasm/api/index.js";
import { hint } from "../../controls/hint.js";
import { warningList } from "../../controls/inputs.js";
import { actionButton, notice } from "../../controls/layout.js";
import type { RoomsContext } from "../context.js";
import "./sheet-editor.js";

const mostSampled = 4;

/** Each sensor's first reading and its period, to hold against the file. */
function samples(context: RoomsContext, log: Log, sheet: number): TemplateResult[] {
  const shown = (value = Number.NaN, dimension: "temperature" | "percent"): string =>
    Number.isNaN(value) ? "–" : context.show(value, dimension);
  const own = log.series.filter((_, i) => log.sources[i]?.sheet === sheet);
  return own.slice(0, mostSampled).map(({ name, time, dryBulb, relativeHumidity }) => {
    const sample = context.say("logger.recipe.sample", {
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

function answers(
  context: RoomsContext,
  log: Log,
  index: number,
  sheet: SheetReport,
): TemplateResult {
  const { say, desk } = context;
  const { intake } = desk;
  const leave = (): void => {
    intake.correct(index, undefined);
    intake.checking = undefined;
  };
  const reset = { label: say("logger.recipe.reset"), run: () => intake.correct(index, undefined) };
  const confirm = {
    label: say("logger.recipe.confirm"),
    run: () => intake.confirm(context, log, index),
    isDisabled: Boolean(sheet.fault),
  };
  return html`
    <div class="action-bar" aria-busy=${!desk.logs.isCurrent("open")}>
      ${intake.hasCorrection(index) ? actionButton(reset, "quiet") : nothing}
      ${
        sheet.fault && log.sheets.length > 1
          ? actionButton({ label: say("files.leaveOut"), run: leave })
          : nothing
      }
      ${actionButton(
        { ...confirm, isDisabled: confirm.isDisabled || !desk.logs.isCurrent("open") },
        "primary",
      )}
    </div>
  `;
}

export function questionOn(context: RoomsContext, log: Log, index: number): unknown {
  const { say, desk } = context;
  const { intake } = desk;
  const sheet = log.sheets[index];
  if (!sheet) return nothing;
  const count = log.sheets.filter(({ layout }) => layout === sheet.layout).length - 1;
  const choose = (recipe: RecipeChoices): void => intake.correct(index, recipe);
  const editing = { context, sheet, choices: intake.choicesFor(log, index), choose };
  const forget = {
    label: say("logger.recipe.forget"),
    run: () => intake.forgetRecipe(context, sheet.layout),
  };
  return html`
    <h2>${sheet.name}</h2>
    <div role="status">
      ${
        sheet.fault
          ? html`
              <p class="message">${sheet.fault}</p>
            `
          : html`
              <p>${say("logger.recipe.question")}</p>
            `
      }
      ${warningList(intake.openDoubts(sheet))} ${samples(context, log, index)}
    </div>
    ${sheet.remembered ? notice(say("logger.recipe.remembered"), forget) : nothing}
    ${keyed(
      index,
      html`
        <wetbulb-sheet-editor .editing=${editing}></wetbulb-sheet-editor>
      `,
    )}
    ${
      sheet.fault
        ? nothing
        : hint(count > 0 ? say("files.answerHolds", { count }) : say("logger.recipe.willRemember"))
    }
    ${answers(context, log, index, sheet)}
  `;
}
