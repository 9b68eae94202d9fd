// The figures of the reading.

import { html, type TemplateResult } from "lit";
import type { GivenQuantity } from "../../wasm/api/index.js";
import { instrumentName } from "../common/assumptions.js";
import { figureOf } from "../common/headline.js";
import { hint } from "../controls/hint.js";
import { facts } from "../controls/table.js";
import type { MeasureContext } from "../state/context.js";

function wetBulbName(context: MeasureContext): string {
  const instrument = instrumentName(context);
  return context.say(context.air?.bulb === "ice" ? "measure.icedBulb" : "measure.wetBulbOf", {
    instrument,
  });
}

export function otherQuantities(context: MeasureContext): TemplateResult {
  const { say, wb, air, state, uncertainty } = context;
  const above = [state.first, state.second, "relativeHumidity", "dewPoint"];
  const rows = wb.catalog.quantities
    .filter(
      ({ id }) =>
        !above.includes(id) && (id !== "frostPoint" || typeof air?.frostPoint === "number"),
    )
    .map(({ id, dimension }) => {
      const value = air?.[id];
      const formatted =
        typeof value === "number"
          ? context.format(value, dimension, air?.uncertainty?.[id] ?? 0)
          : undefined;
      return [
        id === "wetBulb" ? wetBulbName(context) : context.nameOf(id),
        figureOf(context, id, formatted),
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
    ${facts(rows)}
    ${hint(
      air &&
        say("measure.spreadMeans", { first: assumed(state.first), second: assumed(state.second) }),
    )}
  `;
}
