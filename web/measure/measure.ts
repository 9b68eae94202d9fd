import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { headline } from "../common/headline.js";
import { pairFields, scaleOffer } from "../common/pair-fields.js";
import { settingsPanel } from "../common/settings/panel.js";
import { hint } from "../controls/hint.js";
import { warningList } from "../controls/inputs.js";
import { afterResult } from "../controls/late.js";
import { card } from "../controls/layout.js";
import { whileOpen } from "../controls/while-open.js";
import type { MeasureContext } from "../state/context.js";
import { listedViews } from "../state/views.js";
import { measureLayout } from "./layout.js";
import { meaningLine } from "./meaning.js";
import { otherQuantities } from "./result.js";

function readingGuide({ say }: MeasureContext): TemplateResult {
  const points = (["wick", "water", "air", "read", "check"] as const).map(
    (name) => html`
      <li>${say(`measure.guide.${name}`)}</li>
    `,
  );
  return html`
    <ol class="guide">
      ${points}
    </ol>
  `;
}

/** As in measure.css: from this width the chart stands beside the reading. */
const twoColumns = 760;

/** Only beside a chart is there room for it to start open. It is printed open in any case. */
function unfoldWhereWide(details: Element | undefined): void {
  if (!(details instanceof HTMLDetailsElement) || details.dataset.isPlaced) return;
  details.dataset.isPlaced = "1";
  window.addEventListener("beforeprint", () => {
    details.open = true;
    details.dispatchEvent(new Event("toggle"));
  });
  queueMicrotask(() => {
    details.open = (details.closest(".app")?.clientWidth ?? 0) >= twoColumns;
  });
}

function further(context: MeasureContext): TemplateResult {
  return card(
    html`
      <details class="others" ${ref(unfoldWhereWide)}>
        <summary>${context.say("measure.others")}</summary>
        ${whileOpen(() => otherQuantities(context))}
      </details>
      <details class="screen-only">
        <summary>${context.say("measure.guide.title")}</summary>
        ${whileOpen(() => readingGuide(context))}
      </details>
    `,
    { kind: "further" },
  );
}

function remarks({ glance, state }: MeasureContext): TemplateResult {
  const warnings = warningList(glance.remarks.map((message) => ({ message })));
  // The small widget has no room to compare.
  return html`
    <div aria-live="polite">
      ${warnings} ${state.compact ? nothing : hint(glance.seaLevelRemark)}
    </div>
  `;
}

const lateChart = afterResult(async () => (await import("./chart-panel.js")).chartPanel);
const lateStage = afterResult(async () => (await import("./presentation.js")).measureStage);
const lateFurther = afterResult(async () => further);

export function measureView(context: MeasureContext): TemplateResult {
  const { state, example } = context;
  if (state.present)
    return html`
      ${lateStage(context)}
    `;
  const views = state.compact ? [] : listedViews(state);
  const reading = html`
    ${pairFields(context)} ${scaleOffer(context)}
    <div class="result" role="status">${headline(context)} ${meaningLine(context)}</div>
    <div class="under-result ${views.some((view) => view.besideReading) ? "has-action" : ""}">
      ${settingsPanel(context)} ${views.map((view) => view.besideReading?.(context))}
    </div>
    ${remarks(context)} ${state.compact ? nothing : context.offer(context)}
  `;
  return measureLayout(
    reading,
    state.compact ? nothing : [lateChart(context), lateFurther(context)],
    example.length === 2,
  );
}
