import { html, type TemplateResult } from "lit";
import type { Climate, Preservation } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart, labelled } from "../common/change-chart.js";
import { messageFor, stateField, stateMenu, warningList } from "../controls/inputs.js";
import { table } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { answerView } from "./answer.js";
import { mouldSentence, overWater } from "./mould-words.js";

export function collection(context: Context): TemplateResult {
  const { say, wb, state, pair, units } = context;
  const { material } = state;
  const effectsOf = (given: object): Preservation & Climate => {
    const climate = overWater(context, given);
    return { ...wb.preservation({ ...climate, material, units }), ...climate };
  };
  const now = context.air && attempt(() => effectsOf(pair)).value;
  const { value: other, error } = attempt(() =>
    effectsOf({ dryBulb: state.otherTemperature, relativeHumidity: state.otherHumidity }),
  );
  const form = html`
    ${stateField(
      context,
      "otherTemperature",
      say("plan.collection.otherTemperature"),
      messageFor(error, "dryBulb"),
    )}
    ${stateField(
      context,
      "otherHumidity",
      say("plan.collection.otherHumidity"),
      messageFor(error, "relativeHumidity"),
    )}
    ${stateMenu(context, "material", say("plan.collection.material"), (id) =>
      say(`plan.collection.materials.${id}`),
    )}
  `;
  if (!now || !other) return answerView(context, { form, picture: changeChart(context, []) });

  const both = [now, other];
  // These are rough figures, and in a freezer they run to thousands.
  const rough = (value: number): string => context.round(Number(value.toPrecision(3)), "plain");
  const times = (value: number | null): string => {
    if (value === null) return "–";
    return value < 10 ? context.show(value, "plain") : rough(value);
  };
  const rows = [
    [
      say("plan.collection.climate"),
      ...both.map(
        (air) => html`
          ${context.round(air.dryBulb, "temperature")}
          <br />
          ${context.round(air.relativeHumidity, "percent")}
        `,
      ),
    ],
    [say("plan.collection.multiplier"), ...both.map((air) => times(air.lifetimeMultiplier))],
    [say("plan.collection.index"), ...both.map((air) => rough(Math.round(air.preservationIndex)))],
    [
      say("plan.collection.wood"),
      ...both.map((air) =>
        air.woodMoisture === null ? "–" : context.show(air.woodMoisture, "percent"),
      ),
    ],
    [
      say("plan.collection.mould"),
      ...both.map((air) => say(`plan.collection.risks.${wb.mould(labelled(air)).risk}`)),
    ],
  ];
  const warnings = both.flatMap((air, i) =>
    air.warnings.map(({ message }) => ({
      message: say("app.about", {
        subject: say(i === 0 ? "plan.now" : "plan.collection.other"),
        message,
      }),
    })),
  );
  const meanings = [
    say("plan.collection.multiplierMeans"),
    say("plan.collection.indexMeans", {
      coldest: context.round(0, "temperature"),
      warmest: context.round(35, "temperature"),
    }),
    say("plan.collection.woodMeans"),
    say("plan.mould.limits"),
  ];
  const lifetime = both.some((air) => air.lifetimeMultiplier === null)
    ? say("plan.collection.noMultiplier")
    : say(`plan.collection.answer.${material}`, {
        now: times(now.lifetimeMultiplier),
        other: times(other.lifetimeMultiplier),
        standard: context.round(20, "temperature"),
      });
  // Where mould can grow, it does its harm long before chemistry does.
  const [isDampNow, isOtherDamp] = both.map((air) => wb.mould(labelled(air)).risk !== "unlikely");
  const otherMould = say("app.about", {
    subject: say("plan.collection.otherClimate"),
    message: mouldSentence(context, wb.mould(labelled(other), units)),
  });
  return answerView(context, {
    form,
    answer: sentences(
      isDampNow && mouldSentence(context, wb.mould(labelled(now), units)),
      isOtherDamp && otherMould,
      lifetime,
    ),
    details: [
      table(
        say("plan.collection.table"),
        ["", say("plan.now"), say("plan.collection.other")],
        rows,
      ),
      warningList(warnings),
    ],
    caveats: meanings,
    picture: changeChart(context, [labelled(other, say("plan.collection.other"))], {
      mouldLimit: Boolean(isDampNow || isOtherDamp),
    }),
  });
}
