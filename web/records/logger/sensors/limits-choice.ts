import { html, nothing, type TemplateResult } from "lit";
import { checkbox } from "../../../controls/inputs.js";
import { limitsForm } from "../../../limits/limits-form.js";
import { type Context, contextWith } from "../../../state/context.js";
import { limitSetOf } from "../../../state/limit-set.js";
import type { State } from "../../../state/state.js";
import type { Adjustments, Sensor } from "./sensor.js";

/** The limits for all sensors, or this one's own. */
export function limitsChoice(
  context: Context,
  sensor: Sensor,
  isOneOfSeveral: boolean,
  adjust: (patch: Partial<Adjustments>) => void,
): TemplateResult {
  const { ownLimits } = sensor;
  const own = ownLimits && contextWith(context, ownLimits as Partial<State>);
  const setOwn = (state: State): void => {
    const limits = limitSetOf(state);
    // A field that is being typed in has no number yet, and nothing that is stored may lack one.
    if (!Object.values(limits).some(Number.isNaN)) adjust({ ownLimits: limits });
  };
  const toggle = (isOwn: boolean): void =>
    isOwn ? setOwn(context.state) : adjust({ ownLimits: null });
  return html`
    ${limitsForm(own ? { ...own, set: (patch) => setOwn({ ...own.state, ...patch }) } : context, { withRules: true })}
    ${isOneOfSeveral || own ? html`<div class="wide">${checkbox(context.say("logger.ownLimits"), Boolean(own), toggle)}</div>` : nothing}
  `;
}
