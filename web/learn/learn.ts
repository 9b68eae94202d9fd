import { nothing, type TemplateResult } from "lit";
import { chooser } from "../controls/chooser.js";
import { card } from "../controls/layout.js";
import { presentButton, stage } from "../controls/stage.js";
import type { Context } from "../state/context.js";
import { lessons, lessonsShow } from "./lessons.js";
import { topics } from "./topics.js";

const groups = {
  teach: ["lessons", "exercises"],
  explore: ["laboratory", "working", "compare", "data"],
} as const;

export function learnView(context: Context): TemplateResult {
  const { say, set, state } = context;
  const shown = state.topic || "lessons";
  const topic = shown === "lessons" ? undefined : topics[shown];
  if (state.present)
    return stage(context, {
      title: say(`learn.topics.${shown}`),
      ...(topic?.show ?? lessonsShow)(context),
    });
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
