import { html, nothing, type TemplateResult } from "lit";
import { checkbox } from "../../../controls/inputs.js";
import { keptLimits } from "../../../limits/limit-sets.js";
import { limitsForm, settingsLimitsForm } from "../../../limits/limits-form.js";
import type { Context } from "../../../state/context.js";
import type { LimitSet } from "../../../state/limit-set.js";
import { limitSetOf } from "../../../state/limit-set.js";
import type { Adjustments, Sensor } from "./sensor.js";

/** The limits for all sensors, or this one's own. */
export function limitsChoice(
  context: Context,
  sensor: Sensor,
  isOneOfSeveral: boolean,
  adjust: (patch: Partial<Adjustments>) => void,
): TemplateResult {
  const { ownLimits } = sensor;
  const setOwn = (limits: LimitSet | null): void => adjust({ ownLimits: limits });
  const toggle = (isOwn: boolean): void => setOwn(isOwn ? limitSetOf(context.state) : null);
  const options = { withRules: true, kept: keptLimits(context.wb, context.redraw) };
  const own = ownLimits;
  return html`
    ${own ? limitsForm(context, own, setOwn, options) : settingsLimitsForm(context, options)}
    ${isOneOfSeveral || own ? html`<div class="wide">${checkbox(context.say("logger.ownLimits"), Boolean(own), toggle)}</div>` : nothing}
  `;
}
