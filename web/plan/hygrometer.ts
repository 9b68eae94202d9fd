import { html, nothing, type TemplateResult } from "lit";

import type {
  Calibration,
  CheckPoint,
  Correction,
  Dimension,
  HygrometerCheck,
  SaltName,
  WetbulbError,
} from "../../wasm/api/index.js";
import { dotted, sentences } from "../base/words.js";
import { figure } from "../controls/figure.js";
import { menu, messageFor, named, numberField, stateField, textField } from "../controls/inputs.js";
import { hint } from "../controls/sections.js";
import { table } from "../controls/table.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { initialState } from "../state/state.js";
import { answerView } from "./answer.js";
import { dateOfCheck } from "./kept-checks.js";

/** One point of the form. Without a salt, the reference is a psychrometer. */
interface Row {
  salt: string;
  dryBulb: number;
  wetBulb: number;
  reading: number;
}

function rowsOf(text: string): Row[] {
  return text.split(";").map((row) => {
    const [salt = "", ...numbers] = row.split(",");
    const [dryBulb, wetBulb, reading] = [0, 1, 2].map((i) => Number(numbers[i] || Number.NaN)) as [
      number,
      number,
      number,
    ];
    return { salt, dryBulb, wetBulb, reading };
  });
}

const textOf = (rows: Row[]): string =>
  rows
    .map(({ salt, dryBulb, wetBulb, reading }) =>
      [salt, dryBulb, wetBulb, reading].join().replaceAll("NaN", ""),
    )
    .join(";");

/** Until the form is changed, it starts from the reading in Measure. */
function currentRows({ state, pair, air }: Context): Row[] {
  if (state.checks !== initialState.checks || !air) return rowsOf(state.checks);
  return [
    {
      salt: "",
      dryBulb: air.dryBulb,
      wetBulb: pair.wetBulb ?? Number.NaN,
      reading: pair.relativeHumidity ?? Number.NaN,
    },
  ];
}

function rowForm(
  context: Context,
  rows: Row[],
  index: number,
  error: WetbulbError | undefined,
): TemplateResult {
  const { say } = context;
  const row = rows[index] as Row;
  const change = (patch: Partial<Row>): void =>
    context.set({
      checks: textOf(rows.map((other) => (other === row ? { ...row, ...patch } : other))),
    });
  const field = (
    key: "dryBulb" | "wetBulb" | "reading",
    label: string,
    dimension: Dimension,
  ): TemplateResult =>
    numberField(
      context,
      label,
      dimension,
      row[key],
      (value) => change({ [key]: value }),
      Number.isNaN(row[key]) ? "" : messageFor(error, `points.${index}.${key}`),
    );
  return html`
    <fieldset class="wide screen-only">
      <legend>${say("plan.hygrometer.point", { number: index + 1 })}</legend>
      <div class="wide">
        ${menu(
          say("plan.hygrometer.reference"),
          [["", say("plan.hygrometer.psychrometer")], ...named(context.tables.salts)],
          row.salt,
          (salt) => change({ salt }),
        )}
      </div>
      ${field(
        "dryBulb",
        row.salt ? say("plan.temperature") : context.nameOf("dryBulb"),
        "temperature",
      )}
      ${row.salt ? nothing : field("wetBulb", context.nameOf("wetBulb"), "temperature")}
      ${field("reading", say("plan.hygrometer.reading"), "percent")}
      ${
        rows.length > 1
          ? html`
              <button
                class="quiet"
                @click=${() =>
                  context.set({ checks: textOf(rows.filter((other) => other !== row)) })}
              >
                ${say("plan.hygrometer.remove", { number: index + 1 })}
              </button>
            `
          : nothing
      }
    </fieldset>
  `;
}

function findings(context: Context, result: Calibration, rows: Row[]): TemplateResult {
  const { say } = context;
  const number = (value: number): string => context.format(value, "percent").number;
  const signed = (value: number): string => (value > 0 ? `+${number(value)}` : number(value));
  const cells = result.points.map((point, i) => [
    `${rows[i]?.salt || say("plan.hygrometer.psychrometer")}, ${context.round(rows[i]?.dryBulb ?? 0, "temperature")}`,
    `${number(point.reference)} ±${number(point.referenceUncertainty)}`,
    number(point.reading),
    html`
      ${signed(point.error)}
      <br />
      ${say(`plan.hygrometer.pointVerdicts.${point.verdict}`)}
    `,
  ]);
  const { byOffset, byLine } = result;
  const headings = [
    say("plan.hygrometer.pointHeading"),
    say("plan.hygrometer.trueHeading"),
    say("plan.hygrometer.readHeading"),
    say("plan.hygrometer.errorHeading"),
  ];
  // A correction meets as many points as it has numbers, and then leaves nothing to speak of.
  const offset = context.points(byOffset.offset, true);
  const offsetText =
    rows.length > 1
      ? say("plan.hygrometer.offsetLeaving", {
          offset,
          left: context.points(byOffset.worstResidual),
        })
      : say("plan.hygrometer.offset", { offset });
  const lineText = (correction: Correction): string => {
    const line = {
      slope: context.format(correction.slope, "plain").fieldText,
      offset: signed(correction.offset),
    };
    return rows.length > 2
      ? say("plan.hygrometer.lineLeaving", {
          ...line,
          left: context.points(correction.worstResidual),
        })
      : say("plan.hygrometer.line", line);
  };

  return html`
    ${table(say("plan.hygrometer.table"), headings, cells)}
    <p>${offsetText}</p>
    ${
      byLine
        ? html`
            <p>${lineText(byLine)}</p>
          `
        : nothing
    }
  `;
}

/** Says which way it errs, since a sign may as well be that of the correction. */
function worstErrorText(
  context: Context,
  { points, worstError, signedWorstError }: Calibration,
): string {
  const { say, state } = context;
  const tolerance = context.points(state.tolerance);
  const amount = context.points(worstError);
  if (amount === context.points(0)) return say("plan.hygrometer.exact", { tolerance });
  const side = signedWorstError > 0 ? "high" : "low";
  return say(`plan.hygrometer.${points.length > 1 ? "worst" : "reads"}.${side}`, {
    amount,
    tolerance,
  });
}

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
      checks: textOf([...rows, { ...(rows[rows.length - 1] as Row), reading: Number.NaN }]),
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
