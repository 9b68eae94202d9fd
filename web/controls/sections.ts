import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Context } from "../app/context.js";
import { assumptions } from "../measure/settings.js";
import { words } from "../wording/app.js";

export type Section = (context: Context) => TemplateResult;

/** A list of headings of which one at a time is open, and only that one is worked out. */
export function sections(
  context: Context,
  key: "question" | "topic",
  titles: Record<string, string>,
  bodies: Record<string, Section>,
): TemplateResult[] {
  return Object.entries(bodies).map(([name, body]) => {
    const open = context.state[key] === name;
    const toggle = (event: Event): void => {
      event.preventDefault();
      const heading = event.currentTarget as Element;
      context.set({ [key]: open ? "" : name });
      // Closing a long section above would otherwise carry this one out of sight.
      requestAnimationFrame(() => heading.scrollIntoView({ block: "nearest" }));
    };
    return html`<details class="question" .open=${live(open)}><summary @click=${toggle}>${titles[name]}</summary>${open ? body(context) : nothing}</details>`;
  });
}

/** The air in Measure, which other views start from. */
export function startingAir(context: Context): TemplateResult {
  const { air, error, state } = context;
  const summary = air
    ? html`<strong>${words.air(context.show(air.dryBulb, "temperature"), context.show(air.relativeHumidity, "percent"))}</strong> <span class="hint">${assumptions(context)}</span>`
    : html`<span class="message">${words.noReading} ${error?.message}</span>`;
  const canChange = state.views.split(",").includes("measure");
  return html`<div class="notice starting-air"><p>${summary}</p>
    ${canChange ? html`<button class="quiet" @click=${() => context.set({ view: "measure" })}>${words.changeReading}</button>` : nothing}</div>`;
}

/** A form with its answer, and beside it on a wide screen a figure. */
export function answerLayout(
  form: unknown,
  answer: string | undefined,
  details: unknown,
  picture: unknown,
): TemplateResult {
  return html`<div class="answer-layout"><div>
    <div class="fields">${form}</div>
    <p class="answer" role="status">${answer}</p>
    ${details}</div><div>${picture}</div></div>`;
}

export const hint = (text: string | undefined): TemplateResult | typeof nothing =>
  text ? html`<p class="hint">${text}</p>` : nothing;
