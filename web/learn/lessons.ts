// The three lessons of Corpart, Restagno & Boulogne (2024). A step may open its own set-up.

import { html, nothing, type TemplateResult } from "lit";
import type { Label } from "../base/words.js";
import { hint } from "../controls/hint.js";
import type { Untitled } from "../controls/stage.js";
import type { Context } from "../state/context.js";
import { initialState, pick, type State } from "../state/state.js";
import { listedViews } from "../state/views.js";

type LessonStep = [text: Label, setUp?: Partial<State>];

const measure = {
  view: "measure",
  first: "dryBulb",
  firstValue: 20,
  second: "wetBulb",
  secondValue: 15,
} as const;

/** Whatever the last class left in the controls, a lesson starts from the same air. */
const laboratory = {
  view: "learn",
  topic: "laboratory",
  ...pick(initialState, [
    "labSpeed",
    "labRadius",
    "labEmissivity",
    "labTemperature",
    "labHumidity",
  ]),
} as const;

const lessonSteps: Record<"demonstration" | "practical" | "experiment", LessonStep[]> = {
  demonstration: [
    ["learn.lessons.demonstration.read", measure],
    ["learn.lessons.demonstration.trace", { view: "measure", present: "1" }],
    ["learn.lessons.demonstration.balance", laboratory],
    ["learn.lessons.demonstration.working", { view: "learn", topic: "working" }],
    [
      "learn.lessons.demonstration.homework",
      { view: "learn", topic: "exercises", exerciseCourse: "school" },
    ],
  ],
  practical: [
    ["learn.lessons.practical.read"],
    ["learn.lessons.practical.enter", { view: "plan", question: "hygrometer", present: "" }],
    [
      "learn.lessons.practical.salts",
      { view: "plan", question: "hygrometer", checks: "NaCl,20,,;MgCl2,20,,", present: "" },
    ],
  ],
  experiment: [
    ["learn.lessons.experiment.predict", laboratory],
    ["learn.lessons.experiment.read"],
    ["learn.lessons.experiment.fit", { view: "learn", topic: "data" }],
    ["learn.lessons.experiment.discuss"],
  ],
};

const names = Object.keys(lessonSteps) as (keyof typeof lessonSteps)[];

function stepList({ say, set, state }: Context, steps: LessonStep[]): TemplateResult {
  const items = steps.map(([text, setUp]) => {
    const canOpen = setUp && listedViews(state).some(({ name }) => name === setUp.view);
    return html`
      <li>
        <div class="lesson-step">
          <p>${say(text)}</p>
          ${
            canOpen
              ? html`
                  <button
                    aria-label=${say("learn.lessons.openStep", { step: say(text) })}
                    @click=${() => set(setUp)}
                  >
                    ${say("learn.lessons.open")}
                  </button>
                `
              : nothing
          }
        </div>
      </li>
    `;
  });
  return html`
    <ol class="steps">
      ${items}
    </ol>
  `;
}

export function lessons(context: Context): TemplateResult {
  const { say } = context;
  return html`
    <div class="exercises">
      ${hint(say("learn.lessons.intro"))}${names.map(
        (name) => html`
          <h2>${say(`learn.lessons.${name}.title`)}</h2>
          ${stepList(context, lessonSteps[name])}
        `,
      )}
    </div>
  `;
}

export const lessonsShow = (context: Context): Untitled => ({
  slides: names.map((name) => ({
    title: context.say(`learn.lessons.${name}.title`),
    body: () => stepList(context, lessonSteps[name]),
  })),
});
