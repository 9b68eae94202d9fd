// Adding files: choose them, answer any question, see where each sensor goes, and add.

import { html, nothing, type TemplateResult } from "lit";
import type { Log } from "../../../wasm/api/index.js";
import { hint } from "../../controls/hint.js";
import { chooseFiles, fileInput, textOf, warningList } from "../../controls/inputs.js";
import { actionButton, card, notice } from "../../controls/layout.js";
import { whileOpen } from "../../controls/while-open.js";
import type { RoomsContext } from "../context.js";
import { workStatus } from "../logger/status.js";
import { pageHead, progressBar } from "../parts.js";
import { filesIn } from "./kinds.js";
import { questionOn } from "./question.js";
import { addBar, sensorList } from "./sensors.js";
import { warningsOn } from "./warnings.js";

function invitation(context: RoomsContext): TemplateResult {
  const { say, take } = context;
  const paste = (event: ClipboardEvent): void => {
    event.preventDefault();
    take(filesIn(context, event.clipboardData));
  };
  const typed = (event: Event): void => take([new File([textOf(event)], say("logger.pasted"))]);
  return html`
    <div class="intake">
      <p>${say("logger.invitation")}</p>
      <div class="buttons">
        ${actionButton({ label: say("logger.open"), run: chooseFiles }, "primary")}
      </div>
      <textarea
        rows="2"
        aria-label=${say("logger.paste")}
        placeholder=${say("logger.paste")}
        @paste=${paste}
        @change=${typed}
      ></textarea>
      ${hint(say("logger.formats"))}
    </div>
  `;
}

function checking({ desk }: RoomsContext, sheet: number): () => void {
  return () => {
    desk.intake.checking = sheet;
    desk.redraw();
  };
}

/** A workbook's sheet that is no log at all is only noted. */
function unreadSheets(context: RoomsContext, log: Log): unknown[] {
  const { say } = context;
  return log.sheets.map(({ name, fault, notes }, index) => {
    if (!fault) return nothing;
    if (notes.some(({ code }) => code === "sheet-unused"))
      return notes.map(({ message }) => hint(message));
    return html`
      <div class="refused">
        ${notice(say("app.about", { subject: name, message: fault }), {
          label: say("files.check"),
          run: checking(context, index),
        })}
      </div>
    `;
  });
}

function howItWasRead(context: RoomsContext, log: Log): TemplateResult {
  const { say } = context;
  const count = log.sheets.reduce((sum, { rows }) => sum + rows, 0);
  const skipped = log.sheets
    .flatMap((sheet) => sheet.skipped)
    .reduce((sum, each) => sum + each.count, 0);
  const lines = (): TemplateResult[] =>
    log.sheets.map(
      ({ name, rows, remembered }, index) => html`
        <div class="saved">
          <p>
            ${say("app.about", { subject: name, message: say("logger.rowsRead", { count: rows }) })}
            ${remembered ? say("logger.recipe.remembered") : nothing}
          </p>
          ${actionButton({ label: say("files.check"), run: checking(context, index) }, "quiet")}
        </div>
      `,
    );
  return html`
    <details class="understanding">
      <summary>
        ${
          skipped > 0
            ? say("logger.understoodInPart", { count, skipped })
            : say("logger.understood", { count })
        }
      </summary>
      ${whileOpen(lines)}
    </details>
  `;
}

function step(context: RoomsContext, log: Log): unknown {
  const { intake, logs } = context.desk;
  const question = intake.question(log);
  // Until the files have been read with the last answer, the next question is not known.
  if (!logs.isCurrent("open") && intake.checking === undefined) return nothing;
  if (question !== undefined) return card(questionOn(context, log, question));
  const placements = intake.placing.placements(context, log);
  if (!placements)
    return html`
      <div class="buttons working" role="status">${progressBar(context.say, Number.NaN)}</div>
    `;
  return card([
    unreadSheets(context, log),
    placements.length > 0
      ? sensorList(context, placements)
      : hint(context.say("logger.noReadings")),
    warningsOn(context, log),
    log.sheets.some(({ remembered }, index) => remembered && !intake.hasCorrection(index))
      ? hint(context.say("logger.recipe.remembered"))
      : nothing,
    howItWasRead(context, log),
    placements.length > 0 ? addBar(context, placements) : nothing,
  ]);
}

export function filesScreen(context: RoomsContext): TemplateResult {
  const { say, desk } = context;
  const { intake, keeper } = desk;
  const hasFiles = intake.files.length > 0;
  const log = hasFiles ? intake.read(context) : undefined;
  const actions = [
    actionButton({ label: say("files.moreFiles"), run: chooseFiles }),
    actionButton({ label: say("files.discard"), run: () => intake.clear(context) }, "quiet"),
  ];
  return html`
    <div class="files" data-files>
      ${pageHead(context, say("files.title"), hasFiles ? actions : nothing)}
      <div role="status">${warningList(keeper.messages.map((message) => ({ message })))}</div>
      ${hasFiles ? workStatus(context, desk.logs) : invitation(context)}
      ${log ? step(context, log) : nothing} ${fileInput(context.take)}
    </div>
  `;
}
