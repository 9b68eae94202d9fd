import { nothing, type TemplateResult } from "lit";
import { chooser } from "../controls/chooser.js";
import { card } from "../controls/layout.js";
import type { LentShows } from "../controls/stage.js";
import { presentButton, stage } from "../controls/stage.js";
import type { Context } from "../state/context.js";
import { views } from "../state/views.js";
import { lessons } from "./lessons/list.js";
import { lessonPlayer } from "./lessons/player.js";
import { topics } from "./topics.js";

const groups = {
  teach: ["lessons", "exercises"],
  explore: ["laboratory", "working", "compare", "data"],
} as const;

function learnView(context: Context, lent: LentShows): TemplateResult {
  const { say, set, state } = context;
  const shown = state.topic || "lessons";
  const topic = shown === "lessons" ? undefined : topics[shown];
  if (state.present && !topic) return lessonPlayer(context, lent);
  if (state.present && topic)
    return stage(context, { title: say(`learn.topics.${shown}`), ...topic.show(context) });
  return chooser({
    label: say("learn.allTopics"),
    groups: (["teach", "explore"] as const).map((group) => ({
      title: say(`learn.groups.${group}`),
      items: groups[group].map((name) => ({
        label: say(`learn.topics.${name}`),
        isOpen: name === shown,
        open: () => set({ topic: name }),
      })),
    })),
    back: topic && (() => set({ topic: "lessons" })),
    hasFrontPage: !topic,
    actions: topic ? presentButton(context) : nothing,
    body: topic ? card(topic.page(context)) : lessons(context),
  });
}

export async function startLearn(): Promise<(context: Context) => TemplateResult> {
  const lent = Object.assign({}, ...(await Promise.all(views.map((view) => view.lendShows?.()))));
  return (context) => learnView(context, lent);
}
