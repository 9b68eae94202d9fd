import type { TemplateResult } from "lit";
import { nothing } from "lit";
import { chooser } from "../controls/chooser.js";
import { actionButton } from "../controls/layout.js";
import { presentButton, stage } from "../controls/stage.js";
import type { Context } from "../state/context.js";
import type { State } from "../state/state.js";
import { airing } from "./airing.js";
import { hygrometer, hygrometerShow } from "./hygrometer/hygrometer.js";
import { moving } from "./moving.js";
import { process, processShow } from "./process/process.js";
import { withOwnStart } from "./process/start.js";
import { risk } from "./risk.js";
import { room } from "./room.js";
import { showcase } from "./showcase.js";
import { surface } from "./surface.js";

const bodies = {
  limits: risk,
  condensation: surface,
  process: (context: Context) => process(withOwnStart(context)),
  airing,
  room,
  showcase,
  moving,
  hygrometer,
};
type Question = keyof typeof bodies;

const groups = {
  air: ["limits", "condensation", "process"],
  room: ["airing", "room"],
  cases: ["showcase", "moving"],
  instruments: ["hygrometer"],
} as const satisfies Record<string, Question[]>;

export const shows = { process: processShow, hygrometer: hygrometerShow };

/** Links may name mould and the collection, which are parts of other questions. */
function questionOf({ question, mouldSurface }: State): Question {
  if (question === "mould") return Number.isNaN(mouldSurface) ? "limits" : "condensation";
  return question === "" || question === "collection" ? "limits" : question;
}

export function planView(context: Context): TemplateResult {
  const { say, set, state } = context;
  const shown = questionOf(state);
  const isProcess = shown === "process";
  if (isProcess && state.present)
    return stage(context, {
      title: say("plan.questions.process"),
      ...processShow(withOwnStart(context)),
    });
  return chooser({
    label: say("plan.allQuestions"),
    groups: (Object.keys(groups) as (keyof typeof groups)[]).map((group) => ({
      title: say(`plan.groups.${group}`),
      items: groups[group].map((question) => ({
        label: say(`plan.questions.${question}`),
        isOpen: question === shown,
        open: () => set({ question }),
      })),
    })),
    back: state.question ? () => set({ question: "" }) : undefined,
    actions: [
      isProcess ? presentButton(context) : nothing,
      actionButton({ label: say("plan.print"), run: () => context.print() }),
    ],
    body: bodies[shown](context),
  });
}
