import { html, type TemplateResult } from "lit";
import type { Context } from "../app/context.js";
import { type Section, sections, startingAir } from "../controls/sections.js";
import { words } from "../wording/plan.js";
import { collection } from "./collection.js";
import { condensation } from "./condensation.js";
import { hygrometer } from "./hygrometer.js";
import { limits } from "./limits.js";
import { moving } from "./moving.js";
import type { questions } from "./parameters.js";
import { room } from "./room.js";

const bodies: Record<(typeof questions)[number], Section> = {
  limits,
  collection,
  condensation,
  moving,
  room,
  hygrometer,
};

export function planView(context: Context): TemplateResult {
  return html`${startingAir(context)}${sections(context, "question", words.questions, bodies)}`;
}
