// The two fields of the reading.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { GivenQuantity, Quantity } from "../../wasm/api/index.js";
import { keepFocus, messageFor, numberField, options, textOf } from "../controls/inputs.js";
import type { MeasureContext } from "../state/context.js";
import type { Slot } from "../state/page-state.js";
import { digitsFor, dimensionOf } from "../state/reading.js";
import { ids } from "../state/schema.js";
import { fieldName } from "./field-name.js";
import { otherScale } from "./other-scale.js";
import { readingFields } from "./reading-fields.js";
import { slotLayout } from "./slot-layout.js";

function quantityMenu(context: MeasureContext, slot: Slot): TemplateResult {
  const { say, wb, state, air } = context;
  const quantity = state[slot];
  const other = state[slot === "first" ? "second" : "first"];
  const partners = wb.catalog.quantities.find(({ id }) => id === other)?.partners ?? [];
  const offered = ids(wb.catalog.quantities).filter(
    (id) => id === quantity || (partners.includes(id as GivenQuantity) && air?.[id] !== null),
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
  const choices = (): TemplateResult[] =>
    options(
      offered.map((id) => [id, fieldName(context, id, other)]),
      quantity,
    );
  return html`
    <select
      aria-label=${say(`measure.slots.${slot}`)}
      @change=${(event: Event) => switchTo(textOf(event) as Quantity)}
    >
      ${guard([quantity, other, say, offered.join()], choices)}
    </select>
  `;
}

export const slotName = (context: MeasureContext, slot: Slot): string =>
  fieldName(context, context.state[slot], context.state[slot === "first" ? "second" : "first"]);

function quantityField(context: MeasureContext, slot: Slot): TemplateResult {
  const { wb, state, error, example } = context;
  const name = slotName(context, slot);
  const field = numberField(
    context,
    name,
    dimensionOf(wb, state[slot]),
    state[`${slot}Value`],
    (value) => context.set({ [`${slot}Value`]: value }),
    messageFor(error, state[slot]),
    { isLabelHidden: true },
  );
  return slotLayout(name, quantityMenu(context, slot), field, example.includes(slot));
}

function goOnByEnter(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.repeat) return;
  const pair = event.currentTarget as Element;
  const [first, second] = readingFields(pair);
  if (event.target === first) second?.focus();
}

export const pairFields = (context: MeasureContext): TemplateResult => html`
  <div class="pair" @keydown=${goOnByEnter}>
    ${quantityField(context, "first")} ${quantityField(context, "second")}
  </div>
`;

export function scaleOffer(context: MeasureContext): TemplateResult | typeof nothing {
  const other = otherScale(context);
  if (!other) return nothing;
  return html`
    <button
      class="other-scale"
      @pointerdown=${keepFocus}
      @click=${() => context.commit(other.patch)}
    >
      ${context.say("measure.readAs", { unit: other.symbol })}
    </button>
  `;
}
