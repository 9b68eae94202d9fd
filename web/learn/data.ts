import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { LabRow, RadiusFit } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { pressureText } from "../common/assumptions.js";
import { settingsPanel } from "../common/settings/panel.js";
import { figure } from "../controls/figure.js";
import { hint } from "../controls/hint.js";
import { messageFor, stateField, stateMenu, textOf, warningList } from "../controls/inputs.js";
import type { Untitled } from "../controls/stage.js";
import { table } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { labSetup } from "./laboratory.js";

/** How links mark simulated rows without `labRowsFrom`. It is part of their format. */
const releasedMark = /^\s*#\s*simulated/i;

/** In 1/K, as its heading says. */
const coefficientUnit = 1e-4;

function residuals(context: Context, rows: LabRow[], fit: RadiusFit): TemplateResult {
  const { say } = context;
  const cells = rows.map((row, i) => [
    context.round(row.airSpeed, "speed"),
    context.format(row.dryBulb, "temperature").number,
    context.format(row.wetBulb, "temperature").number,
    context.format(fit.residuals[i] ?? 0, "temperatureDifference").text,
    context.show((fit.coefficients[i] ?? 0) / coefficientUnit, "plain"),
  ]);
  const scatter = context.format(fit.bulbRadius, "radius", fit.scatterUncertainty);
  const spread = say("learn.data.spread", {
    scatter: `${scatter.uncertainty} ${scatter.symbol}`,
    humidity: context.round(context.state.labHumidityUncertainty, "plain"),
  });
  const headings = [
    say("learn.data.speedHeading"),
    say("learn.data.dryHeading"),
    say("learn.data.wetHeading"),
    say("learn.data.residualHeading"),
    say("learn.data.coefficientHeading"),
  ];
  return html`
    ${hint(spread)}
    ${warningList(fit.warnings)}${table(say("learn.data.residuals"), headings, cells)}${hint(
      sentences(say("learn.data.residualsMean"), say("learn.data.coefficientMeans")),
    )}
  `;
}

/** The parts of the topic, for the page and the projector to lay out. */
interface Parts {
  form: unknown;
  answer: string | undefined;
  details: unknown;
  picture(withFit: boolean): unknown;
}

function partsOf(context: Context): Parts {
  const { say, wb, state, units } = context;
  // The laboratory's air speed and tolerance play no part here, and must not be able to stop it.
  const setup = { ...labSetup(context), airSpeed: undefined, tolerance: undefined };
  const rowUnits = {
    system: state.labRowUnits,
    decimalComma: units.decimalComma,
    language: context.language,
  };
  const parsed = attempt(() => wb.parseLabRows(state.labRows, rowUnits));
  const rows = parsed.value ?? [];
  const fitted = attempt(() =>
    wb.fitBulbRadius({
      rows,
      relativeHumidity: state.labHumidity,
      humidityUncertainty: state.labHumidityUncertainty,
      emissivity: state.labEmissivity,
      pressure: context.air?.pressure,
      units,
    }),
  );
  const error = parsed.error ?? fitted.error;
  const fit = fitted.value;
  const simulated = state.labRowsFrom === "simulation" || releasedMark.test(state.labRows);
  // Simulated rows may be edited, and stay simulated as long as their first line says so.
  const firstLine = (text: string): string | undefined => text.split("\n")[0];
  const edit = (labRows: string): void =>
    context.set({
      labRows,
      labRowsFrom:
        firstLine(labRows) === firstLine(state.labRows) ? state.labRowsFrom : "measurement",
    });
  const fault =
    state.labRows.trim() &&
    !/^(relativeHumidity|humidityUncertainty|emissivity)$/.test(error?.field ?? "")
      ? (error?.message ?? "")
      : "";
  const example = attempt(() =>
    wb.simulatedLabRows({ ...setup, pressure: context.air?.pressure, units: rowUnits }),
  ).value;
  const form = html`
    <label class="field wide">
      <span>${say("learn.data.rows")}</span>
      <textarea
        rows=${state.present ? 5 : 8}
        spellcheck="false"
        aria-invalid=${Boolean(fault)}
        aria-describedby="rows-message"
        placeholder=${say("learn.data.placeholder")}
        .value=${live(state.labRows)}
        @input=${(event: Event) => edit(textOf(event))}
      ></textarea>
    </label>
    <p class="message wide" id="rows-message" aria-live="polite">${fault}</p>
    ${stateField(
      context,
      "labHumidity",
      say("learn.data.humidity"),
      messageFor(error, "relativeHumidity"),
    )}
    ${stateField(
      context,
      "labHumidityUncertainty",
      say("learn.data.humidityUncertainty"),
      messageFor(error, "humidityUncertainty"),
    )}
    ${stateField(
      context,
      "labEmissivity",
      say("learn.data.emissivity"),
      messageFor(error, "emissivity"),
    )}
    ${stateMenu(context, "labRowUnits", say("learn.data.units"), (system) =>
      say(`learn.data.unitChoices.${system}`),
    )}
    ${
      state.labRows.trim() === "" && example
        ? html`
            <div class="wide">
              <button @click=${() => context.set({ labRows: example, labRowsFrom: "simulation" })}>
                ${say("learn.data.example")}
              </button>
              ${hint(
                say("learn.data.simulatesWith", {
                  radius: context.round(state.labRadius, "radius"),
                  temperature: context.round(state.labTemperature, "temperature"),
                }),
              )}
            </div>
          `
        : nothing
    }
  `;
  const radius = fit && context.format(fit.bulbRadius, "radius", fit.uncertainty);
  // The curves are drawn for the air that the students measured in.
  const measuredIn = {
    dryBulb: rows[0]?.dryBulb ?? state.labTemperature,
    pressure: context.air?.pressure,
  };
  return {
    form,
    answer:
      radius &&
      say(simulated ? "learn.data.simulatedAnswer" : "learn.data.answer", {
        radius: `${radius.number} ± ${radius.uncertainty} ${radius.symbol}`,
      }),
    details: fit ? residuals(context, rows, fit) : nothing,
    picture: (withFit) =>
      figure(
        context,
        "learn.data.figure",
        (size) =>
          wb.depressionFigure({
            ...setup,
            ...measuredIn,
            ...size,
            rows,
            simulated,
            fittedRadius: withFit ? fit?.bulbRadius : undefined,
          }),
        520,
      ),
  };
}

export function data(context: Context): TemplateResult {
  const { form, answer, details, picture } = partsOf(context);
  return html`
    <p class="prose">${context.say("learn.data.intro")}</p>
    <div class="answer-layout">
      <div>
        <div class="fields">${form}</div>
        ${settingsPanel(context, pressureText(context))}
      </div>
      <div>
        <p class="answer" role="status">${answer}</p>
        ${picture(true)}${details}
      </div>
    </div>
  `;
}

export function dataShow(context: Context): Untitled {
  const { form, answer, picture } = partsOf(context);
  return {
    controls: html`
      <div class="fields">${form}</div>
    `,
    result:
      answer &&
      html`
        <p class="answer">${answer}</p>
      `,
    slides: [
      {
        title: context.say("learn.laboratory.depressionTitle"),
        body: (isHidden) => picture(!isHidden),
      },
    ],
  };
}
