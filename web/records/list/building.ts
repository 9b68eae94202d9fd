// What is said of the building as a whole.

import { sentences } from "../../base/words.js";
import type { Status } from "../../controls/status.js";
import type { RoomsContext } from "../context.js";
import type { Line } from "./standings.js";

const mostNamed = 2;

/** Once there are rooms of the user's own, it is about those alone. */
export function roomsOfBuilding(lines: Line[]): Line[] {
  const own = lines.filter(({ room }) => !room.isExample);
  return (own.length > 0 ? own : lines).filter(({ room }) => room.kind !== "outdoors");
}

function troubleIn({ say }: RoomsContext, { room, standing }: Line): string {
  const words = { room: room.name, headline: standing?.headline ?? "" };
  return standing?.trouble
    ? say("rooms.verdict.roomAndTrouble", { ...words, trouble: standing.trouble })
    : say("rooms.verdict.room", words);
}

/** `lines` have the one that most needs action first. */
export function buildingStatus(context: RoomsContext, lines: Line[]): Status | undefined {
  const { say } = context;
  const indoors = roomsOfBuilding(lines);
  const total = indoors.length;
  if (total === 0) return undefined;
  if (indoors.some(({ standing, fault }) => !standing && !fault))
    return { concern: "none", headline: say("rooms.verdict.working") };
  for (const concern of ["act", "watch"] as const) {
    const worst = indoors.filter(({ standing }) => standing?.concern === concern);
    const named = worst.slice(0, mostNamed).map((line) => troubleIn(context, line));
    const headline =
      total === 1
        ? say(`rooms.verdict.only.${concern}`)
        : say(`rooms.verdict.${concern}`, { count: worst.length, total });
    const count = worst.length - named.length;
    const detail = sentences(...named, count > 0 && say("rooms.verdict.andMore", { count }));
    if (worst.length > 0) return { concern, headline, detail };
  }
  const fine = indoors.filter(
    ({ standing, fault }) => standing?.concern === "fine" && !fault,
  ).length;
  if (fine === total)
    return { concern: "fine", headline: say("rooms.verdict.fine", { count: total }) };
  return {
    concern: "none",
    headline: say("rooms.verdict.unjudged", { count: total - fine }),
    detail: say("rooms.verdict.needs"),
  };
}
