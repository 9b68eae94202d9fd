import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Exercise, ExerciseSet } from "../../wasm/api/index.js";
import { define, Part } from "../base/define.js";
import { figure } from "../controls/figure.js";
import { numberField } from "../controls/inputs.js";
import { whileOpen } from "../controls/while-open.js";
import type { Context } from "../state/context.js";
import { blankChart, solutionChart } from "./exercise-figures.js";

/** One exercise for a student to answer. */
export class ExerciseCard extends Part {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) exercises!: ExerciseSet;
  @property({ attribute: false }) index = 0;
  @property({ attribute: false }) exercise!: Exercise;
  @state() private typed = Number.NaN;
  /** The answer that was last handed in. */
  @state() private given: number | undefined;

  private renderForm(): TemplateResult {
    const { context, exercise } = this;
    const { say } = context;
    if (exercise.choices.length > 0)
      return html`
        <div class="buttons">
          ${exercise.choices.map(
            (choice, given) => html`
              <button
                aria-pressed=${this.given === given}
                @click=${() => Object.assign(this, { given })}
              >
                ${choice}
              </button>
            `,
          )}
        </div>
      `;
    const handIn = (): unknown => Object.assign(this, { given: this.typed });
    return html`
      <div
        class="fields level"
        @keydown=${(event: KeyboardEvent) => event.key === "Enter" && handIn()}
      >
        ${numberField(
          context,
          say("learn.exercises.answer"),
          exercise.dimension,
          this.typed,
          (typed) => Object.assign(this, { typed, given: undefined }),
          "",
          { optional: true },
        )}
        <button @click=${handIn}>${say("learn.exercises.check")}</button>
      </div>
    `;
  }

  private get feedback(): string {
    const { say, wb } = this.context;
    if (this.given === undefined) return "";
    if (Number.isNaN(this.given)) return say("app.enterNumber");
    const { isRight, hint } = wb.markAnswer(this.exercises, this.index, this.given);
    return isRight ? say("learn.exercises.right") : hint;
  }

  protected override render(): TemplateResult {
    const { context, exercise } = this;
    const { say, wb, units } = context;
    const { kind, given, question, solution } = exercise;
    return html`
      <p class="prose">${question}</p>
      ${
        kind === "thermometers"
          ? html`
              <div class="drawing">${unsafeHTML(wb.readingFigure(given, undefined, units))}</div>
            `
          : nothing
      }
      ${this.renderForm()}
      <p class="answer" role="status">${this.feedback}</p>
      <details>
        <summary>${say("learn.exercises.blankChart")}</summary>
        ${whileOpen(() =>
          figure(
            context,
            "present.chart",
            (size) => wb.chart({ ...blankChart(context, given.altitude), ...size }),
            520,
          ),
        )}
      </details>
      <details>
        <summary>${say("learn.exercises.solution")}</summary>
        ${whileOpen(
          () => html`
            <p class="prose">${solution}</p>
            ${figure(
              context,
              "present.chart",
              (size) => solutionChart(context, exercise, size),
              520,
            )}
          `,
        )}
      </details>
    `;
  }
}

define("wetbulb-exercise", ExerciseCard);
