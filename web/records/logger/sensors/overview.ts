import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { table } from "../../../controls/table.js";
import type { Context } from "../../../state/context.js";
import { share } from "../report/verdict.js";
import type { Standing } from "../service.js";
import type { Sensor } from "./sensor.js";

/** Beside the sensor whose report it is. */
export const mostOverlaid = 4;

export interface Overview {
  sensors: [Sensor, Standing][];
  isRanking: boolean;
  shown: Sensor | undefined;
  overlaid: string[];
  show(sensor: Sensor): void;
  overlay(ids: string[]): void;
}

/** The sensor that most needs attention comes first, and those that cannot be judged last. */
export function overviewTable(
  context: Context,
  { sensors, shown, overlaid, show, overlay, isRanking }: Overview,
): TemplateResult {
  const { say } = context;
  const rank = ([, standing]: [Sensor, Standing]): number => standing?.compliance ?? 101;
  const rows = [...sensors]
    .sort((a, b) => rank(a) - rank(b))
    .map(([sensor, standing]) => {
      const isOverlaid = overlaid.includes(sensor.id);
      const toggle = (): void =>
        overlay(isOverlaid ? overlaid.filter((id) => id !== sensor.id) : [...overlaid, sensor.id]);
      const box = html`
      <label class="check">
        <input type="checkbox" aria-label=${say("logger.overview.overlayNamed", { name: sensor.name })} .checked=${live(isOverlaid)} ?disabled=${!isOverlaid && overlaid.length >= mostOverlaid} @change=${toggle} />
      </label>
    `;
      return [
        html`<button class="quiet" aria-current=${sensor === shown ? "true" : nothing} @click=${() => show(sensor)}>${sensor.name}</button>`,
        share(context, standing?.compliance),
        share(context, standing?.coverage),
        sensor === shown ? "" : box,
      ];
    });
  const headings = [
    say("logger.sensor"),
    say("logger.tables.compliance"),
    say("logger.tables.coverage"),
    say("logger.overview.overlay"),
  ];
  return html`<div class="overview" aria-busy=${isRanking}>${table(say("logger.overview.title"), headings, rows)}</div>`;
}
