// The reader's warnings: like ones as one, and without those that the user has settled.

import { html, nothing, type TemplateResult } from "lit";
import type { Log, SheetReport, Warning } from "../../../wasm/api/index.js";
import { sentences } from "../../base/words.js";
import { warningList } from "../../controls/inputs.js";
import { whileOpen } from "../../controls/while-open.js";
import { grouped } from "../../storage/queries.js";
import type { RoomsContext } from "../context.js";

/** The same for warnings that differ only in their file and their figures. */
export function kindOf({ messageId, args }: Warning): string {
  const inner =
    args.subject === undefined ? undefined : (args.message as { messageId?: string } | undefined);
  return inner?.messageId ?? messageId;
}

/** What the reader assumed for one sensor, to be printed in its report. */
export const notesOn = (sheet: SheetReport, sensor: string): string[] =>
  sheet.warnings
    .filter(({ code, args }) => {
      const about = code === "joined" ? args.temperature : (args.subject ?? args.name);
      const isAboutAnother = typeof about === "string" && about !== sensor && about !== sheet.name;
      return code !== "sheet-unused" && !isAboutAnother;
    })
    .map(({ message }) => message);

const mostInView = 3;

function likeWarnings(
  { say }: RoomsContext,
  warnings: Warning[],
): TemplateResult[] | TemplateResult {
  const [first, ...rest] = warnings;
  if (rest.length === 0) return warningList(warnings);
  return html`
    <details class="warning">
      <summary>
        ${sentences(first?.message, say("files.moreLikeIt", { count: rest.length }))}
      </summary>
      ${whileOpen(() =>
        rest.map(
          ({ message }) => html`
            <p>${message}</p>
          `,
        ),
      )}
    </details>
  `;
}

export function warningsOn(context: RoomsContext, log: Log): TemplateResult {
  const { intake } = context.desk;
  const open = log.warnings.filter(
    (warning) =>
      warning.code !== "unsure" && warning.code !== "sheet-unused" && !intake.isAnswered(warning),
  );
  const kinds = [...grouped(open, kindOf).values()].map((warnings) =>
    likeWarnings(context, warnings),
  );
  const count = kinds.length - mostInView;
  return html`
    <div role="status">
      ${kinds.slice(0, mostInView)}
      ${
        count > 0
          ? html`
              <details>
                <summary>${context.say("logger.moreWarnings", { count })}</summary>
                ${kinds.slice(mostInView)}
              </details>
            `
          : nothing
      }
    </div>
  `;
}
