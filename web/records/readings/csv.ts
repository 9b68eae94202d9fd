// Readings by hand as a table for people, in the user's units. The logger reader takes it back.

import { assumptions } from "../../common/assumptions.js";
import { csvFile, shareFile } from "../../controls/save.js";
import type { Reading, Walk } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { skippedRooms } from "../round/stops.js";
import { asRead, climateOf, judged, statusOf } from "./words.js";

function headings(context: RoomsContext): string[] {
  const { say } = context;
  const unit = context.format(0, "temperature").symbol;
  return [
    say("readings.table.date"),
    say("readings.time"),
    say("readings.table.room"),
    say("readings.table.temperature", { unit }),
    say("readings.table.wetBulb", { unit }),
    say("readings.table.humidity"),
    say("readings.table.dewPoint", { unit }),
    say("readings.verdict"),
    say("readings.note"),
    say("readings.table.asRead"),
    say("readings.table.assumed"),
  ].map(context.wb.csvText);
}

function cellsOf(context: RoomsContext, reading: Reading): string[] {
  const { say, wb, records } = context;
  const number = (
    value: number | null | undefined,
    dimension: "temperature" | "percent",
  ): string =>
    typeof value === "number" ? context.format(value, dimension).number.replace("−", "-") : "";
  const room = records.rooms.get(reading.room);
  const then = judged(context, reading.inputs, room);
  const { air } = then;
  return [
    reading.time.slice(0, 10),
    reading.time.slice(11, 19),
    wb.csvText(room?.name ?? say("readings.noRoom")),
    number(air?.dryBulb, "temperature"),
    number(then.pair.wetBulb, "temperature"),
    number(climateOf(then)?.relativeHumidity, "percent"),
    number(air?.dewPoint, "temperature"),
    ...[
      statusOf(then, room)?.headline ?? "",
      reading.note,
      asRead(context, reading),
      assumptions(then),
    ].map(wb.csvText),
  ];
}

/** The oldest first. Of a walk, it also names the rooms that were skipped. */
export function exportReadings(
  context: RoomsContext,
  readings: Reading[],
  name: string,
  walk?: Walk,
): Promise<boolean> {
  const { say, wb, units, records } = context;
  const skipped = (walk ? skippedRooms(records, walk) : []).map((room) => [
    walk?.time.slice(0, 10),
    "",
    wb.csvText(room.name),
    ...["", "", "", ""],
    wb.csvText(say("round.notRead")),
    ...["", "", ""],
  ]);
  const rows = [...readings]
    .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
    .map((reading) => cellsOf(context, reading));
  const lines = [headings(context), ...rows, ...skipped].map(
    (row) => `${row.join(units.decimalComma ? ";" : ",")}\r\n`,
  );
  return shareFile(`${name}.csv`, csvFile(lines.join("")));
}
