import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { type LentShows, type Show, stage } from "../../controls/stage.js";
import { type Context, makeContext } from "../../state/context.js";
import { digitsFor } from "../../state/reading.js";
import type { State } from "../../state/state.js";
import { homeworkShow } from "../exercises.js";
import { topics } from "../topics.js";
import { bulbsShow } from "./bulbs.js";
import { type LessonStep, plans } from "./plans.js";

const ownShows = {
  bulbs: bulbsShow,
  laboratory: topics.laboratory.show,
  working: topics.working.show,
  data: topics.data.show,
  homework: homeworkShow,
};

/** The same air as a psychrometer would read it, where it was typed in other terms. */
function asBulbs({ wb, state: now, air, pair }: Context): Partial<State> {
  if ("dryBulb" in pair && "wetBulb" in pair) return {};
  const bulbs = { first: "dryBulb", second: "wetBulb" } as const;
  const [firstValue, secondValue] = digitsFor(wb, { ...now, ...bulbs }, air);
  return { ...bulbs, firstValue, secondValue };
}

const asLaboratory = ({ air }: Context): Partial<State> =>
  air
    ? {
        labTemperature: Number(air.dryBulb.toFixed(1)),
        labHumidity: Math.round(air.relativeHumidity),
      }
    : {};

/** Takes a lesson through its steps on one stage, so that full screen lasts. */
export class LessonPlayer extends Part {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) lent!: LentShows;
  /** What has been changed in a step's own set-up. */
  @state() private changes: { step?: LessonStep; patch?: Partial<State> } = {};

  private contextOf(step: LessonStep): Context {
    const { context } = this;
    const bulbs = ["bulbs", "measure", "working"].includes(step.show) ? asBulbs(context) : {};
    const own = {
      ...step.setUp,
      ...(step.isInClassAir && asLaboratory(context)),
      ...(this.changes.step === step && this.changes.patch),
    };
    const routed =
      (toPage: Context["set"]): Context["set"] =>
      (patch) => {
        const entries = Object.entries(patch);
        const part = (isOwn: boolean): Partial<State> =>
          Object.fromEntries(entries.filter(([key]) => key in own === isOwn));
        this.changes = { step, patch: { ...own, ...part(true) } };
        const isReading = entries.some(([key]) => /^(first|second)/.test(key));
        toPage({ ...(isReading && bulbs), ...part(false) });
      };
    return makeContext(
      context.wb,
      { ...context.state, ...bulbs, ...own },
      {
        ...context,
        set: routed(context.set),
        restate: routed(context.restate),
        commit: routed(context.commit),
        example: "firstValue" in own ? [] : context.example,
      },
    );
  }

  protected override render(): TemplateResult {
    const { say, set, state: now } = this.context;
    const steps = plans[now.lesson];
    const index = Math.max(0, Math.min(steps.length, Math.round(now.lessonStep || 0)) - 1);
    const step = steps[index] as LessonStep;
    const context = this.contextOf(step);
    const whole = { ...ownShows, ...this.lent }[step.show](context);
    const goTo = (other: number): (() => void) | undefined =>
      steps[other] &&
      (() => {
        this.changes = {};
        set({ lessonStep: other + 1 });
      });
    const show: Show = {
      ...whole,
      title: say(`learn.lessons.${now.lesson}.title`),
      slides: whole.slides.slice(...(step.slides ?? [])),
      place: {
        key: step.task,
        count: `${index + 1}/${steps.length}`,
        task: say(step.task),
        hiddenSlides: step.hiddenSlides ?? 0,
        previous: goTo(index - 1),
        next: goTo(index + 1),
      },
    };
    return stage(context, show);
  }
}

define("wetbulb-lesson", LessonPlayer);

export const lessonPlayer = (context: Context, lent: LentShows): TemplateResult =>
  html`<wetbulb-lesson .context=${context} .lent=${lent}></wetbulb-lesson>`;
