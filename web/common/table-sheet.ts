import { html, type TemplateResult } from "lit";
import type { PsychrometricTable } from "../../wasm/api/index.js";
import type { MeasureContext } from "../state/context.js";

/** The psychrometric table, laid out for one sheet of paper. */
export function tableSheet(context: MeasureContext, table: PsychrometricTable): TemplateResult {
  const { say } = context;
  const heading = (value: number): string => context.round(value, "plain");
  const rows = [...table.dryBulbs].map((dryBulb, row) => {
    const cells = [...(table.relativeHumidity[row] ?? [])].map(
      (value, column) => html`
        <td class=${column >= (table.firstIced[row] ?? 0) ? "iced" : ""}>
          ${Number.isNaN(value) ? "" : value.toFixed(0)}
        </td>
      `,
    );
    return html`
      <tr>
        <th scope="row">${heading(dryBulb)}</th>
        ${cells}
      </tr>
    `;
  });
  return html`
    <h2>${say("measure.tableTitle")}</h2>
    <p>${table.conditions}</p>
    <p>
      ${say("measure.tableUse", {
        dryBulbUnit: table.dryBulbUnit,
        depressionUnit: table.depressionUnit,
      })}
    </p>
    <table class="psychrometric">
      <thead>
        <tr>
          <th scope="col">${table.dryBulbUnit}</th>
          ${[...table.depressions].map(
            (value) => html`
              <th scope="col">${heading(value)}</th>
            `,
          )}
        </tr>
      </thead>
      <tbody>${rows}</tbody>
    </table>
  `;
}
