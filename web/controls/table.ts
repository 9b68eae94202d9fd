import { html, type TemplateResult } from "lit";

/** A table whose first column names its rows. */
export function table(caption: string, headings: unknown[], rows: unknown[][]): TemplateResult {
  return html`
    <div class="scroll" tabindex="0" role="group" aria-label=${caption}>
      <table>
        <thead>
          <tr>
            ${headings.map((heading) =>
              heading
                ? html`
                    <th scope="col">${heading}</th>
                  `
                : html`
                    <td></td>
                  `,
            )}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            ([name, ...cells]) => html`
              <tr>
                <th scope="row">${name}</th>
                ${cells.map(
                  (cell) => html`
                    <td>${cell}</td>
                  `,
                )}
              </tr>
            `,
          )}
        </tbody>
      </table>
    </div>
  `;
}

/** Names with their values. */
export function facts(rows: (readonly [name: unknown, value: unknown])[]): TemplateResult {
  return html`
    <dl class="facts">
      ${rows.map(
        ([name, value]) => html`
          <div>
            <dt>${name}</dt>
            <dd>${value}</dd>
          </div>
        `,
      )}
    </dl>
  `;
}
