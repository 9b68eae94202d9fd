import { assumptions } from "../../common/assumptions.js";
import { csvFile, shareFile } from "../../controls/save.js";
import type { Context } from "../../state/context.js";
import type { Entry } from "../notebook/format.js";
import { judged } from "../notebook/places.js";
import { placeName } from "../notebook/store.js";
import { asRead, climateOf, verdictOf } from "./words.js";

/** The readings in the user's units, the oldest first. The logger reader takes it back. */
function peopleTable(context: Context, entries: Entry[]): string {
  const { say, wb, units } = context;
  const unit = context.format(0, "temperature").symbol;
  const number = (
    value: number | null | undefined,
    dimension: "temperature" | "percent",
  ): string =>
    typeof value === "number" ? context.format(value, dimension).number.replace("−", "-") : "";
  const headings = [
    say("notebook.table.date"),
    say("notebook.time"),
    say("notebook.place"),
    say("notebook.table.temperature", { unit }),
    say("notebook.table.wetBulb", { unit }),
    say("notebook.table.humidity"),
    say("notebook.table.dewPoint", { unit }),
    say("notebook.verdict"),
    say("notebook.note"),
    say("notebook.table.asRead"),
    say("notebook.table.assumed"),
  ];
  const rows = [...entries]
    .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
    .map((entry) => {
      const then = judged(context, entry);
      const { air } = then;
      return [
        entry.time.slice(0, 10),
        entry.time.slice(11, 19),
        wb.csvText(placeName(wb, entry.place) || say("notebook.noPlace")),
        number(air?.dryBulb, "temperature"),
        number(then.pair.wetBulb, "temperature"),
        number(climateOf(then)?.relativeHumidity, "percent"),
        number(air?.dewPoint, "temperature"),
        ...[verdictOf(then)?.text ?? "", entry.note, asRead(context, entry), assumptions(then)].map(
          wb.csvText,
        ),
      ];
    });
  return [headings.map(wb.csvText), ...rows]
    .map((row) => `${row.join(units.decimalComma ? ";" : ",")}\r\n`)
    .join("");
}

export const shareTable = (context: Context, entries: Entry[], name: string): Promise<boolean> =>
  shareFile(`${name}.csv`, csvFile(peopleTable(context, entries)));
