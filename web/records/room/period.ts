import { html, type TemplateResult } from "lit";
import { dateField } from "../../controls/date-field.js";
import type { Context } from "../../state/context.js";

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
  const end = new Date(last);
  const [year, month] = [end.getUTCFullYear(), end.getUTCMonth() - months];
  // From the midnight after the same day, so that a record to 31 March or 30 April has that month.
  const isMonthsEnd = new Date(last + 86_400_000).getUTCDate() === 1;
  const nextMonth = Date.UTC(year, month + 1);
  const from = isMonthsEnd
    ? nextMonth
    : Math.min(nextMonth, Date.UTC(year, month, end.getUTCDate() + 1));
  return from > first ? { from } : {};
}

const presetsFor = (extent: [number, number]): ["all" | "year" | "month", Period][] => [
  ["all", {}],
  ["year", lastMonths(12, extent)],
  ["month", lastMonths(1, extent)],
];

export function periodName(context: Context, period: Period, extent: [number, number]): string {
  const { say, dateText } = context;
  const [preset] =
    presetsFor(extent).find(([, { from }]) => from === period.from && period.to === undefined) ??
    [];
  if (preset) return say(`logger.presets.${preset}`);
  return say("plan.limits.between", {
    low: dateText(period.from ?? extent[0]),
    high: dateText(period.to ?? extent[1]),
  });
}

export function periodFields(
  { say }: Context,
  period: Period,
  extent: [number, number],
  choose: (period: Period) => void,
): TemplateResult {
  const date = (key: "from" | "to", sinceMidnight: number): TemplateResult =>
    dateField(say(`logger.${key}`), period[key], (day) =>
      choose({ ...period, [key]: Number.isNaN(day) ? undefined : day + sinceMidnight }),
    );
  return html`
    ${date("from", 0)}${date("to", 86_400_000 - 1)}
    <div class="buttons wide">
      ${presetsFor(extent).map(
        ([name, preset]) => html`
          <button class="quiet" @click=${() => choose(preset)}>
            ${say(`logger.presets.${name}`)}
          </button>
        `,
      )}
    </div>
  `;
}
