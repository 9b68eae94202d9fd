import { html } from "lit";
import { pairFields } from "../../common/pair-fields.js";
import { figure } from "../../controls/figure.js";
import { type Untitled, veil } from "../../controls/stage.js";
import type { Context } from "../../state/context.js";

/** The two thermometers as the class reads them, and nothing yet of what they mean. */
export const bulbsShow = (context: Context): Untitled => ({
  controls: html`<div class="reading">${pairFields(context)}</div>`,
  slides: [
    {
      title: context.say("learn.lessons.bulbs"),
      body: (isHidden) =>
        isHidden
          ? veil
          : figure(context, "learn.lessons.bulbs", (size) =>
              context.wb.readingFigure(context.pair, size, context.units),
            ),
    },
  ],
});
