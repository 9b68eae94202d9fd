import { html, nothing, type TemplateResult } from "lit";
import type { CheckPoint, HygrometerCheck, SaltName } from "../../../wasm/api/index.js";
import { dotted, sentences } from "../../base/words.js";
import { figure } from "../../controls/figure.js";
import { messageFor, stateField, textField } from "../../controls/inputs.js";
import { hint } from "../../controls/sections.js";
import type { Context } from "../../state/context.js";
import { attempt } from "../../state/reading.js";
import { answerView } from "../answer.js";
import { findings, worstErrorText } from "./findings.js";
import { dateOfCheck } from "./kept-checks.js";
import { rowForm } from "./row-form.js";
import type { Row } from "./rows.js";
import { currentRows, textOfRows } from "./rows.js";

const concerns = { inside: "fine", "too-close": "watch", outside: "act" } as const;

export function hygrometer(context: Context): TemplateResult {
  const { say, wb, state, site, options } = context;
  const rows = currentRows(context);
  const points = rows.map(
    ({ salt, dryBulb, wetBulb, reading }): CheckPoint =>
      salt ? { salt: salt as SaltName, dryBulb, reading } : { dryBulb, wetBulb, reading },
  );
  const check: HygrometerCheck = {
    ...site,
    ...options,
    points,
    tolerance: state.tolerance,
    thermometerUncertainty: state.thermometerUncertainty,
  };
  const { value, error } = attempt(() => wb.checkHygrometer(check));
  const addRow = (): void =>
    context.set({
      checks: textOfRows([...rows, { ...(rows[rows.length - 1] as Row), reading: Number.NaN }]),
    });
  const form = html`
    ${rows.map((_, index) => rowForm(context, rows, index, error))}
    <div class="wide"><button @click=${addRow}>${say("plan.hygrometer.add")}</button></div>
    ${stateField(
      context,
      "tolerance",
      say("plan.hygrometer.tolerance"),
      messageFor(error, "tolerance"),
    )}
    ${textField(say("plan.hygrometer.name"), state.hygrometerName, (hygrometerName) =>
      context.set({ hygrometerName }),
    )}
  `;
  const kept = html`
    <wetbulb-kept-checks .context=${context} .result=${value}></wetbulb-kept-checks>
  `;
  if (!value) {
    const besideField = /^(tolerance|points\.\d+\.(dryBulb|wetBulb|reading))$/.test(
      error.field ?? "",
    );
    return answerView(context, {
      air: nothing,
      form,
      details: [hint(besideField ? say("plan.hygrometer.fillIn") : error.message), kept],
    });
  }

  const passes = Math.abs(value.worstError) <= state.tolerance;
  const source = [...new Set(value.points.map((point) => point.source))].join("; ");
  const signature = html`
    <div class="on-paper">
      <p>
        ${dotted(
          say("plan.hygrometer.record"),
          state.hygrometerName,
          context.dateText(Date.parse(dateOfCheck(state))),
        )}
      </p>
      <p class="signature">${say("plan.hygrometer.signature")}</p>
    </div>
  `;
  return answerView(context, {
    air: nothing,
    form,
    outcome: {
      concern: concerns[value.verdict],
      lead: say(
        value.verdict === "too-close"
          ? `plan.hygrometer.close.${passes ? "yes" : "no"}`
          : `plan.${passes ? "yes" : "no"}.clear`,
      ),
      more: worstErrorText(context, value),
    },
    details: [findings(context, value, rows), kept, signature],
    caveats: [sentences(say("plan.hygrometer.rule"), say("plan.source", { source }))],
    picture: figure(
      context,
      "plan.hygrometer.figure",
      (size) => wb.calibrationFigure(check, size),
      420,
    ),
  });
}
