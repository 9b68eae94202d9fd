// Our own page shows the form from its HTML, before any script has run.

import type { NumberField } from "../controls/number-field.js";
import { initialState, type State } from "../state/state.js";

/** For a browser that does not make a shadow root of the HTML's template by itself. */
export function attachEarlyForm(host: HTMLElement): void {
  const template = host.querySelector<HTMLTemplateElement>("template[shadowrootmode]");
  if (!template) return;
  host.attachShadow({ mode: "open" }).append(template.content);
  template.remove();
}

/** Takes it away once the live one is there, and hands on what was typed into it. */
export async function replaceEarlyForm(root: ShadowRoot, state: State): Promise<void> {
  const form = root.querySelector(".early");
  if (!form) return;
  const early = [...form.querySelectorAll("input")];
  const focused = early.indexOf(root.activeElement as HTMLInputElement);
  form.remove();
  // Digits typed as a dry and a wet bulb must not become another quantity's.
  if (state.first !== initialState.first || state.second !== initialState.second) return;
  // The fields draw themselves just after the calculator has.
  await Promise.all(
    [...root.querySelectorAll<NumberField>(".pair wetbulb-number")].map(
      (field) => field.updateComplete,
    ),
  );
  root.querySelectorAll<HTMLInputElement>(".pair input").forEach((input, i) => {
    if (i === focused) input.focus();
    if (!early[i]?.value) return;
    input.value = early[i].value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
