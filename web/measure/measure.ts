import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Air, Dimension, GivenQuantity, Quantity } from "../../wasm/api/index.js";
import { instrumentName } from "../common/assumptions.js";
import { otherScale } from "../common/other-scale.js";
import { enteredEvent, readingAround, readingFields } from "../common/reading-fields.js";
import {
  keepFocus,
  messageFor,
  numberField,
  options,
  textOf,
  warningList,
} from "../controls/inputs.js";
import { afterResult } from "../controls/late.js";
import { facts } from "../controls/table.js";
import { whileOpen } from "../controls/while-open.js";
import { limitsLine } from "../limits/limits.js";
import { contextWith, type MeasureContext } from "../state/context.js";
import { attempt, digitsFor, dimensionOf } from "../state/reading.js";
import { ids } from "../state/schema.js";
import { listedViews } from "../state/views.js";
import { chartPanel } from "./chart-panel.js";
import { measureStage } from "./presentation.js";
import { settingsPanel } from "./settings.js";

/** Not every browser can hyphenate "Trockentemperatur" by itself. */
const withBreakInCompound = (name: string): string => name.replace(/\Btemperat/, "\u00ad$&");

function quantityField(context: MeasureContext, slot: "first" | "second"): TemplateResult {
  const { say, wb, state, air } = context;
  const quantity = state[slot];
  const other = state[slot === "first" ? "second" : "first"];
  const partners = wb.catalog.quantities.find(({ id }) => id === other)?.partners ?? [];
  const offered = wb.catalog.quantities.filter(
    ({ id }) => id === quantity || (partners.includes(id as GivenQuantity) && air?.[id] !== null),
  );
  // The new quantity takes its exact value in the same air.
  const switchTo = (next: Quantity): void => {
    const [firstValue, secondValue] = digitsFor(wb, { ...state, [slot]: next }, air);
    context.restate(
      air
        ? { [slot]: next, firstValue, secondValue }
        : { [slot]: next, [`${slot}Value`]: Number.NaN },
    );
  };
  const heading = html`
    <div class="quantity"><span aria-hidden="true">${withBreakInCompound(context.nameOf(quantity))}</span><select aria-label=${say(`measure.slots.${slot}`)}
      @change=${(event: Event) => switchTo(textOf(event) as Quantity)}
    >
      ${guard([quantity, context.language, ids(offered).join()], () =>
        options(
          offered.map(({ id }) => [id, context.nameOf(id)]),
          quantity,
        ),
      )} </select></div> `;
  const onValue = (value: number): void => context.set({ [`${slot}Value`]: value });
  const field = numberField(
    context,
    context.nameOf(quantity),
    dimensionOf(wb, quantity),
    state[`${slot}Value`],
    onValue,
    messageFor(context.error, quantity),
    // On a round the fields start empty at every place.
    { isLabelHidden: true, optional: Boolean(context.visit) },
  );
  return html`<div>${heading}${field}</div>`;
}

function goOnByEnter(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.repeat) return;
  const pair = event.currentTarget as Element;
  const [first, second] = readingFields(pair);
  if (event.target === first) second?.focus();
  if (event.target === second) readingAround(pair)?.dispatchEvent(new Event(enteredEvent));
}

function scaleOffer(context: MeasureContext): TemplateResult | typeof nothing {
  const other = otherScale(context);
  if (!other) return nothing;
  return html`
    <button class="other-scale" @pointerdown=${keepFocus} @click=${() => context.commit(other.patch)}>
      ${context.say("measure.readAs", { unit: other.symbol })}
    </button>
  `;
}

function figure(
  context: MeasureContext,
  air: Air | undefined,
  quantity: Quantity,
  dimension: Dimension,
): TemplateResult {
  const { say } = context;
  const value = air?.[quantity];
  if (value === undefined || value === null)
    return html`
      <span class="number">${air ? say("measure.none") : "–"}</span>
    `;
  const spread = air?.uncertainty?.[quantity] ?? 0;
  const { number, symbol, uncertainty } = context.format(value, dimension, spread);
  return html`
    <span class="number">${number}</span>
    <span class="unit">${symbol}</span>
    ${
      spread > 1e-12
        ? html`
            <span class="spread">±${uncertainty}</span>
          `
        : nothing
    }
  `;
}

function headline(context: MeasureContext): TemplateResult {
  const { say, air } = context;
  const freezing = air && air.dryBulb < 0;
  const awaited = Boolean(context.visit) && Object.values(context.read).every(Number.isNaN);
  return html`
    <div class="headline" role="status" ?hidden=${awaited}>
      <p class="humidity">
        <span class="name">
          ${freezing ? say(`measure.humidityOver.${air.saturationOver}`) : context.nameOf("relativeHumidity")}
        </span>
        <span data-result="relativeHumidity">
          ${figure(context, air, "relativeHumidity", "percent")}
        </span>
      </p>
      <p class="dew">
        <span class="name">${context.nameOf("dewPoint")}</span>
        <span data-result="dewPoint">${figure(context, air, "dewPoint", "temperature")}</span>
      </p>
    </div>
  `;
}

function remarks(context: MeasureContext, air: Air): { message: string }[] {
  const { say, wb, pair, site, state } = context;
  const messages = air.warnings.map(({ message }) => message);
  if (air.wetBulb < 0 && "wetBulb" in pair) messages.unshift(say(`measure.bulbIs.${air.bulb}`));
  // The small widget has no room to compare, and at sea level there is nothing to.
  const chart =
    state.compact || (state.pressureFrom === "altitude" && state.altitude === 0)
      ? undefined
      : attempt(() => wb.seaLevelError({ ...pair, ...site }, context.options)).value;
  if (chart?.matters) {
    const { relativeHumidity, error } = chart;
    messages.push(
      relativeHumidity === null || error === null
        ? say("measure.noSeaLevelAir")
        : say(error < 0 ? "measure.seaLevelLow" : "measure.seaLevelHigh", {
            humidity: context.show(relativeHumidity, "percent"),
            points: context.points(Math.abs(error)),
          }),
    );
  }

  if (state.instrument === "still" && "wetBulb" in pair) messages.push(say("measure.unventilated"));
  return messages.map((message) => ({ message }));
}

function wetBulbName(context: MeasureContext): string {
  const instrument = instrumentName(context);
  return context.say(context.air?.bulb === "ice" ? "measure.icedBulb" : "measure.wetBulbOf", {
    instrument,
  });
}

function otherQuantities(context: MeasureContext): TemplateResult {
  const { say, wb, air, state, uncertainty } = context;
  const above = [state.first, state.second, "relativeHumidity", "dewPoint"];
  const rows = wb.catalog.quantities
    .filter(
      ({ id }) =>
        !above.includes(id) && !(id === "frostPoint" && !air?.frostPoint && air?.frostPoint !== 0),
    )
    .map(({ id, dimension }) => {
      return [
        id === "wetBulb" ? wetBulbName(context) : context.nameOf(id),
        html`
          <span data-result=${id}>${figure(context, air, id, dimension)}</span>
        `,
      ] as const;
    });
  const assumed = (id: GivenQuantity): string => {
    const spread = uncertainty[id];
    const quantity = context.nameOf(id);
    if (!spread) return say("measure.assumedExact", { quantity });
    const dimension = id === "relativeHumidity" ? "percent" : "temperatureDifference";
    return say("measure.assumedSpread", { quantity, spread: context.round(spread, dimension) });
  };
  return html`
    <section class="others">
      <h2>${say("measure.others")}</h2>
      ${facts(rows)}
      <p class="hint">
        ${air ? say("measure.spreadMeans", { first: assumed(state.first), second: assumed(state.second) }) : ""}
      </p>
    </section>
  `;
}

function readingGuide({ say }: MeasureContext): TemplateResult {
  const points = (["wick", "water", "air", "read", "check"] as const).map(
    (name) => html`<li>${say(`measure.guide.${name}`)}</li>`,
  );
  return html`<ol class="guide">${points}</ol>`;
}

const lateChart = afterResult(async () => chartPanel);
const lateQuantities = afterResult(async () => otherQuantities);

export function measureView(context: MeasureContext): TemplateResult {
  const { air, visit } = context;
  const views = listedViews(context.state);
  const withLimits = visit?.limits.limits ? contextWith(context, visit.limits) : context;
  const fields = html`<div class="pair" @keydown=${goOnByEnter}>${quantityField(context, "first")}${quantityField(context, "second")}</div>`;
  const warnings = html`<div aria-live="polite">${air ? warningList(remarks(context, air)) : nothing}</div>`;
  if (context.state.present) return measureStage(context, fields, headline(context));
  if (context.state.compact)
    return html`<section class="reading">${fields}${scaleOffer(context)}${headline(context)}${limitsLine(context, true)}${settingsPanel(context)}${warnings}</section>`;
  return html`
    <div class="measure">
      <section class="reading">
        ${views.map((view) => view.aboveFields?.(context))}${fields}
        ${scaleOffer(context)} ${headline(context)}
        ${views.map((view) => view.underResult?.(context))} ${settingsPanel(context)}
        ${limitsLine(withLimits)}${warnings}
        ${views.map((view) => view.besideReading?.(context))} ${context.offer(context)}
        <details class="screen-only">
          <summary>${context.say("measure.guide.title")}</summary>
          ${whileOpen(() => readingGuide(context))}
        </details>
      </section>
      ${lateChart(withLimits)} ${lateQuantities(context)}
    </div>
  `;
}
