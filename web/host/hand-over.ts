// An element cannot be defined twice. So a later script hands its views to the one that came first.

import { adoptStyles, unsafeCSS } from "lit";
import type { MeasureApi } from "../../wasm/api/index.js";
import { Calculator } from "../app/calculator.js";
import { resultRendered } from "../base/first-paint.js";
import { camelCase } from "../base/names.js";
import { late } from "../controls/late.js";
import { registerView, type View, views } from "../state/views.js";
import { readAttributes } from "./follow-attributes.js";
import { adoptEarlyProperties, mirrorAttributes } from "./properties.js";

/** The two scripts share no module, so they find each other by this. */
const takeViews = Symbol.for("wetbulb.takeViews");
type Taker = { [takeViews]?: (offered: View[], styles: string) => void };

/** Those that have started with Measure alone. */
const started = new Map<WeakRef<Calculator>, MeasureApi>();

let hasTaken = false;

export function awaitViews(calculator: Calculator, wb: MeasureApi): void {
  if (views.length === 1) started.set(new WeakRef(calculator), wb);
  // The views may have come between its being placed and its start.
  else if (hasTaken) restyle(calculator);
}

function restyle({ shadowRoot }: Calculator): void {
  if (shadowRoot) adoptStyles(shadowRoot, Calculator.elementStyles);
}

function take(offered: View[], styles: string): void {
  const fresh = offered.filter(({ name }) => !views.some((known) => known.name === name));
  if (fresh.length === 0) return;
  for (const view of fresh) registerView(view);
  mirrorAttributes(Calculator.prototype);
  Calculator.elementStyles = [unsafeCSS(styles)];
  const keys = ["view", "views", ...fresh.flatMap(({ parameters }) => Object.keys(parameters))];
  for (const [reference, wb] of started) {
    const calculator = reference.deref();
    if (!calculator) continue;
    restyle(calculator);
    adoptEarlyProperties(calculator);
    readAttributes(
      calculator,
      wb,
      calculator.getAttributeNames().filter((name) => keys.includes(camelCase(name))),
    );
  }
  started.clear();
  hasTaken = true;
}

export function acceptViews(): void {
  (Calculator as Taker)[takeViews] = take;
}

export function handViewsTo(earlier: CustomElementConstructor, styles: string): void {
  // The earlier script's context has only its own words, which `late` replaces with this one's.
  const offered = views.map(({ besideReading, ...view }) => ({
    ...view,
    besideReading: besideReading && late(async () => besideReading),
  }));
  resultRendered();
  (earlier as Taker)[takeViews]?.(offered, styles);
}
