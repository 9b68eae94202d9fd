import { html } from "lit";
import { late } from "../controls/late.js";
import { choice, navigation, personal, text } from "../state/schema.js";
import { registerView } from "../state/views.js";

const parameters = {
  /** Which part of Records is open. */
  shelf: navigation(choice("notebook", () => ["notebook", "logger"])),
  /** The id of the walk whose table is shown. */
  round: navigation(text()),
  /** For the head of a climate report. */
  institution: personal(text()),
};

type RecordsParameters = typeof parameters;
declare module "../state/state.js" {
  interface ParameterTable extends RecordsParameters {}
}

const lateView = late(async () => (await import("./records.js")).recordsView);

registerView({
  name: "records",
  label: "app.views.records",
  parameters,
  render: (context) => html`<div class="card">${lateView(context)}</div>`,
  aboveFields: late(async () => (await import("./round/heading.js")).roundHeading),
  underResult: late(async () => (await import("./round/controls.js")).roundControls),
  besideReading: late(async () => (await import("./readings/save-reading.js")).saveReading),
});
