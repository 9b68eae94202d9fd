import { html, nothing, type TemplateResult } from "lit";
import { hint } from "../../controls/hint.js";
import { menu, messageFor, nameIn, stateField, stateMenu } from "../../controls/inputs.js";
import { settingsLimitsForm } from "../../limits/limits-form.js";
import { type MeasureContext, methodOf } from "../../state/context.js";
import { withInstrument } from "../../state/instrument.js";
import type { State } from "../../state/state.js";
import { languageMenu } from "../language-menu.js";
import { correctionSettings } from "./corrections.js";

type FieldKey =
  "altitude" | "pressure" | "seaLevelPressure" | "airSpeed" | "bulbRadius" | "coefficient";

/** Each setting's field is named as the core names it in an error. */
const field = (context: MeasureContext, key: FieldKey): TemplateResult =>
  stateField(context, key, context.say(`settings.fields.${key}`), messageFor(context.error, key));

function pressureSettings(context: MeasureContext): TemplateResult {
  const { say } = context;
  const from = context.state.pressureFrom;
  return html`
    <fieldset>
      <legend>${say("settings.pressure")}</legend>
      <div class="wide">
        ${stateMenu(context, "pressureFrom", say("settings.pressureFrom"), (source) =>
          say(`settings.sources.${source}`),
        )}
      </div>
      ${from === "barometer" ? field(context, "pressure") : nothing}
      ${from === "report" ? field(context, "seaLevelPressure") : nothing}
      ${from === "barometer" ? nothing : field(context, "altitude")}
      <p class="hint wide">${say(`settings.sourceHints.${from}`)}</p>
    </fieldset>
  `;
}

function instrumentSettings(context: MeasureContext): TemplateResult {
  const { say, tables, state, error } = context;
  const method = methodOf(context);
  const instrumentName = (id: State["instrument"]): string => {
    if (id === "ventilated" || id === "coefficient") return say(`settings.ownInstruments.${id}`);
    return id ? nameIn(tables.instruments, id) : say("settings.methodsOwn");
  };
  const bulbName = (bulb: State["bulb"]): string =>
    say(bulb ? `settings.bulbs.${bulb}` : "settings.methodsOwn");
  const phaseName = (phase: State["saturationOver"]): string =>
    say(phase ? `settings.phases.${phase}` : "settings.methodsOwn");
  const assumed = (isChosen: string, name = ""): unknown =>
    isChosen ? nothing : hint(say("settings.methodAssumes", { name }));
  const spreadFault = error?.field?.startsWith("uncertainty.") ? error.message : "";
  const ofHygrometer = error?.field === "uncertainty.relativeHumidity";
  return html`
    <fieldset>
      <legend>${say("settings.instrument")}</legend>
      <div class="wide">
        ${stateMenu(context, "instrument", say("settings.psychrometer"), instrumentName, (id) =>
          withInstrument(state, id),
        )}
        ${assumed(state.instrument, method?.instrument.name)}
      </div>
      ${
        state.instrument === "ventilated"
          ? [field(context, "airSpeed"), field(context, "bulbRadius")]
          : nothing
      }
      ${state.instrument === "coefficient" ? field(context, "coefficient") : nothing}
      ${stateField(
        context,
        "thermometerUncertainty",
        say("settings.thermometers"),
        ofHygrometer ? "" : spreadFault,
      )}
      ${
        "relativeHumidity" in context.pair
          ? stateField(
              context,
              "hygrometerUncertainty",
              say("settings.hygrometer"),
              ofHygrometer ? spreadFault : "",
            )
          : nothing
      }
    </fieldset>
    ${correctionSettings(context)}
    <fieldset>
      <legend>${say("settings.belowFreezing")}</legend>
      <div class="wide">
        ${stateMenu(context, "bulb", say("settings.bulb"), bulbName)}
        ${assumed(state.bulb, method && bulbName(method.bulb))}
      </div>
      <div class="wide">
        ${stateMenu(context, "saturationOver", say("settings.saturationOver"), phaseName)}
        ${assumed(state.saturationOver, method && phaseName(method.saturationOver))}
      </div>
    </fieldset>
  `;
}

function displaySettings(context: MeasureContext): TemplateResult {
  const { say, wb, state } = context;
  const { chosenDimensions, units } = wb.catalog;
  const ownUnits = Object.fromEntries(
    chosenDimensions.map((dimension) => [`${dimension}Unit`, ""]),
  );
  const unitMenus = chosenDimensions.map((dimension) => {
    const offered = units.filter((unit) => unit.dimension === dimension);
    const current =
      offered.find(({ symbol }) => symbol === context.format(0, dimension).symbol)?.id ?? "";
    return menu(
      say(`settings.dimensions.${dimension}`),
      offered.map(({ id, symbol }) => [id, symbol]),
      current,
      (id) => context.commit({ [`${dimension}Unit`]: id }),
    );
  });
  return html`
    <fieldset>
      <legend>${say("settings.display")}</legend>
      ${menu(
        say("settings.units"),
        (["si", "us"] as const).map((system) => [system, say(`settings.systems.${system}`)]),
        state.units,
        (system) => context.commit({ units: system as State["units"], ...ownUnits }),
      )}
      ${stateMenu(context, "theme", say("settings.theme"), (theme) =>
        say(`settings.themes.${theme}`),
      )}
      ${unitMenus}${languageMenu(context)}
    </fieldset>
  `;
}

function methodSettings(context: MeasureContext): TemplateResult {
  const { say } = context;
  return html`
    <fieldset>
      <legend>${say("settings.calculation")}</legend>
      <div class="wide">
        ${stateMenu(context, "method", say("settings.method"), (id) =>
          nameIn(context.tables.methods, id),
        )}
      </div>
      <p class="hint wide">${methodOf(context)?.citation}.</p>
    </fieldset>
  `;
}

const limitsSettings = (context: MeasureContext): TemplateResult => html`
  <div class="fields">${settingsLimitsForm(context)}</div>
`;

export const settingsForm = (context: MeasureContext): TemplateResult[] =>
  [pressureSettings, instrumentSettings, limitsSettings, displaySettings, methodSettings].map(
    (group) => group(context),
  );
