import { html, nothing, type TemplateResult } from "lit";
import { hint } from "../../controls/hint.js";
import { actionButton, card } from "../../controls/layout.js";
import type { Context } from "../../state/context.js";
import { type Lesson, plans } from "./plans.js";
import { lessonSheet } from "./sheet.js";

function lessonCard(context: Context, lesson: Lesson): TemplateResult {
  const { say, set, state } = context;
  const title = say(`learn.lessons.${lesson}.title`);
  const openAt = (lessonStep: number) => (): void => set({ present: "1", lesson, lessonStep });
  const isBegun = state.lesson === lesson && state.lessonStep > 1;
  const resume = {
    label: say("learn.lessons.resume", { number: state.lessonStep }),
    run: openAt(state.lessonStep),
  };
  const print = (): void => context.print(lessonSheet(context, lesson));
  return card(
    html`
      <h3>${title}</h3>
      <p>${say(`learn.lessons.${lesson}.summary`)}</p>
      ${hint(say(`learn.lessons.${lesson}.needs`))}
      <ol class="steps">
        ${plans[lesson].map(({ task }) => html`<li>${say(task)}</li>`)}
      </ol>
      <div class="buttons" role="group" aria-label=${title}>
        ${actionButton({ label: say("learn.lessons.start"), run: openAt(1) })}
        ${isBegun ? actionButton(resume) : nothing}
        ${actionButton({ label: say("learn.lessons.print"), run: print }, "quiet")}
      </div>
    `,
    { kind: "lesson" },
  );
}

export const lessons = (context: Context): TemplateResult => html`
  <div class="lessons">
    ${(Object.keys(plans) as Lesson[]).map((lesson) => lessonCard(context, lesson))}
  </div>
  ${hint(context.say("learn.lessons.intro"))}
`;
