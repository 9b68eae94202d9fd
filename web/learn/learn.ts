import { html, type TemplateResult } from "lit";
import { type Section, sections } from "../controls/sections.js";
import type { Untitled } from "../controls/stage.js";
import { presentButton, stage } from "../controls/stage.js";
import type { Context } from "../state/context.js";
import type { State } from "../state/state.js";
import { compare, compareShow } from "./compare.js";
import { data, dataShow } from "./data.js";
import { exercises, exercisesShow } from "./exercises.js";
import { laboratory, laboratoryShow } from "./laboratory.js";
import { lessons, lessonsShow } from "./lessons.js";
import { working, workingShow } from "./working.js";

type Topic = Exclude<State["topic"], "">;

const presentable =
  (body: Section): Section =>
  (context) =>
    html`
    <div class="to-present">${presentButton(context)}</div>
    ${body(context)}
  `;

const bodies: Record<Topic, Section> = {
  laboratory: presentable(laboratory),
  lessons: presentable(lessons),
  exercises: presentable(exercises),
  working: presentable(working),
  data: presentable(data),
  compare: presentable(compare),
};

const shows: Record<Topic, (context: Context) => Untitled> = {
  laboratory: laboratoryShow,
  lessons: lessonsShow,
  exercises: exercisesShow,
  working: workingShow,
  data: dataShow,
  compare: compareShow,
};

export function learnView(context: Context): TemplateResult {
  const titleOf = (name: Topic): string => context.say(`learn.topics.${name}`);
  const topic = context.state.topic || "lessons";
  if (context.state.present)
    return stage(context, { title: titleOf(topic), ...shows[topic](context) });
  return html`
    ${sections(context, "topic", titleOf, bodies)}
  `;
}
