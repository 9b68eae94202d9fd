import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { WetbulbError } from "../../wasm/api/error.js";
import type { Exercise, ExerciseKind, ExerciseSet } from "../../wasm/api/index.js";
import { copyField } from "../controls/copy-field.js";
import { figure } from "../controls/figure.js";
import { hint } from "../controls/hint.js";
import { messageFor, stateField, stateMenu } from "../controls/inputs.js";
import { actionButton } from "../controls/layout.js";
import type { Untitled } from "../controls/stage.js";
import type { Context } from "../state/context.js";
import { toLink } from "../state/link.js";
import { attempt } from "../state/reading.js";
import type { State } from "../state/state.js";
import { initialState, pick } from "../state/state.js";
import { nameOfExercise } from "./exercise-card.js";
import { closeChart, solutionChart } from "./exercise-figures.js";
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

/** The set and its units, and nothing else of the teacher's: neither the projector nor answers. */
function studentsLink({ state }: Context, { seed = 1, count = 6 }: ExerciseSet): string {
  const link = toLink(
    {
      ...initialState,
      ...pick(state, ["exerciseCourse", "units", "temperatureUnit", "lengthUnit", "layout"]),
      view: "learn",
      topic: "exercises",
      exerciseSeed: seed,
      exerciseCount: count,
    },
    true,
  );
  return new URL(link, location.href).href;
}

function handouts(context: Context, chosen: ExerciseSet, all: Exercise[]): TemplateResult {
  const { say, isOwnPage } = context;
  const prints = (["chart", "table"] as const).map((aid) =>
    actionButton({
      label: say(`learn.exercises.print.${aid}`),
      run: () => context.print(worksheet(context, all, chosen.seed ?? 0, aid)),
      isDisabled: all.length === 0,
    }),
  );
  return html`
    <div class="buttons">${prints}</div>
    ${
      isOwnPage
        ? copyField(say, say("learn.exercises.link"), studentsLink(context, chosen))
        : nothing
    }
  `;
}

function setForm(context: Context, error: WetbulbError | undefined): TemplateResult {
  const { say, set, state } = context;
  return html`
    <div class="fields">
      <div class="wide">
        ${stateMenu(context, "exerciseCourse", say("learn.exercises.course"), (course) =>
          say(`learn.exercises.courses.${course}`),
        )}
      </div>
      ${stateField(
        context,
        "exerciseSeed",
        say("learn.exercises.seed"),
        Number.isNaN(state.exerciseSeed) ? say("app.enterNumber") : "",
      )}
      ${stateField(
        context,
        "exerciseCount",
        say("learn.exercises.count"),
        messageFor(error, "count"),
      )}
      <button
        class="in-form"
        @click=${() => set({ exerciseSeed: 1 + Math.floor(9999 * Math.random()) })}
      >
        ${say("learn.exercises.another")}
      </button>
    </div>
  `;
}

export function exercises(context: Context): TemplateResult {
  const { say, wb } = context;
  const chosen = setOf(context);
  const { value: all = [], error } = attempt(() => wb.exercises(chosen));
  const cards = all.map(
    (exercise, index) => html`
      <li>
        ${keyed(
          nameOfExercise(exercise),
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
      <details class="set-choice">
        <summary>${say("learn.exercises.change", { seed: String(chosen.seed) })}</summary>
        ${setForm(context, error)}${handouts(context, chosen, all)}${hint(
          say("learn.exercises.intro"),
        )}
      </details>
      ${hint(error?.message)}
      <ol class="steps">
        ${cards}
      </ol>
      ${hint(say("learn.exercises.seaLevel"))}
    </div>
  `;
}

/** The first question, beside the ways to hand the set out. */
export function homeworkShow(context: Context): Untitled {
  const chosen = setOf(context);
  const { value: all = [], error } = attempt(() => context.wb.exercises(chosen));
  return {
    controls: [setForm(context, error), handouts(context, chosen, all)],
    slides: exercisesShow(context).slides.slice(0, 1),
  };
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
                : wb.chart({ ...closeChart(context, exercise), ...size }),
            )}
          </div>
        `;
      },
    })),
  );
  return { slides };
}
