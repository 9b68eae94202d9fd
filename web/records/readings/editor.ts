import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { assumptions } from "../../common/assumptions.js";
import { messageFor, numberField, textField, textOf } from "../../controls/inputs.js";
import { hint } from "../../controls/sections.js";
import type { Context } from "../../state/context.js";
import { dimensionOf } from "../../state/reading.js";
import { contextFor, inputsOf, timeText } from "../notebook/entry.js";
import type { Entry } from "../notebook/format.js";
import { hygrometerFault, remarkFields } from "./saving.js";

export function editor(
  context: Context,
  draft: Entry,
  change: (draft: Entry) => void,
  finish: (keep: boolean) => void,
): TemplateResult {
  const { say } = context;
  const then = contextFor(context, draft);
  const { inputs } = draft;
  const value = (slot: "first" | "second"): TemplateResult =>
    numberField(
      context,
      context.nameOf(inputs[slot]),
      dimensionOf(context.wb, inputs[slot]),
      inputs[`${slot}Value`],
      (typed) => change({ ...draft, inputs: { ...inputs, [`${slot}Value`]: typed } }),
      messageFor(then.error, inputs[slot]),
    );
  const setTime = (event: Event): void => {
    const date = new Date(textOf(event));
    if (Number.isFinite(date.getTime())) change({ ...draft, time: timeText(date) });
  };
  const remarks = { note: draft.note, hygrometer: draft.hygrometer ?? Number.NaN };
  const isSound = then.air && !hygrometerFault(context, remarks.hygrometer);
  const { first, firstValue, second, secondValue } = inputs;
  const useSettings = (): void =>
    change({
      ...draft,
      inputs: { ...inputsOf(context.state), first, firstValue, second, secondValue },
    });
  return html`
    <div class="fields">
      ${value("first")}${value("second")}
      ${textField(say("notebook.place"), draft.place, (place) => change({ ...draft, place }), "notebook-places")}
      ${remarkFields(context, remarks, ({ note, hygrometer }) => change({ ...draft, note, hygrometer }))}
      <label class="field wide">
        <span>${say("notebook.time")}</span>
        <input
          type="datetime-local"
          max="2400-01-01T00:00"
          .value=${live(draft.time.slice(0, 16))}
          @change=${setTime}
        />
      </label>
    </div>
    ${hint(assumptions(then))}
    <div class="buttons">
      <button class="primary" ?disabled=${!isSound} @click=${() => finish(true)}>
        ${say("notebook.keep")}
      </button>
      <button @click=${() => finish(false)}>${say("notebook.cancel")}</button>
      <button class="quiet" ?disabled=${!context.air} @click=${useSettings}>
        ${say("notebook.useSettings")}
      </button>
    </div>
  `;
}
