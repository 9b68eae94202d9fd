import { registerView } from "../state/views.js";
import { measureView } from "./measure.js";

// The reading and the settings are every view's, so Measure has no keys of its own. It is the first
// screen, and does not start late.
registerView({
  name: "measure",
  label: "app.views.measure",
  parameters: {},
  render: measureView,
  lendShows: async () => ({ measure: (await import("./presentation.js")).measureShow }),
  canPresent: () => true,
});
