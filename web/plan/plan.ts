import { html, type TemplateResult } from "lit";
import { startingAir } from "../common/assumptions.js";
import { type Section, sections } from "../controls/sections.js";
import type { Context } from "../state/context.js";
import type { State } from "../state/state.js";
import { collection } from "./collection.js";
import { condensation } from "./condensation.js";
import { hygrometer } from "./hygrometer.js";
import { limits } from "./limits.js";
import { mould } from "./mould.js";
import { moving } from "./moving.js";
import { room } from "./room.js";
import { showcase } from "./showcase.js";

const bodies: Record<Exclude<State["question"], "">, Section> = {
  limits,
  mould,
  condensation,
  collection,
  showcase,
  moving,
  room,
  hygrometer,
};

export function planView(context: Context): TemplateResult {
  return html`
    ${startingAir(context)}${sections(
      context,
      "question",
      (name) => context.say(`plan.questions.${name}`),
      bodies,
    )}
  `;
}
