// The fields for the parts of a recipe that are no column's.

import { html, nothing, type TemplateResult } from "lit";
import type { RecipeChoices } from "../../../wasm/api/index.js";
import { checkbox, entryField, menu } from "../../controls/inputs.js";
import type { Editing } from "./grid.js";

const separators = {
  comma: ",",
  semicolon: ";",
  tab: "\t",
  bar: "|",
  space: " ",
  aligned: "",
} as const;
const marks = { either: "", point: ".", comma: "," } as const;

const entries = <Key extends string>(table: Record<Key, string>): [Key, string][] =>
  Object.entries(table) as [Key, string][];

/** What is asked most often, and so stands in view. */
export function dateFields({
  context: { say, wb },
  sheet,
  choices,
  choose,
}: Editing): TemplateResult {
  const { recipe } = sheet;
  const hasDates = recipe.columns.some(({ role }) => role === "date" || role === "year");
  return html`
    <div class="fields report-choices">
      ${
        sheet.dateOrder
          ? menu(
              say("logger.dateOrder"),
              wb.dateOrders.map((order) => [order, say(`logger.dateOrders.${order}`)]),
              sheet.dateOrder,
              (dateOrder) => choose({ ...choices, dateOrder } as RecipeChoices),
            )
          : nothing
      }
      ${
        hasDates
          ? nothing
          : entryField(
              say("logger.recipe.startDate"),
              recipe.startDate,
              (startDate) => choose({ ...choices, startDate }),
              "date",
            )
      }
    </div>
  `;
}

export function structureFields({
  context: { say, wb },
  sheet: { recipe },
  choices,
  choose,
}: Editing): TemplateResult {
  const change = (patch: Record<string, unknown>): void => choose({ ...choices, ...patch });
  // Columns that are split anew are other columns.
  const split = (patch: RecipeChoices): void => change({ ...patch, columns: [], quantities: [] });
  const count = (key: "headingLine" | "headingRows" | "firstLine" | "width"): TemplateResult =>
    entryField(
      say(`logger.recipe.${key}`),
      String(recipe[key]),
      (text) =>
        change({
          ...(key === "headingRows" && { headingLine: recipe.headingLine }),
          [key]: /^\d{1,6}$/.test(text) ? Number(text) : undefined,
        }),
      "number",
    );
  const positions = (text: string): void =>
    split({
      separator: "",
      positions: (text.match(/\d+/g) ?? []).map(Number).sort((a, b) => a - b),
    });
  return html`
    <div class="fields report-choices">
      ${menu(
        say("logger.recipe.separator"),
        entries(separators).map(([id, sign]) => [sign, say(`logger.recipe.separators.${id}`)]),
        recipe.separator,
        (separator) => split({ separator, positions: [] }),
      )}
      ${
        recipe.separator
          ? nothing
          : entryField(
              say("logger.recipe.positions"),
              recipe.positions.map(Math.round).join(" "),
              positions,
            )
      }
      ${menu(
        say("logger.recipe.decimalMark"),
        entries(marks).map(([id, sign]) => [sign, say(`logger.recipe.marks.${id}`)]),
        recipe.decimalMark,
        (decimalMark) => change({ decimalMark }),
      )}
      ${count("headingLine")}${count("headingRows")}${count("firstLine")}
      ${menu(
        say("logger.recipe.dateFormat"),
        wb.dateFormats.map((id) => [id, say(`logger.recipe.dateFormats.${id}`)]),
        recipe.dateFormat,
        (dateFormat) => change({ dateFormat }),
      )}
      ${menu(
        say("logger.recipe.clockFormat"),
        wb.clockFormats.map((id) => [id, say(`logger.recipe.clockFormats.${id}`)]),
        recipe.clockFormat,
        (clockFormat) => change({ clockFormat }),
      )}
      ${entryField(say("logger.recipe.missing"), recipe.missing.join(" "), (text) =>
        change({ missing: text.split(/\s+/).filter(Boolean) }),
      )}
      ${entryField(
        say("logger.recipe.zone"),
        String(recipe.zone ?? ""),
        (text) => change({ zone: text ? Number(text) : undefined }),
        "number",
      )}
      ${count("width")}
    </div>
    ${checkbox(say("logger.recipe.blocks"), recipe.blocks, (blocks) => change({ blocks }))}
    ${checkbox(say("logger.recipe.typicalYear"), recipe.typicalYear, (typicalYear) =>
      change({ typicalYear }),
    )}
  `;
}
