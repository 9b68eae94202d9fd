import { html } from "lit";
import { late } from "../controls/late.js";
import { choice, navigation, number, text } from "../state/schema.js";
import { registerView } from "../state/views.js";

const topics = ["laboratory", "lessons", "exercises", "working", "data", "compare"] as const;

const parameters = {
  topic: navigation(choice("lessons", () => ["", ...topics])),
  lesson: choice("demonstration", () => ["demonstration", "practical", "experiment", "processes"]),
  /** Counted from 1. */
  lessonStep: number(1, "plain"),
  exerciseSeed: number(1, "plain"),
  exerciseCount: number(6, "plain"),
  exerciseCourse: choice("all", () => ["all", "school", "conservation", "observers"]),
  labSpeed: number(0.5, "speed"),
  labRadius: number(0.008, "radius"),
  labEmissivity: number(0.96, "plain"),
  labTemperature: number(20, "temperature"),
  labHumidity: number(30, "percent"),
  labHumidityUncertainty: number(1, "percent"),
  labTolerance: number(2, "percent"),
  labRows: text(),
  labRowsFrom: choice("measurement", () => ["measurement", "simulation"]),
  /** The rows keep their own units, so that changing the page's never changes their meaning. */
  labRowUnits: choice("si", () => ["si", "us"]),
};

type LearnParameters = typeof parameters;
declare module "../state/state.js" {
  interface ParameterTable extends LearnParameters {}
}

const lateView = late(async () => (await import("./learn.js")).startLearn());

registerView({
  name: "learn",
  label: "app.views.learn",
  parameters,
  canPresent: () => true,
  linkDefaults: ({ view }) => view === "learn" && { topic: "laboratory" },
  // On a projector the exercises go on to their solutions, and a class is given this link.
  linkChanges: ({ view, topic }) => view === "learn" && topic === "exercises" && { present: "" },
  render: (context) => html`
    <div class="learn">${lateView(context)}</div>
  `,
});
