import type { TemplateResult } from "lit";
import type { Formatted, Quantity } from "../../wasm/api/index.js";
import type { MeasureContext } from "../state/context.js";
import { type Figure, figureLayout, headlineLayout, noFigure } from "./result-layout.js";

export function figureOf(
  { say, air }: MeasureContext,
  quantity: Quantity,
  formatted: Formatted | undefined,
): TemplateResult {
  const isExact = (air?.uncertainty?.[quantity] ?? 0) < 1e-12;
  const missing: Figure = air ? { number: say("measure.none") } : noFigure;
  return figureLayout(
    quantity,
    formatted ? { ...formatted, uncertainty: isExact ? "" : formatted.uncertainty } : missing,
  );
}

export function headline(context: MeasureContext): TemplateResult {
  const { say, air, glance, nameOf } = context;
  return headlineLayout(
    air && air.dryBulb < 0
      ? say(`measure.humidityOver.${air.saturationOver}`)
      : nameOf("relativeHumidity"),
    figureOf(context, "relativeHumidity", glance.relativeHumidity),
    nameOf("dewPoint"),
    figureOf(context, "dewPoint", glance.dewPoint),
  );
}
