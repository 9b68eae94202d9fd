import type { Command } from "../edit.js";
import { setUpRoom } from "./rooms.js";

/** A comment as the user found it, and as they left it. */
export interface Rewrite {
  before: string;
  after: string;
}

/** Where another tab has changed it meanwhile, both texts are kept. */
function rewritten(stored: string, { before, after }: Rewrite): string {
  if (stored === before || stored === after) return after;
  const own = after.startsWith(before) ? after.slice(before.length) : after;
  return [stored, own.trim()].filter(Boolean).join("\n");
}

export const commentForLender = (room: string, rewrite: Rewrite): Command =>
  setUpRoom(room, ({ lenderComment }) => ({ lenderComment: rewritten(lenderComment, rewrite) }));

export const commentOnRoom = (room: string, year: string, rewrite: Rewrite): Command =>
  setUpRoom(room, ({ reviewComments }) => ({
    reviewComments: { ...reviewComments, [year]: rewritten(reviewComments[year] ?? "", rewrite) },
  }));

export const commentOnBuilding =
  (year: string, rewrite: Rewrite): Command =>
  (edit) =>
    edit.put("reviews", {
      id: year,
      comment: rewritten(edit.get("reviews", year)?.comment ?? "", rewrite),
    });
