import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import type { Calibration, Correction } from "../../../wasm/api/index.js";
import { table } from "../../controls/table.js";
import type { Context } from "../../state/context.js";
import type { Row } from "./rows.js";

export function findings(context: Context, result: Calibration, rows: Row[]): TemplateResult {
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
export function worstErrorText(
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
