import { html, nothing, type TemplateResult } from "lit";
import type { Climate } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { changeChart, labelled } from "../common/change-chart.js";
import { hint } from "../controls/hint.js";
import { messageFor, stateField, stateMenu } from "../controls/inputs.js";
import { facts } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { answerView } from "./answer.js";

/** A crate stays shut for days at either end of its journey. */
function worstMould({ wb, units }: Context, ends: Climate[]): "growth" | "slow" | undefined {
  const risks = ends.map(
    ({ dryBulb, relativeHumidity }) =>
      attempt(() => wb.mould({ dryBulb, relativeHumidity }, units)).value?.risk,
  );
  return (["growth", "slow"] as const).find((risk) => risks.includes(risk));
}

export function moving(context: Context): TemplateResult {
  const { say, wb, state, pair, site, options, air } = context;
  const sealed = state.crate === "sealed";
  const journey = { dryBulb: state.arrivalTemperature, pressure: state.arrivalPressure, sealed };
  const { value, error } = attempt(() => wb.transport({ ...pair, ...site }, journey, options));
  const crate = { dryBulb: journey.dryBulb, volume: state.crateVolume, woodMass: state.crateWood };
  const packed = sealed
    ? attempt(() => wb.packedCrate({ ...pair, ...site }, crate, options))
    : undefined;
  const crateFields = [
    stateField(
      context,
      "crateVolume",
      say("plan.moving.volume"),
      messageFor(packed?.error, "crate.volume"),
    ),
    stateField(
      context,
      "crateWood",
      say("plan.moving.wood"),
      messageFor(packed?.error, "crate.woodMass"),
    ),
  ];
  // A lorry must not inherit a flight's temperature. Unheated, it has that of the winter day.
  const isFlight = context.tables.journeys.some(
    ({ dryBulb, pressure }) => dryBulb === journey.dryBulb && pressure === journey.pressure,
  );
  const presets = [
    ...context.tables.journeys,
    ...(air
      ? [
          {
            name: say("plan.moving.ground"),
            dryBulb: isFlight ? state.outdoorTemperature : journey.dryBulb,
            pressure: air.pressure,
          },
        ]
      : []),
  ].map(
    ({ name, dryBulb, pressure }) => html`
      <button
        aria-pressed=${dryBulb === journey.dryBulb && pressure === journey.pressure}
        @click=${() => context.set({ arrivalTemperature: dryBulb, arrivalPressure: pressure })}
      >
        ${name}
      </button>
    `,
  );
  const form = html`
    <div class="buttons wide" role="group" aria-label=${say("plan.moving.presets")}>${presets}</div>
    ${stateField(
      context,
      "arrivalTemperature",
      say("plan.moving.temperature"),
      messageFor(error, "journey.dryBulb"),
    )}
    ${stateField(
      context,
      "arrivalPressure",
      say("plan.moving.pressure"),
      messageFor(error, "journey.pressure"),
    )}
    ${stateMenu(context, "crate", say("plan.moving.crate"), (kind) =>
      say(`plan.moving.crates.${kind}`),
    )}
    ${sealed ? crateFields : nothing}
  `;
  if (!value || !air) return answerView(context, { form, picture: changeChart(context, []) });

  const change = { before: context.showHumidity(air), after: context.showHumidity(value.air) };
  const answer =
    value.condensate > 0
      ? say(`plan.moving.${state.crate}.${value.air.dryBulb < 0 ? "frost" : "water"}`, {
          ...change,
          amount: context.show(value.condensate, "vaporDensity"),
        })
      : say(`plan.moving.${state.crate}.dry`, change);
  const details = facts([
    [
      say("plan.moving.dewPoint"),
      value.air.dewPoint === null ? "–" : context.show(value.air.dewPoint, "temperature"),
    ],
    ...(sealed
      ? [[say("plan.moving.overpressure"), context.show(value.overpressure, "pressure")] as const]
      : []),
  ]);
  const withWood = state.crateWood > 0 ? packed?.value : undefined;
  const packedAnswer =
    withWood &&
    say(withWood.condensate > 0 ? "plan.moving.packedWet" : "plan.moving.packed", {
      wood: context.round(state.crateWood, "mass"),
      before: change.before,
      after: context.show(withWood.air.relativeHumidity, "percent"),
    });
  const ends = [
    labelled(value.air, say(withWood ? "plan.moving.empty" : "plan.moving.there")),
    ...(withWood ? [labelled(withWood.air, say("plan.moving.withWood"))] : []),
  ];
  const isBeyondWood = /dryBulb$/.test(packed?.error?.field ?? "");
  const isWet = (withWood ?? value).condensate > 0;
  const mould = isWet ? undefined : worstMould(context, [air, (withWood ?? value).air]);
  const warning = mould ? say(`plan.moving.mould.${mould}`) : undefined;
  const [lead = "", ...more] = [
    warning,
    withWood?.warnings[0]?.message,
    packedAnswer,
    answer,
  ].filter(Boolean);
  return answerView(context, {
    form,
    outcome: {
      concern:
        isWet || mould === "growth" ? "act" : mould || withWood?.warnings[0] ? "watch" : "none",
      lead,
      more: sentences(...more),
    },
    details: [
      details,
      hint(isBeyondWood ? packed?.error?.message : sealed ? "" : say("plan.moving.buffering")),
    ],
    caveats: [say("plan.moving.note"), withWood && say("plan.moving.woodNote")],
    picture: changeChart(context, ends),
  });
}
