import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { ExerciseKind, ExerciseSet } from "../../wasm/api/index.js";
import { figure } from "../controls/figure.js";
import { hint } from "../controls/hint.js";
import { messageFor, stateField, stateMenu } from "../controls/inputs.js";
import type { Untitled } from "../controls/stage.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import type { State } from "../state/state.js";
import "./exercise-card.js";
import { blankChart, solutionChart } from "./exercise-figures.js";
import { worksheet } from "./worksheet.js";

/** Links hold a course's name, so its kinds and their order must never change. */
const courses: Record<State["exerciseCourse"], ExerciseKind[]> = {
  all: [],
  school: ["thermometers", "dewPoint", "window", "heating"],
  conservation: ["thermometers", "heating", "window", "fault", "dewPoint"],
  observers: ["thermometers", "dewPoint", "altitude", "fault"],
};

const whole = (value: number): number => Math.min(Math.abs(Math.round(value || 0)), 1e9);

const setOf = ({ state, units }: Context): ExerciseSet => ({
  seed: whole(state.exerciseSeed),
  count: whole(state.exerciseCount),
  kinds: courses[state.exerciseCourse],
  units,
});

export function exercises(context: Context): TemplateResult {
  const { say, wb, set } = context;
  const chosen = setOf(context);
  const { value: all = [], error } = attempt(() => wb.exercises(chosen));
  const cards = all.map(
    (exercise, index) => html`
      <li>
        ${keyed(
          JSON.stringify(exercise.given) + exercise.answer,
          html`
            <wetbulb-exercise
              .context=${context}
              .exercises=${chosen}
              .index=${index}
              .exercise=${exercise}
            ></wetbulb-exercise>
          `,
        )}
      </li>
    `,
  );
  return html`
    <div class="exercises">
      <div class="fields level">
        <div class="wide">
          ${stateMenu(context, "exerciseCourse", say("learn.exercises.course"), (course) =>
            say(`learn.exercises.courses.${course}`),
          )}
        </div>
        ${stateField(context, "exerciseSeed", say("learn.exercises.seed"))}${stateField(
          context,
          "exerciseCount",
          say("learn.exercises.count"),
          messageFor(error, "count"),
        )}
      </div>
      <div class="buttons">
        <button @click=${() => set({ exerciseSeed: 1 + Math.floor(9999 * Math.random()) })}>
          ${say("learn.exercises.another")}
        </button>
        ${(["chart", "table"] as const).map(
          (aid) => html`
            <button
              ?disabled=${all.length === 0}
              @click=${() => context.print(worksheet(context, all, aid))}
            >
              ${say(`learn.exercises.print.${aid}`)}
            </button>
          `,
        )}
      </div>
      ${hint(say("learn.exercises.intro"))}
      <ol class="steps">
        ${cards}
      </ol>
    </div>
  `;
}

/** Each question, and then its solution. */
export function exercisesShow(context: Context): Untitled {
  const { say, wb, units } = context;
  const all = attempt(() => wb.exercises(setOf(context))).value ?? [];
  const slides = all.flatMap((exercise, index) =>
    [false, true].map((isSolution) => ({
      title: say(isSolution ? "learn.exercises.solutionOf" : "learn.exercises.question", {
        number: index + 1,
      }),
      body(isHidden: boolean): TemplateResult {
        const isShown = isSolution && !isHidden;
        const { kind, given, question, choices, solution } = exercise;
        return html`
          <p class="prose large">${isShown ? solution : [question, ...choices].join(" · ")}</p>
          <div class="stage-row">
            ${
              kind === "thermometers" && !isShown
                ? figure(context, "present.chart", (size) => wb.readingFigure(given, size, units))
                : nothing
            }
            ${figure(context, "present.chart", (size) =>
              isShown
                ? solutionChart(context, exercise, size)
                : wb.chart({ ...blankChart(context, given.altitude), ...size }),
            )}
          </div>
        `;
      },
    })),
  );
  return { slides };
}
