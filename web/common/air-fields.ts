import { html, nothing, type TemplateResult } from "lit";
import { sentences } from "../base/words.js";
import { hint } from "../controls/hint.js";
import { warningList } from "../controls/inputs.js";
import type { MeasureContext } from "../state/context.js";
import { showAir } from "./air-text.js";
import { pairFields, scaleOffer } from "./pair-fields.js";
import { settingsPanel } from "./settings/panel.js";

/** The reading that another view starts from, with what is assumed of it. It is Measure's own. */
export function airFields(context: MeasureContext): TemplateResult {
  const { say, example, air, pair, glance } = context;
  const exampleNote = sentences(
    say("app.headline", { headline: say("measure.example") }),
    say("measure.typeYours"),
  );
  const solved = air && !("relativeHumidity" in pair) && showAir(context, air);
  return html`
    <div class="reading air-fields">
      ${pairFields(context)} ${scaleOffer(context)}
      ${
        solved
          ? html`
              <p class="solved">${solved}</p>
            `
          : nothing
      }
      ${example.length === 2 ? hint(exampleNote) : nothing} ${settingsPanel(context)}
      ${warningList(glance.remarks.map((message) => ({ message })))}
    </div>
  `;
}
