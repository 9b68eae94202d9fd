// Reads the notebook's CSV of format 1, which release 1.0 exported.

import { WetbulbError } from "../../../wasm/api/error.js";
import type { Context } from "../../state/context.js";
import { attempt, readingOf } from "../../state/reading.js";
import { accepts } from "../../state/schema.js";
import { parameters, type State } from "../../state/state.js";
import type { Backup } from "../../storage/backup/read.js";
import { Conversion } from "../../storage/earlier/convert.js";
import type { EarlierItem } from "../../storage/earlier/formats.js";
import { newId } from "../../storage/identity.js";
import { inputKeys, timeText } from "../../storage/inputs.js";
import type { Inputs } from "../../storage/records.js";

type Entry = EarlierItem<"entries">;

const csvFormat = 1;
const mostFaultsListed = 10;
const csvKeys = inputKeys.filter((key) => !key.endsWith("Correction"));
const needed = ["time", "place", "note", ...csvKeys, "id", "revision", "format"];

const squashed = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s._-]/g, "");
const fault = (message: string): WetbulbError => new WetbulbError("bad-data", message);

/** Takes off the apostrophe that kept a spreadsheet from running the text. */
const plainText = (cell: string): string =>
  cell.replace(/^'(?=\s*[=+\-@']|[\t\r])/, "").replaceAll(/\r*\n|\r/g, "\n");

function timeOf({ wb, units }: Context, cell: string): string {
  const wallClock = new Date(wb.parseTime(cell, units)).toISOString().slice(0, 19);
  const [, utc, sign, hours, minutes] =
    cell.match(/:\d\d(?:\.\d+)?\s*(?:(Z|UTC)|([+-])([01]\d):?([0-5]\d))$/) ?? [];
  // A spreadsheet may have dropped the offset; the time is then taken as this device's.
  if (!utc && !sign) return timeText(new Date(wallClock));
  return wallClock + (utc ? "+00:00" : `${sign}${hours}:${minutes}`);
}

function entryOf(context: Context, cell: (heading: string) => string): Entry {
  const { wb, say, state } = context;
  // The bulb radius is always a fraction, so it shows which mark is decimal and which groups thousands.
  const grouping = cell("bulbRadius").includes(",") ? /\.(?=\d{3}(\D|$))/g : /,(?=\d{3}(\D|$))/g;
  const number = (heading: string): number => {
    // A spreadsheet's accounting formats write −5 as (5) or 5-.
    const text = cell(heading)
      .trim()
      .replace(/^\((.+)\)$|^([\d.,]+)-$/, "-$1$2");
    const { value, error } = attempt(() =>
      wb.parse(/^-?0/.test(text) ? text : text.replace(grouping, ""), "plain", {
        language: context.language,
      }),
    );
    if (error) throw fault(say("app.about", { subject: heading, message: error.message }));
    return value;
  };
  if (number("format") !== csvFormat) throw fault(say("notebook.newerFormat"));
  const cells: Record<string, unknown> = { dryCorrection: 0, wetCorrection: 0 };
  for (const key of csvKeys) {
    const choices = parameters[key].choices?.(wb);
    cells[key] = choices
      ? choices.find((choice) => squashed(choice) === squashed(cell(key)))
      : number(key);
    if (!accepts(wb, parameters[key], cells[key]))
      throw fault(say("notebook.unknownValue", { column: key, value: cell(key) }));
  }
  const inputs = cells as unknown as Inputs;
  // Stored entries are all possible air, so one that is not has been damaged on its way.
  const { error } = readingOf(context, { ...state, ...inputs } as State);
  if (error) throw error;
  const id = plainText(cell("id").trim()) || newId();
  return {
    version: 1,
    id,
    revision: Math.round(number("revision")),
    hygrometer: null,
    walk: "",
    time: timeOf(context, cell("time").trim()),
    place: plainText(cell("place")).trim(),
    note: plainText(cell("note")).trim(),
    inputs,
  };
}

/** An exported notebook as a backup, which lacks the rows that cannot be used. */
export async function openNotebook(context: Context, bytes: Uint8Array): Promise<Backup> {
  const { say } = context;
  const {
    rows: [headings = [], ...rows],
    guessedEncoding,
  } = await context.wb.readTable(bytes, "revision", context.language);
  const columns = headings.map(squashed);
  const missing = needed.filter((heading) => !columns.includes(squashed(heading)));
  if (missing.length > 0)
    throw fault(
      headings.length === 0
        ? say("notebook.notANotebook")
        : say("notebook.missingColumns", { names: missing.join(", ") }),
    );
  const conversion = new Conversion();
  const faults = guessedEncoding
    ? [say("notebook.guessedEncoding", { name: guessedEncoding })]
    : [];
  rows.forEach((row, index) => {
    if (row.every((cell) => cell.trim() === "") || row.join() === headings.join()) return;
    const { value, error } = attempt(() =>
      entryOf(context, (heading) => row[columns.indexOf(squashed(heading))] ?? ""),
    );
    if (value) conversion.add("entries", value);
    else faults.push(say("notebook.rowFault", { row: String(index + 1), fault: error.message }));
  });
  const count = faults.length - mostFaultsListed;
  return {
    saved: "",
    incoming: conversion.finish(),
    settings: undefined,
    lacks: [
      ...faults.slice(0, mostFaultsListed),
      ...(count > 0 ? [say("notebook.moreFaults", { count })] : []),
    ],
    async *readSeries() {},
  };
}
