import type { MeasureApi } from "../../wasm/api/index.js";
import type { Calculator } from "../app/calculator.js";
import { applyAttributes } from "./attributes.js";
import { adoptEarlyProperties, mirrorAttributes } from "./properties.js";
import { hostLanguage } from "./surroundings.js";

export function readAttributes(calculator: Calculator, wb: MeasureApi, names: string[]): void {
  const { state } = calculator;
  const { patch, faults } = applyAttributes(wb, calculator, names, state, hostLanguage(calculator));
  for (const [name, text] of faults)
    calculator.notify(`attribute ${name}`, text ? () => ({ text }) : undefined);
  calculator.open(patch);
}

/** By an observer, since the attributes come from the core's tables, which the class is defined without. */
export function followAttributes(calculator: Calculator, wb: MeasureApi): void {
  mirrorAttributes(Object.getPrototypeOf(calculator));
  adoptEarlyProperties(calculator);
  new MutationObserver((records) =>
    readAttributes(
      calculator,
      wb,
      records.map((record) => record.attributeName ?? ""),
    ),
  ).observe(calculator, { attributes: true });
}
