// Starts the question on a room from a room's own record.

import type { TemplateResult } from "lit";
import { html } from "lit";
import type { OpenRecord } from "../common/open-record.js";
import { openRecords } from "../common/open-record.js";
import { hint } from "../controls/hint.js";
import { actionButton } from "../controls/layout.js";
import type { Context } from "../state/context.js";
import type { State } from "../state/state.js";

const tenths = (value: number): number => Math.round(10 * value) / 10;

/** Its latest reading, its size, and the coldest and the most humid month outdoors. */
async function startFrom({ wb }: Context, record: OpenRecord): Promise<Partial<State>> {
  const { series, volume, airChanges } = record;
  const spec = { ...record.spec, limits: undefined };
  const { dryBulb, relativeHumidity } = wb.summarise(series, spec).latest ?? {};
  const outdoors = await record.outdoors().catch(() => undefined);
  const { winter, summer } = outdoors
    ? wb.explain(series, outdoors, spec)
    : { winter: undefined, summer: undefined };
  return {
    ...(dryBulb !== undefined &&
      relativeHumidity !== undefined && {
        first: "dryBulb",
        firstValue: tenths(dryBulb),
        second: "relativeHumidity",
        secondValue: Math.min(100, tenths(relativeHumidity)),
      }),
    ...(volume !== null && { volume }),
    ...(airChanges !== null && { airChanges }),
    ...(winter && {
      outdoorTemperature: tenths(winter.dryBulb),
      outdoorHumidity: Math.round(winter.relativeHumidity),
    }),
    ...(summer && {
      summerTemperature: tenths(summer.dryBulb),
      summerHumidity: Math.round(summer.relativeHumidity),
    }),
  };
}

export function recordStart(context: Context): TemplateResult {
  const { say, set } = context;
  const record = openRecords.get(context.calculator);
  if (!record)
    return html`
      <p class="wide hint screen-only">${say("plan.room.noRecord")}</p>
    `;
  const label = say("plan.room.fromRecord", { name: record.name });
  return html`
    <div class="wide screen-only">
      ${actionButton({ label, run: async () => set(await startFrom(context, record)) })}
      ${hint(say("plan.room.fromRecordHint"))}
    </div>
  `;
}
