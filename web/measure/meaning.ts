// The line that says what the reading means.

import { html, nothing } from "lit";
import { slotName } from "../common/pair-fields.js";
import { hint } from "../controls/hint.js";
import { verdict } from "../controls/status.js";
import { limitScale } from "../limits/limit-scale.js";
import type { MeasureContext } from "../state/context.js";
import { listedViews } from "../state/views.js";

/** Plan has the full answer. Without Plan the line opens the settings, which have the limits. */
function openAnswer(context: MeasureContext, from: Element): void {
  const { state, set } = context;
  if (!state.compact && listedViews(state).some(({ name }) => name === "plan")) {
    set({ view: "plan", question: "limits" });
    return;
  }
  const settings = from.closest(".reading")?.querySelector<HTMLDetailsElement>(".settings");
  if (!settings) return;
  settings.open = true;
  settings.querySelector("summary")?.focus();
}

export function meaningLine(context: MeasureContext): unknown {
  const { say, glance, example, state } = context;
  const { meaning, limitsError } = glance;
  if (example.length === 2)
    return verdict(say, {
      concern: "none",
      headline: say("measure.example"),
      detail: state.compact ? "" : say("measure.typeYours"),
    });
  if (!meaning) return nothing;
  // The small widget has room only for what cannot wait.
  const [untyped] = state.compact ? [] : example;
  const detail = state.compact && meaning.mould !== "growth" ? "" : meaning.detail;
  const open = (event: Event): void => openAnswer(context, event.currentTarget as Element);
  return html`
    ${meaning.scale && !state.compact ? limitScale(meaning.scale) : nothing}
    ${verdict(say, { ...meaning, detail }, open)}
    ${
      untyped
        ? hint(say("measure.stillExample", { quantity: slotName(context, untyped) }))
        : nothing
    }
    ${
      limitsError
        ? html`
            <p class="message">${say("limits.unusable")} ${limitsError.message}</p>
          `
        : nothing
    }
  `;
}
