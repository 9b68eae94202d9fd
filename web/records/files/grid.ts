// A sheet's first rows, each column headed by what it was taken for.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type {
  Channel,
  ChannelChoice,
  Dimension,
  RecipeChoices,
  Role,
  SheetReport,
} from "../../../wasm/api/index.js";
import { type Choices, options, textOf } from "../../controls/inputs.js";
import type { Context } from "../../state/context.js";

/** A sheet as it was read, what the user has chosen for it, and how to choose otherwise. */
export interface Editing {
  context: Context;
  sheet: SheetReport;
  choices: RecipeChoices;
  choose(choices: RecipeChoices): void;
}

const dimensions: Partial<Record<Role, Dimension>> = {
  dryBulb: "temperature",
  relativeHumidity: "percent",
  wetBulb: "temperature",
  dewPoint: "temperature",
  pressure: "pressure",
  seaLevelPressure: "pressure",
  absoluteHumidity: "vaporDensity",
  mixingRatio: "massRatio",
};

const scales = [1, 0.1, 0.01, 0.001, 10, 100];

function select(
  label: string,
  choices: Choices,
  current: string,
  choose: (value: string) => void,
): TemplateResult {
  return html`
    <select aria-label=${label} @change=${(event: Event) => choose(textOf(event))}>
      ${options(choices, current)}
    </select>
  `;
}

function channelControls(
  { context, choices, choose }: Editing,
  list: "columns" | "quantities",
  channel: Channel,
  name: string,
): TemplateResult {
  const { say, wb } = context;
  const { column, text, role, unit, scale, sensor } = channel;
  const isThis = (other: ChannelChoice): boolean =>
    list === "columns" ? other.column === column : other.text === text;
  const earlier = choices[list]?.find(isThis);
  const change = (choice: ChannelChoice): void =>
    choose({
      ...choices,
      [list]: [
        ...(choices[list] ?? []).filter((other) => !isThis(other)),
        { ...choice, column, text },
      ],
    });
  const roles =
    list === "columns" ? wb.roles : (["dryBulb", "relativeHumidity", "ignored"] as const);
  const roleMenu = select(
    name,
    roles.map((id) => [id, say(`logger.roles.${id}`)]),
    role,
    (next) => change({ role: next as Role }),
  );
  const dimension = dimensions[role];
  if (!dimension) return roleMenu;
  const units: Choices = wb.catalog.units
    .filter((entry) => entry.dimension === dimension)
    .map(({ id, symbol }) => [id, symbol]);
  const factors: Choices = [...new Set([...scales, scale])].map((factor) => [
    String(factor),
    `× ${context.round(factor, "plain")}`,
  ]);
  return html`
    ${roleMenu}
    <div class="pair-of-menus">
      ${select(say("logger.recipe.unitOf", { name }), units, unit, (next) =>
        change({ ...earlier, role, unit: next }),
      )}
      ${select(say("logger.recipe.scaleOf", { name }), factors, String(scale), (next) =>
        change({ ...earlier, role, scale: Number(next) }),
      )}
    </div>
    <input
      aria-label=${say("logger.recipe.sensorOf", { name })}
      placeholder=${say("logger.sensor")}
      .value=${live(sensor)}
      @change=${(event: Event) => change({ ...earlier, role, sensor: textOf(event).trim() })}
    />
  `;
}

/** The columns from `first` to before `end`, and the rows from `firstLine` on. */
export function grid(
  editing: Editing,
  [first, end]: [number, number],
  firstLine: number,
): TemplateResult {
  const { say } = editing.context;
  const { recipe, columns, grid: rows } = editing.sheet;
  const shown = Array.from({ length: end - first }, (_, i) => first + i);
  const heads = shown.map((column) => {
    const channel = recipe.columns[column];
    const number = say("logger.column", { number: column + 1 });
    return html`
      <th scope="col" class=${channel?.role === "ignored" ? "unused" : ""}>
        ${number}${
          channel
            ? channelControls(editing, "columns", channel, columns[column]?.heading || number)
            : nothing
        }
      </th>
    `;
  });
  const kindOf = (line: number): string => {
    if (line >= recipe.firstLine) return "";
    return line >= recipe.headingLine && line < recipe.headingLine + recipe.headingRows
      ? "heading"
      : "unused";
  };
  const body = rows
    .filter(({ line }) => line >= firstLine)
    .map(
      ({ line, cells }) => html`
        <tr class=${kindOf(line)}>
          <th scope="row">${line}</th>
          ${shown.map(
            (column) => html`
              <td class=${recipe.columns[column]?.role === "ignored" ? "unused" : ""}>
                ${cells[column]}
              </td>
            `,
          )}
        </tr>
      `,
    );
  return html`
    <div
      class="scroll sheet-grid"
      tabindex="0"
      role="group"
      aria-label=${say("logger.recipe.grid")}
    >
      <table>
        <thead>
          <tr>
            <th scope="col">${say("logger.recipe.line")}</th>
            ${heads}
          </tr>
        </thead>
        <tbody>${body}</tbody>
      </table>
    </div>
  `;
}

/** Where each row holds one quantity: what each kind of row was taken for. */
export function quantityList(editing: Editing, [first, end]: [number, number]): TemplateResult {
  const items = editing.sheet.recipe.quantities.slice(first, end).map(
    (channel) => html`
      <div>${channel.text}${channelControls(editing, "quantities", channel, channel.text)}</div>
    `,
  );
  return html`
    <div class="quantity-list">${items}</div>
  `;
}
