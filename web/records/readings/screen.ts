import { html, nothing, type TemplateResult } from "lit";
import { today } from "../../base/words.js";
import { labelled } from "../../common/change-chart.js";
import { actionButton, card } from "../../controls/layout.js";
import { limitZones } from "../../limits/limits.js";
import { plainChart } from "../../state/context.js";
import { allReadings, grouped, roomName } from "../../storage/queries.js";
import type { RoomsContext } from "../context.js";
import { pageHead } from "../parts.js";
import { exportReadings } from "./csv.js";
import { readingList } from "./list.js";
import { judged } from "./words.js";

const mostPlotted = 30;

/** Each room's latest reading. */
function chart(context: RoomsContext): TemplateResult {
  const { records } = context;
  const latest = [...grouped(allReadings(records), ({ room }) => room).values()].flatMap(
    (readings) => readings.slice(0, 1),
  );
  const points = latest.slice(0, mostPlotted).flatMap(({ inputs, room }) => {
    const { air } = judged(context, inputs, undefined);
    return air ? [labelled(air, roomName(records, room))] : [];
  });
  const spec = {
    ...plainChart(context),
    lines: ["relativeHumidity"],
    points,
    zones: limitZones(context),
  };
  return html`
    <wetbulb-chart .context=${context} .spec=${spec}></wetbulb-chart>
  `;
}

/** Every reading by hand, also those that have no room. */
export function readingsScreen(context: RoomsContext): TemplateResult {
  const { say, records } = context;
  const readings = allReadings(records);
  const exporting = actionButton({
    label: say("readings.export"),
    run: () => exportReadings(context, readings, `wetbulb-readings-${today()}`),
    isDisabled: readings.length === 0,
  });
  return html`
    ${pageHead(context, say("readings.all"), exporting)}
    <div class="beside-list">
      ${card(readingList(context, readings))}
      ${readings.length > 0 ? card(chart(context)) : nothing}
    </div>
  `;
}
