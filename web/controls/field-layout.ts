import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

export interface FieldLayout {
  id: string;
  label: string;
  /** Where something else names the field on screen, only screen readers get the label. */
  isLabelHidden: boolean;
  text: string;
  symbol: string;
  message: string;
  /** The name of the minus key, which an iPhone's decimal keypad lacks. Empty for none. */
  signLabel: string;
}

/** The inside of a number's field. Its owner listens for the events that bubble from it. */
export function fieldLayout({
  id,
  label,
  isLabelHidden,
  text,
  symbol,
  message,
  signLabel,
}: FieldLayout): TemplateResult {
  const sign = html`
    <button class="sign" aria-label=${signLabel} aria-describedby="${id}-label">+/−</button>
  `;
  return html`
    <label id="${id}-label" for=${id} class=${isLabelHidden ? "unseen" : ""}>${label}</label>
    <div class="entry ${message ? "wrong" : ""}">
      ${signLabel ? sign : nothing}
      <input
        id=${id}
        inputmode="decimal"
        autocomplete="off"
        spellcheck="false"
        .value=${live(text)}
        aria-invalid=${Boolean(message)}
        aria-describedby="${id}-unit ${id}-message"
      />
      <span class="unit" id="${id}-unit">${symbol}</span>
    </div>
    <p class="message" id="${id}-message" aria-live="polite">${message}</p>
  `;
}
