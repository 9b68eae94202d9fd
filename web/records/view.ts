import { html } from "lit";
import { afterResult, late } from "../controls/late.js";
import { choice, navigation, personal, text } from "../state/schema.js";
import { registerView } from "../state/views.js";

const parameters = {
  /** Which screen of Rooms is open. Released links call the rooms "notebook", and adding files "logger". */
  shelf: navigation(
    choice("notebook", () => [
      "notebook",
      "logger",
      "walk",
      "readings",
      "restore",
      "review",
      "publish",
    ]),
  ),
  /** The id of the room whose page is open, and which part of it. */
  room: navigation(text()),
  roomTab: navigation(
    choice("", () => [
      "",
      "climate",
      "figures",
      "report",
      "helped",
      "why",
      "whatIf",
      "readings",
      "setUp",
    ]),
  ),
  /** The id of the walk whose table is shown. */
  round: navigation(text()),
  /** The building's name, for Rooms and the head of a climate report. */
  institution: personal(text()),
  /** For the names of the seasons. Left empty, it follows the device's time zone. */
  hemisphere: personal(choice("", () => ["", "north", "south"])),
};

type RecordsParameters = typeof parameters;
declare module "../state/state.js" {
  interface ParameterTable extends RecordsParameters {}
}

const lateView = late(async () => (await import("./rooms.js")).roomsView);

registerView({
  name: "records",
  label: "app.views.records",
  parameters,
  // As a template of its own it is kept, with the work in hand, while another view is open.
  render: (context) => html`
    <div>${lateView(context)}</div>
  `,
  besideReading: afterResult(
    async () => (await import("./readings/save-reading.js")).saveReadingRow,
  ),
});
