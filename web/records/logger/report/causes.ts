// Why a room's RH is what it is, in words. The readings can never name a machine.

import type { Diagnosis, ExplainedMonth, Explanation } from "../../../../wasm/api/index.js";
import { sentences } from "../../../base/words.js";
import type { Status } from "../../../controls/status.js";
import type { Context } from "../../../state/context.js";
import type { Room } from "../../../storage/records.js";
import type { Table } from "./tables.js";

/** To a tenth of a gram for each kilogram, which is all that two loggers can tell. */
const waterText = (context: Context, excess: number): string =>
  context.round(Number(excess.toFixed(4)), "massRatio");

function causeText(
  context: Context,
  explanation: Explanation,
  { cause, monthCount, clearest }: Diagnosis,
  around: Room,
): string {
  const { say } = context;
  const month = explanation.months[clearest] as ExplainedMonth;
  const when = context.monthText(month.start);
  if (cause === "weather") return say("why.details.weather", { name: around.name });
  if (cause === "heating")
    return say("why.details.heating", {
      month: when,
      points: context.points(Math.round(-(month.fromTemperature ?? 0))),
      humidity: context.round(Math.round(month.indoors?.relativeHumidity ?? 0), "percent"),
    });
  return say(`why.details.${cause}`, {
    name: around.name,
    count: monthCount,
    total: explanation.monthsJudged,
    month: when,
    amount: waterText(context, Math.abs(month.moistureExcess ?? 0)),
  });
}

export function statusOfCauses(context: Context, explanation: Explanation, around: Room): Status {
  const { say } = context;
  const { diagnoses, days } = explanation;
  const cause = diagnoses[0]?.cause;
  if (!cause)
    return {
      concern: "none",
      headline: say("why.tooLittle"),
      detail: say("why.overlap", { name: around.name, count: Math.floor(days) }),
    };
  const followsRoom = cause === "weather" && around.kind !== "outdoors";
  return {
    concern: "none",
    headline: say(followsRoom ? "why.causes.room" : `why.causes.${cause}`),
    detail: sentences(...diagnoses.map((each) => causeText(context, explanation, each, around))),
  };
}

export function causeTable(context: Context, { months }: Explanation): Table {
  const { say } = context;
  const whole = (value: number | undefined): string =>
    value === undefined ? "–" : context.round(Math.round(value), "percent");
  const points = (value: number | null): string =>
    value === null ? "–" : context.points(Math.round(value), true);
  return {
    title: say("logger.tables.months"),
    headings: [
      say("logger.tables.month"),
      say("logger.tables.coverage"),
      ...(["around", "temperature", "moisture", "inside", "excess"] as const).map((name) =>
        say(`why.columns.${name}`),
      ),
    ],
    rows: months.map((month) => [
      context.monthText(month.start),
      whole(month.coverage),
      whole(month.outdoors?.relativeHumidity),
      points(month.fromTemperature),
      points(month.fromMoisture),
      whole(month.indoors?.relativeHumidity),
      month.moistureExcess === null ? "–" : waterText(context, month.moistureExcess),
    ]),
  };
}
