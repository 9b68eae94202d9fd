import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import type { WetbulbError } from "../../../wasm/api/error.js";
import type { Dimension } from "../../../wasm/api/index.js";
import { menu, messageFor, named, numberField } from "../../controls/inputs.js";
import type { Context } from "../../state/context.js";
import type { Row } from "./rows.js";
import { textOfRows } from "./rows.js";

export function rowForm(
  context: Context,
  rows: Row[],
  index: number,
  error: WetbulbError | undefined,
): TemplateResult {
  const { say } = context;
  const row = rows[index] as Row;
  const change = (patch: Partial<Row>): void =>
    context.set({
      checks: textOfRows(rows.map((other) => (other === row ? { ...row, ...patch } : other))),
    });
  const field = (
    key: "dryBulb" | "wetBulb" | "reading",
    label: string,
    dimension: Dimension,
  ): TemplateResult =>
    numberField(
      context,
      label,
      dimension,
      row[key],
      (value) => change({ [key]: value }),
      Number.isNaN(row[key]) ? "" : messageFor(error, `points.${index}.${key}`),
    );
  return html`
    <fieldset class="wide screen-only">
      <legend>${say("plan.hygrometer.point", { number: index + 1 })}</legend>
      <div class="wide">
        ${menu(
          say("plan.hygrometer.reference"),
          [["", say("plan.hygrometer.psychrometer")], ...named(context.tables.salts)],
          row.salt,
          (salt) => change({ salt }),
        )}
      </div>
      ${field(
        "dryBulb",
        row.salt ? say("plan.temperature") : context.nameOf("dryBulb"),
        "temperature",
      )}
      ${row.salt ? nothing : field("wetBulb", context.nameOf("wetBulb"), "temperature")}
      ${field("reading", say("plan.hygrometer.reading"), "percent")}
      ${
        rows.length > 1
          ? html`
              <button
                class="quiet"
                @click=${() =>
                  context.set({ checks: textOfRows(rows.filter((other) => other !== row)) })}
              >
                ${say("plan.hygrometer.remove", { number: index + 1 })}
              </button>
            `
          : nothing
      }
    </fieldset>
  `;
}
