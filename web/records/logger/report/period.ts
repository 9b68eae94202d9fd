import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { textOf } from "../../../controls/inputs.js";
import type { Context } from "../../../state/context.js";

/** Wall-clock times in ms. An end that is left out is the record's own. */
export interface Period {
  from?: number;
  to?: number;
}

const openEnd = 8e15;
const shortest = 3600e3;

export const asInterval = ({ from = -openEnd, to = openEnd }: Period): [number, number] => [
  from,
  to,
];

/** A zoom never goes past the ends of the record, which would count as time without readings. */
export function zoomed([start, end]: [number, number], [first, last]: [number, number]): Period {
  const length = Math.max(end - start, shortest);
  const from = Math.round(Math.max(first, Math.min(start, last - length)));
  return {
    ...(from > first && { from }),
    ...(from + length < last && { to: Math.round(from + length) }),
  };
}

/** The month or the year that ends with the record. */
function lastMonths(months: number, [first, last]: [number, number]): Period {
  const start = new Date(last);
  start.setUTCMonth(start.getUTCMonth() - months);
  return start.getTime() > first ? { from: start.getTime() } : {};
}

export function periodFields(
  { say }: Context,
  period: Period,
  extent: [number, number],
  choose: (period: Period) => void,
): TemplateResult {
  const date = (key: "from" | "to", clock: string): TemplateResult => {
    const time = period[key];
    const change = (event: Event): void =>
      choose({
        ...period,
        [key]: textOf(event) ? Date.parse(`${textOf(event)}T${clock}Z`) : undefined,
      });
    return html`
      <label class="field">
        <span>${say(`logger.${key}`)}</span>
        <input
          type="date"
          max="9999-12-31"
          .value=${live(time === undefined ? "" : new Date(time).toISOString().slice(0, 10))}
          @change=${change}
        />
      </label>
    `;
  };
  const presets = { month: lastMonths(1, extent), year: lastMonths(12, extent), all: {} };
  return html`
    ${date("from", "00:00")}${date("to", "23:59:59.999")}
    <div class="buttons wide">
      ${(["month", "year", "all"] as const).map(
        (name) => html`
          <button class="quiet" @click=${() => choose(presets[name])}>
            ${say(`logger.presets.${name}`)}
          </button>
        `,
      )}
    </div>
  `;
}
