import { html } from "lit";
import { late } from "../controls/late.js";
import { choice, navigation, number, text } from "../state/schema.js";
import { registerView } from "../state/views.js";

const questions = [
  "limits",
  "mould",
  "condensation",
  "collection",
  "showcase",
  "moving",
  "room",
  "hygrometer",
  "airing",
  "process",
] as const;

const parameters = {
  question: navigation(choice("", () => ["", ...questions])),

  material: choice("paper", (wb) => wb.materials),
  otherTemperature: number(15, "temperature"),
  otherHumidity: number(45, "percent"),

  surfaceTemperature: number(14, "temperature"),
  surfaceLimit: number(75, "percent"),

  /** Only links set it, with the question "mould". Blank for the room itself. */
  mouldSurface: number(Number.NaN, "temperature"),
  caseVolume: number(1, "volume"),
  caseLeakage: number(0.25, "plain"),
  caseHumidity: number(50, "percent"),
  caseDrift: number(5, "percent"),
  caseDays: number(180, "plain"),
  /** Blank for the reading in Measure. */
  caseRoom: number(Number.NaN, "percent"),
  /** Blank for as much as is needed. */
  gelMass: number(Number.NaN, "mass"),
  gelCapacity: number(2, "plain"),
  crateVolume: number(1, "volume"),
  crateWood: number(10, "mass"),
  crate: choice("sealed", () => ["vented", "sealed"]),
  arrivalTemperature: number(7.5, "temperature"),
  arrivalPressure: number(83500, "pressure"),

  /** As web/plan/process/steps.ts writes them. */
  processSteps: text(
    "temperature:10",
    /^((temperature|steam|evaporate|desiccant|mix):[-+\d.e,]*(;|$)){0,8}$/,
  ),
  /** An example's own air, in place of the reading: each quantity's name and its value. */
  processStart: text("", /^(\w+:[-+\d.e]*,\w+:[-+\d.e]*)?$/),
  processFlow: number(Number.NaN, "airFlow"),

  airingTemperature: number(Number.NaN, "temperature"),
  airingHumidity: number(Number.NaN, "percent"),

  volume: number(200, "volume"),
  airChanges: number(0.5, "plain"),
  outdoorTemperature: number(5, "temperature"),
  outdoorHumidity: number(80, "percent"),
  summerTemperature: number(25, "temperature"),
  summerHumidity: number(65, "percent"),
  targetTemperature: number(20, "temperature"),
  targetHumidity: number(50, "percent"),

  /** Points separated by ";", each of salt, temperature, wet bulb and reading. */
  checks: text("NaCl,20,,"),
  tolerance: number(3, "percent"),
  hygrometerName: text(),
  /** The id of the kept check that was opened last. */
  check: text(),
};

type PlanParameters = typeof parameters;
declare module "../state/state.js" {
  interface ParameterTable extends PlanParameters {}
}

const lateView = late(async () => (await import("./plan.js")).planView);

registerView({
  name: "plan",
  label: "app.views.plan",
  parameters,
  lendShows: async () => (await import("./plan.js")).shows,
  canPresent: ({ question }) => question === "process",
  linkDefaults: ({ question }) => question === "moving" && { crate: "vented" },
  render: (context) => html`
    <div class="plan">${lateView(context)}</div>
  `,
});
