import { html, type TemplateResult } from "lit";
import type { Climate, Conditioning, WetbulbError } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart, labelled } from "../common/change-chart.js";
import { messageFor, stateField } from "../controls/inputs.js";
import { table } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { airText, answerView } from "./answer.js";
import { recordStart } from "./from-record.js";

/** Each field of the form, and the core's name for it. */
const fields = {
  targetTemperature: "target.dryBulb",
  targetHumidity: "target.relativeHumidity",
  volume: "volume",
  airChanges: "airChanges",
  outdoorTemperature: "outdoor.dryBulb",
  outdoorHumidity: "outdoor.relativeHumidity",
  summerTemperature: "outdoor.dryBulb",
  summerHumidity: "outdoor.relativeHumidity",
} as const;

const action = (kilograms: number): "remove" | "add" => (kilograms < 0 ? "remove" : "add");

function formOf(
  context: Context,
  winterError: WetbulbError | undefined,
  summerError: WetbulbError | undefined,
): TemplateResult[] {
  return (Object.keys(fields) as (keyof typeof fields)[]).map((key) =>
    stateField(
      context,
      key,
      context.say(`plan.room.fields.${key}`),
      messageFor(key.startsWith("summer") ? summerError : winterError, fields[key]),
    ),
  );
}

const heatActions = { none: "keep", up: "heat", down: "cool" } as const;
const waterActions = { none: "keep", up: "add", down: "remove" } as const;
const airingEffects = { none: "same", up: "dampens", down: "dries" } as const;

const advice = (context: Context, { heat, water }: Conditioning, target: Climate): string =>
  context.say(`plan.room.advice.${waterActions[water]}.${heatActions[heat]}`, {
    target: airText(context, target),
  });

function details(context: Context, seasons: [Conditioning, Conditioning]): TemplateResult {
  const { say } = context;
  const [{ heatingTemperature, warnings, waterOnce }] = seasons;
  const signed = (value: number, dimension: "water" | "power"): string =>
    (value > 0 ? "+" : "") + context.show(value, dimension);
  const airing = ({ airing: effect, ventilatedHumidity }: Conditioning): string =>
    say(`plan.room.airing.${airingEffects[effect]}`, {
      humidity: context.round(Math.round(ventilatedHumidity), "percent"),
    });
  const rows = [
    [say("plan.room.water"), ...seasons.map((needs) => signed(needs.waterPerDay, "water"))],
    [say("plan.room.latent"), ...seasons.map((needs) => signed(needs.latentPower, "power"))],
    [say("plan.room.sensible"), ...seasons.map((needs) => signed(needs.sensiblePower, "power"))],
    [say("plan.room.airingTitle"), ...seasons.map(airing)],
  ];
  return html`
    ${table(say("plan.room.table"), ["", say("plan.room.winter"), say("plan.room.summer")], rows)}
    <p class="prose">
      ${say(`plan.room.once.${action(waterOnce)}`, {
        amount: context.show(Math.abs(waterOnce), "water"),
      })}
    </p>
    <h3>${say("plan.room.heatingTitle")}</h3>
    <p>
      ${
        heatingTemperature === null
          ? warnings[0]?.message
          : say("plan.room.heating", {
              temperature: context.show(heatingTemperature, "temperature"),
              humidity: context.round(context.state.targetHumidity, "percent"),
            })
      }
    </p>
  `;
}

export function room(context: Context): TemplateResult {
  const { say, wb, state, pair, site, options } = context;
  const weather = {
    winter: { dryBulb: state.outdoorTemperature, relativeHumidity: state.outdoorHumidity },
    summer: { dryBulb: state.summerTemperature, relativeHumidity: state.summerHumidity },
  };
  const target = { dryBulb: state.targetTemperature, relativeHumidity: state.targetHumidity };
  const needsIn = (outdoor: Climate): Conditioning =>
    wb.conditioning(
      { ...pair, ...site },
      { volume: state.volume, airChanges: state.airChanges, outdoor, target },
      options,
    );
  const [winter, summer] = [
    attempt(() => needsIn(weather.winter)),
    attempt(() => needsIn(weather.summer)),
  ];
  const form = [...formOf(context, winter.error, summer.error), recordStart(context)];
  if (!winter.value || !summer.value)
    return answerView(context, { form, picture: changeChart(context, []) });

  const daily = (season: keyof typeof weather, { waterPerDay }: Conditioning): string =>
    say(`plan.room.daily.${season}.${action(waterPerDay)}`, {
      weather: airText(context, weather[season]),
      amount: context.show(Math.abs(waterPerDay), "water"),
    });
  return answerView(context, {
    form,
    outcome: {
      lead: advice(context, winter.value, target),
      more: sentences(daily("winter", winter.value), daily("summer", summer.value)),
    },
    details: details(context, [winter.value, summer.value]),
    caveats: [say("plan.room.note")],
    picture: changeChart(context, [labelled(target, say("plan.room.target"))], {
      points: [
        labelled(weather.winter, say("plan.room.winter")),
        labelled(weather.summer, say("plan.room.summer")),
      ],
    }),
  });
}
