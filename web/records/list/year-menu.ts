import type { TemplateResult } from "lit";
import { menu } from "../../controls/inputs.js";
import type { RoomsContext } from "../context.js";
import { extentOfAll } from "./standings.js";

/** Chooses the twelve months of the list, which are also those of the annual review. */
export function yearMenu(context: RoomsContext): TemplateResult {
  const { say, desk } = context;
  const [first = 0, last = 0] = extentOfAll(context).map((time) => new Date(time).getUTCFullYear());
  const years = Array.from({ length: Math.min(last - first + 1, 50) }, (_, i) => String(last - i));
  const chooseYear = (year: string): void => {
    desk.standings.year = Number(year) || undefined;
    desk.redraw();
  };
  return menu(
    say("logger.document.period"),
    [["", say("rooms.latestMonths")], ...years.map((year) => [year, year] as const)],
    String(desk.standings.year ?? ""),
    chooseYear,
  );
}
