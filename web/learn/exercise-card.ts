import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Exercise, ExerciseSet, Size } from "../../wasm/api/index.js";
import { define, Part } from "../base/define.js";
import { tableSheet } from "../common/table-sheet.js";
import { figure } from "../controls/figure.js";
import { numberField } from "../controls/inputs.js";
import { spokenVerdict } from "../controls/status.js";
import { whileOpen } from "../controls/while-open.js";
import type { Context } from "../state/context.js";
import { closeChart, solutionChart } from "./exercise-figures.js";
import type { Effort } from "./kept-answers.js";
import { keepEffort, keptEffort } from "./kept-answers.js";

/** Tells it from every other exercise, in any language. */
export const nameOfExercise = ({ kind, given, end }: Exercise): string =>
  JSON.stringify([kind, given, end?.dryBulb]);

const fold = (title: string, body: () => unknown): TemplateResult => html`
  <details>
    <summary>${title}</summary>
    ${whileOpen(body)}
  </details>
`;

/** One exercise for a student to answer. */
export class ExerciseCard extends Part {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) exercises!: ExerciseSet;
  @property({ attribute: false }) index = 0;
  @property({ attribute: false }) exercise!: Exercise;
  @state() private effort!: Effort;

  protected override willUpdate(): void {
    this.effort ??= keptEffort(nameOfExercise(this.exercise));
  }

  private note(change: Partial<Effort>): void {
    this.effort = { ...this.effort, ...change };
    keepEffort(nameOfExercise(this.exercise), this.effort);
  }

  private handIn(given: number): void {
    this.note({ given, hasTried: this.effort.hasTried || !Number.isNaN(given) });
  }

  private renderForm(): TemplateResult {
    const { context, exercise, effort } = this;
    const { say } = context;
    if (exercise.choices.length > 0)
      return html`
        <div class="buttons">
          ${exercise.choices.map(
            (choice, given) => html`
              <button aria-pressed=${effort.given === given} @click=${() => this.handIn(given)}>
                ${choice}
              </button>
            `,
          )}
        </div>
      `;
    const handIn = (): void => this.handIn(this.effort.typed ?? Number.NaN);
    return html`
      <div
        class="answering"
        @keydown=${(event: KeyboardEvent) => event.key === "Enter" && handIn()}
      >
        ${numberField(
          context,
          say("learn.exercises.answer"),
          exercise.dimension,
          effort.typed ?? Number.NaN,
          (typed) => this.note({ typed, given: null }),
          "",
          { optional: true },
        )}
        <button @click=${handIn}>${say("learn.exercises.check")}</button>
      </div>
    `;
  }

  private renderFeedback(): unknown {
    const { say, wb } = this.context;
    const { given } = this.effort;
    if (given === null) return nothing;
    if (Number.isNaN(given)) return spokenVerdict("none", say("app.enterNumber"));
    const { isRight, hint } = wb.markAnswer(this.exercises, this.index, given);
    return isRight
      ? spokenVerdict("fine", say("learn.exercises.right"))
      : spokenVerdict("watch", say("learn.exercises.notYet"), hint);
  }

  private renderAids(): unknown[] {
    const { context, exercise } = this;
    const { say, wb, units } = context;
    const { altitude, wetBulb } = exercise.given;
    // As on paper, with its fine lines.
    const chart = ({ width }: Size): string =>
      wb.chart({ ...closeChart(context, exercise), width, height: 520, print: true });
    const table = (): TemplateResult => {
      const sheet = tableSheet(
        context,
        wb.psychrometricTable({ units, altitude, dryBulb: exercise.chartDryBulbs }),
      );
      const label = say("learn.exercises.blankTable");
      return html`
        <div class="scroll" tabindex="0" role="group" aria-label=${label}>${sheet}</div>
      `;
    };
    return [
      fold(say("learn.exercises.blankChart"), () => figure(context, "present.chart", chart, 520)),
      wetBulb === undefined ? nothing : fold(say("learn.exercises.blankTable"), table),
    ];
  }

  protected override render(): TemplateResult {
    const { context, exercise } = this;
    const { say, wb, units } = context;
    const { kind, given, question, solution } = exercise;
    const solved = (): TemplateResult => html`
      <p class="prose">${solution}</p>
      ${figure(context, "present.chart", (size) => solutionChart(context, exercise, size), 520)}
    `;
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
      <div class="feedback" role="status">${this.renderFeedback()}</div>
      <div class="aids">
        ${this.renderAids()}
        ${this.effort.hasTried ? fold(say("learn.exercises.solution"), solved) : nothing}
      </div>
    `;
  }
}

define("wetbulb-exercise", ExerciseCard);
