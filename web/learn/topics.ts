import type { Untitled } from "../controls/stage.js";
import type { Context } from "../state/context.js";
import { compare, compareShow } from "./compare.js";
import { data, dataShow } from "./data.js";
import { exercises, exercisesShow } from "./exercises.js";
import { laboratory, laboratoryShow } from "./laboratory.js";
import { working, workingShow } from "./working.js";

export interface Topic {
  page(context: Context): unknown;
  show(context: Context): Untitled;
}

/** Each on the page, and on a projector. */
export const topics = {
  laboratory: { page: laboratory, show: laboratoryShow },
  working: { page: working, show: workingShow },
  compare: { page: compare, show: compareShow },
  data: { page: data, show: dataShow },
  exercises: { page: exercises, show: exercisesShow },
} satisfies Record<string, Topic>;
