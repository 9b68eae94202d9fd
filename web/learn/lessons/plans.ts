// The first three lessons follow Corpart, Restagno & Boulogne (2024).

import type { Label } from "../../base/words.js";
import { readyChains } from "../../common/ready-chains.js";
import type { LentShows } from "../../controls/stage.js";
import { initialState, pick, type State } from "../../state/state.js";

export type Lesson = State["lesson"];

export interface LessonStep {
  task: Label;
  show: keyof LentShows | "bulbs" | "laboratory" | "working" | "data" | "homework";
  /** Which of the show's slides, as for `slice`. All, if left out. */
  slides?: [number, number?];
  /** How many of them hide the answer. */
  hiddenSlides?: number;
  /** Lies over the state during the step, and takes the changes to it. The class's data stay. */
  setUp?: Partial<State>;
  /** The laboratory starts from the air that the class has read. */
  isInClassAir?: boolean;
}

/** Whatever the last class left in the controls, a step starts from the same air. */
const laboratory = pick(initialState, [
  "labSpeed",
  "labRadius",
  "labEmissivity",
  "labTemperature",
  "labHumidity",
]);

const predicted = (task: Label, setUp: Partial<State>): LessonStep => ({
  task,
  show: "process",
  slides: [-1],
  hiddenSlides: 1,
  setUp,
});

export const plans: Record<Lesson, LessonStep[]> = {
  demonstration: [
    { task: "learn.lessons.demonstration.read", show: "bulbs", hiddenSlides: 1 },
    { task: "learn.lessons.demonstration.trace", show: "measure", slides: [1, 6], hiddenSlides: 3 },
    {
      task: "learn.lessons.demonstration.balance",
      show: "laboratory",
      slides: [0, 1],
      // Fanned, so that it reads as the class's thermometers did.
      setUp: { ...laboratory, labSpeed: 3, labRadius: 0.003 },
      isInClassAir: true,
    },
    {
      task: "learn.lessons.demonstration.saturated",
      show: "laboratory",
      slides: [0, 1],
      hiddenSlides: 1,
      setUp: { ...laboratory, labHumidity: 100 },
    },
    { task: "learn.lessons.demonstration.working", show: "working" },
    {
      task: "learn.lessons.demonstration.homework",
      show: "homework",
      setUp: { exerciseCourse: "school" },
    },
  ],
  practical: [
    { task: "learn.lessons.practical.read", show: "measure", slides: [0, 1] },
    { task: "learn.lessons.practical.enter", show: "hygrometer" },
    { task: "learn.lessons.practical.salts", show: "hygrometer" },
  ],
  experiment: [
    {
      task: "learn.lessons.experiment.predict",
      show: "laboratory",
      slides: [2, 3],
      hiddenSlides: 1,
      setUp: laboratory,
    },
    { task: "learn.lessons.experiment.read", show: "data", hiddenSlides: 2 },
    { task: "learn.lessons.experiment.fit", show: "data" },
    {
      task: "learn.lessons.experiment.discuss",
      show: "laboratory",
      slides: [1, 2],
      setUp: laboratory,
    },
  ],
  processes: [
    predicted("learn.lessons.processes.winter", readyChains.winter),
    predicted("learn.lessons.processes.humidify", {
      ...readyChains.winter,
      processSteps: `${readyChains.winter.processSteps};evaporate:50`,
    }),
    predicted("learn.lessons.processes.cellar", readyChains.cellar),
    predicted("learn.lessons.processes.heating", {
      ...readyChains.cellar,
      firstValue: 8,
      secondValue: 80,
      processSteps: "temperature:13",
    }),
    predicted("learn.lessons.processes.coil", readyChains.coil),
    {
      task: "learn.lessons.processes.homework",
      show: "homework",
      setUp: { exerciseCourse: "conservation" },
    },
  ],
};
