import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { textOf } from "./inputs.js";

/** The years that the core's calendar takes, in ms of the wall clock. */
const calendar = [Date.UTC(1600, 0), Date.UTC(2400, 0) - 1] as const;

/** A time that can be shown, whatever was stored. */
export const withinCalendar = (time: number): number =>
  Math.min(Math.max(time, calendar[0]), calendar[1]);

/** A day, or a day with its time. `onTime` is given NaN while it is blank, half typed or absurd. */
export function dateField(
  label: string,
  time: number | undefined,
  onTime: (time: number) => void,
  type: "date" | "datetime-local" = "date",
): TemplateResult {
  const text = (value: number): string =>
    new Date(withinCalendar(value)).toISOString().slice(0, type === "date" ? 10 : 16);
  // Half a date has no value, and writing that back would wipe the digits typed so far.
  const show = (input?: Element): void => {
    if (!(input instanceof HTMLInputElement) || input.matches(":focus") || Number.isNaN(time))
      return;
    input.value = time === undefined ? "" : text(time);
  };
  const change = (event: Event): void => {
    const typed = Date.parse(`${textOf(event)}${type === "date" ? "T00:00" : ""}Z`);
    onTime(typed === withinCalendar(typed) ? typed : Number.NaN);
  };
  return html`
    <label class="field">
      <span>${label}</span>
      <input type=${type} max=${text(calendar[1])} ${ref(show)} @change=${change} />
    </label>
  `;
}
