import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { ChartSpec, WetbulbError } from "../../wasm/api/index.js";
import { dropdown } from "../controls/dropdown.js";
import { checkbox, messageFor, stateField, stateMenu } from "../controls/inputs.js";
import { actionButton, card, toolbar } from "../controls/layout.js";
import { type MeasureContext, plainChart } from "../state/context.js";
import "./reading-chart.js";
import { tableSheet } from "../common/table-sheet.js";
import type { LiveChart } from "../controls/live-chart.js";
import { saveCsv, savePng, saveSvg } from "../controls/save.js";
import { presentButton } from "../controls/stage.js";
import { limitZones } from "../limits/limits.js";
import { attempt } from "../state/reading.js";

function lineSwitches(context: MeasureContext): TemplateResult[] {
  const { say } = context;
  const shown = context.state.lines.split(",");
  const all = context.wb.catalog.chartLines;
  return all.map((line) =>
    checkbox(
      say(line === "dewPoint" ? "measure.scaleOf" : "measure.linesOf", {
        quantity: context.nameOf(line),
      }),
      shown.includes(line),
      (on) =>
        context.commit({
          lines: all.filter((other) => (other === line ? on : shown.includes(other))).join(),
        }),
    ),
  );
}

function rangeFields(context: MeasureContext, error: WetbulbError | undefined): TemplateResult[] {
  const { say } = context;
  const noLow = Number.isNaN(context.state.chartLow);
  return [
    stateField(context, "chartLow", say("measure.chartLow"), noLow ? error?.message : ""),
    stateField(
      context,
      "chartHigh",
      say("measure.chartHigh"),
      noLow ? "" : messageFor(error, "range.dryBulb"),
    ),
    stateField(
      context,
      "chartTop",
      say("measure.chartTop"),
      messageFor(error, "range.mixingRatio"),
    ),
  ];
}

function chartOptions(context: MeasureContext, error: WetbulbError | undefined): TemplateResult {
  const { say } = context;
  return html`
    <div class="fields">
      ${stateMenu(context, "layout", say("measure.layout"), (layout) =>
        say(`measure.layouts.${layout}`),
      )}
      ${stateMenu(context, "chartRange", say("measure.range"), (range) =>
        say(`measure.ranges.${range}`),
      )}
      ${context.state.chartRange === "fixed" ? rangeFields(context, error) : nothing}
    </div>
    <div class="fields checks">${lineSwitches(context)}</div>
  `;
}

function exportButtons(context: MeasureContext, usable: boolean): TemplateResult {
  const { say, wb, site, options, state } = context;
  const chart = (event: Event, spec: ChartSpec): string => {
    const live = (event.target as Element)
      .closest(".chart")
      ?.querySelector<LiveChart>("wetbulb-chart");
    return live?.image({ width: 1000, height: 720, ...spec }) ?? "";
  };
  const dryBulb =
    state.chartRange === "fixed"
      ? ([state.chartLow, state.chartHigh] as [number, number])
      : undefined;
  const table = (): ReturnType<typeof wb.psychrometricTable> =>
    wb.psychrometricTable({ ...site, ...options, dryBulb });
  // This size fits both A4 and Letter inside ordinary margins.
  const paper = { width: 700, height: 920, print: true };
  const actions: [string, (event: Event) => void][] = [
    [say("measure.saveSvg"), (event) => saveSvg("psychrometric-chart", chart(event, {}))],
    [say("measure.savePng"), (event) => savePng("psychrometric-chart", chart(event, {}))],
    [
      say("measure.printChart"),
      (event) =>
        context.print(html`
          ${unsafeHTML(chart(event, paper))}
        `),
    ],
    [
      say("measure.printBlankChart"),
      (event) =>
        context.print(html`
          ${unsafeHTML(
            chart(event, { ...paper, reading: undefined, uncertainty: undefined, zones: [] }),
          )}
        `),
    ],
    [say("measure.printTable"), () => context.print(tableSheet(context, table()))],
    [say("measure.saveTable"), () => saveCsv("psychrometric-table", table().csv)],
  ];
  return html`
    ${actions.map(([label, run]) => actionButton({ label, run, isDisabled: !usable }))}
    <p class="hint">${say("measure.tableHint")}</p>
  `;
}

export function chartPanel(context: MeasureContext): TemplateResult {
  const { say, wb, state, air, pair, uncertainty } = context;
  const fixed = state.chartRange === "fixed";
  const spec: ChartSpec = {
    ...plainChart(context),
    // The line under the result has said them.
    withConditions: false,
    uncertainty,
    reading: air && pair,
    zones: limitZones(context),
    ...(fixed && {
      range: { dryBulb: [state.chartLow, state.chartHigh], mixingRatio: state.chartTop },
    }),
  };
  const error = fixed || !air ? attempt(() => wb.chartRange(spec)).error : undefined;
  const actions = [
    dropdown(say("measure.chartOptions"), () => chartOptions(context, error)),
    dropdown(say("measure.saveOrPrint"), () => exportButtons(context, !error)),
    presentButton(context),
  ];
  return card(
    html`
      <wetbulb-reading-chart .context=${context} .spec=${spec}></wetbulb-reading-chart>
      ${toolbar(actions)}
    `,
    { kind: "chart" },
  );
}
