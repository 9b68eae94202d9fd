// The order of the rooms.

import type { Rating } from "../../../wasm/api/index.js";
import type { RoomsContext } from "../context.js";
import { risks } from "../logger/report/risks.js";
import { byName } from "../parts.js";
import type { Line } from "./standings.js";

export const sortColumns = ["need", "room", "latest", "inLimits", "months", ...risks] as const;
export type SortColumn = (typeof sortColumns)[number];

/** Unless it is reversed, names rise, and in every other column the worst comes first. */
export interface Order {
  column: SortColumn;
  isReversed: boolean;
}

export const byNeed: Order = { column: "need", isReversed: false };

const levels: Rating["level"][] = ["low", "some", "high"];

/** Nothing where the room has no entry in that column. */
function badness({ standing }: Line, column: SortColumn): number | undefined {
  if (!standing) return undefined;
  if (column === "room") return 0;
  if (column === "need") return standing.need;
  if (column === "latest") return standing.latest?.relativeHumidity;
  if (column === "inLimits")
    return standing.inLimits === undefined ? undefined : -standing.inLimits;
  if (column === "months")
    return standing.months.filter(({ departure }) => departure !== "none").length;
  const level = levels.indexOf(
    standing.ratings.find(({ risk }) => risk === column)?.level ?? "unrated",
  );
  return level < 0 ? undefined : level;
}

/** Outdoors is always last, and before it come the rooms without an entry. */
export function sorted(lines: Line[], { column, isReversed }: Order): Line[] {
  const sign = isReversed ? -1 : 1;
  const group = (line: Line): number =>
    line.room.kind === "outdoors"
      ? 2
      : Number(column !== "room" && badness(line, column) === undefined);
  const worseFirst = (a: Line, b: Line, by: SortColumn): number =>
    (badness(b, by) ?? 0) - (badness(a, by) ?? 0);
  return [...lines].sort(
    (a, b) =>
      group(a) - group(b) ||
      sign * (column === "room" ? byName(a.room, b.room) : worseFirst(a, b, column)) ||
      worseFirst(a, b, "need") ||
      byName(a.room, b.room),
  );
}

export const columnName = ({ say }: RoomsContext, column: SortColumn): string =>
  column === "mould" || column === "cracking" || column === "ageing" || column === "corrosion"
    ? say(`risks.names.${column}`)
    : say(`rooms.columns.${column}`);
