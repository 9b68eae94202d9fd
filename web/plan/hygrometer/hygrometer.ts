import { html, nothing, type TemplateResult } from "lit";
import type { WetbulbError } from "../../../wasm/api/error.js";
import type {
  Calibration,
  CheckPoint,
  HygrometerCheck,
  SaltName,
} from "../../../wasm/api/index.js";
import { dotted, sentences } from "../../base/words.js";
import { instrumentName, pressureText } from "../../common/assumptions.js";
import { settingsPanel } from "../../common/settings/panel.js";
import { figure } from "../../controls/figure.js";
import { hint } from "../../controls/hint.js";
import { isSecondClick, messageFor, stateField, textField } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import type { Untitled } from "../../controls/stage.js";
import { veil } from "../../controls/stage.js";
import type { Context } from "../../state/context.js";
import { attempt } from "../../state/reading.js";
import { initialState } from "../../state/state.js";
import type { Outcome } from "../answer.js";
import { answerView } from "../answer.js";
import { findings, worstErrorText } from "./findings.js";
import { dateOfCheck } from "./kept-checks.js";
import { pastedPoints } from "./paste.js";
import { rowForm } from "./row-form.js";
import { currentRows, type Row, textOfRows } from "./rows.js";

const concerns = { inside: "fine", "too-close": "watch", outside: "act" } as const;

function checkOf({ state, site, options }: Context, rows: Row[]): HygrometerCheck {
  return {
    ...site,
    ...options,
    points: rows.map(
      ({ salt, dryBulb, wetBulb, reading }): CheckPoint =>
        salt ? { salt: salt as SaltName, dryBulb, reading } : { dryBulb, wetBulb, reading },
    ),
    tolerance: state.tolerance,
    thermometerUncertainty: state.thermometerUncertainty,
  };
}

function outcomeOf(context: Context, result: Calibration): Outcome {
  const word = result.worstError <= context.state.tolerance ? "yes" : "no";
  return {
    concern: concerns[result.verdict],
    lead: context.say(
      result.verdict === "too-close" ? `plan.hygrometer.close.${word}` : `plan.${word}.clear`,
    ),
    more: sentences(
      worstErrorText(context, result),
      result.verdict === "too-close" &&
        currentRows(context).every(({ salt }) => !salt) &&
        context.say("plan.hygrometer.trySalt"),
    ),
  };
}

const pictureOf = (context: Context, check: HygrometerCheck): TemplateResult =>
  figure(context, "plan.hygrometer.figure", (size) => context.wb.calibrationFigure(check, size));

/** Only a psychrometer's points depend on the settings. */
const assumedFor = (context: Context, rows: Row[]): string | false =>
  rows.some(({ salt }) => !salt) && dotted(pressureText(context), instrumentName(context));

function formOf(context: Context, rows: Row[], error: WetbulbError | undefined): TemplateResult {
  const { say, state, set } = context;
  const assumed = assumedFor(context, rows);
  const addRow = (): void =>
    set({
      checks: textOfRows([...rows, { ...(rows[rows.length - 1] as Row), reading: Number.NaN }]),
    });
  return html`
    ${rows.map((_, index) => rowForm(context, rows, index, error))}
    <div class="wide">
      <button @click=${addRow}>${say("plan.hygrometer.add")}</button>
      <details class="screen-only">
        <summary>${say("plan.hygrometer.paste")}</summary>
        ${pastedPoints(context)}
      </details>
      ${assumed ? settingsPanel(context, assumed) : nothing}
    </div>
    ${stateField(
      context,
      "tolerance",
      say("plan.hygrometer.tolerance"),
      messageFor(error, "tolerance"),
    )}
    ${textField(say("plan.hygrometer.name"), state.hygrometerName, (hygrometerName) =>
      set({ hygrometerName }),
    )}
  `;
}

const signature = ({ say, state, dateText }: Context): TemplateResult => html`
  <div class="on-paper">
    <p>
      ${dotted(
        say("plan.hygrometer.record"),
        state.hygrometerName,
        dateText(Date.parse(dateOfCheck(state))),
      )}
    </p>
    <p class="signature">${say("plan.hygrometer.signature")}</p>
  </div>
`;

const faultText = ({ say }: Context, { field = "", message }: WetbulbError): string =>
  /^(tolerance|points\.\d+\.(dryBulb|wetBulb|reading))$/.test(field)
    ? say("plan.hygrometer.fillIn")
    : message;

export function hygrometer(context: Context): TemplateResult {
  const { say, wb } = context;
  const rows = currentRows(context);
  const check = checkOf(context, rows);
  const { value, error } = attempt(() => wb.checkHygrometer(check));
  const form = { air: nothing, form: formOf(context, rows, error) };
  const kept = html`
    <wetbulb-kept-checks .context=${context} .result=${value}></wetbulb-kept-checks>
  `;
  if (!value)
    return answerView(context, {
      ...form,
      outcome: { lead: faultText(context, error) },
      details: [hint(say("plan.hygrometer.rule")), kept],
    });

  const source = [...new Set(value.points.map((point) => point.source))].join("; ");
  return answerView(context, {
    ...form,
    outcome: outcomeOf(context, value),
    details: [findings(context, value, rows), kept, signature(context)],
    caveats: [sentences(say("plan.hygrometer.rule"), say("plan.source", { source }))],
    picture: pictureOf(context, check),
  });
}

/** For a class, which calls out its points. */
export function hygrometerShow(context: Context): Untitled {
  const { say, wb, state, set } = context;
  const rows = state.checks === initialState.checks ? [] : currentRows(context);
  const check = checkOf(context, rows);
  const { value, error } = attempt(() => wb.checkHygrometer(check));
  const outcome = value && outcomeOf(context, value);
  const takeBack = {
    label: say("plan.hygrometer.remove", { number: rows.length }),
    run: (event: MouseEvent) =>
      isSecondClick(event) || set({ checks: textOfRows(rows.slice(0, -1)) || initialState.checks }),
  };
  const body = (isHidden: boolean): unknown => {
    if (!value)
      return html`
        <p class="prose large awaiting">${error.message}</p>
      `;
    return isHidden ? veil : pictureOf(context, check);
  };
  return {
    controls: [pastedPoints(context), rows.length > 0 ? actionButton(takeBack, "quiet") : nothing],
    result:
      outcome &&
      html`
        <p class="answer">${sentences(outcome.lead, outcome.more)}</p>
      `,
    slides: [{ title: dotted(say("plan.hygrometer.record"), assumedFor(context, rows)), body }],
  };
}
