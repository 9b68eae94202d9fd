// A file that is still being written may end in "20.1,5" for "20.1,55.2", which reads as a drought.

import { isWorkbook, isZip } from "../../wasm/api/text-file.js";

const bytesLookedAt = 4096;
const linesCompared = 20;

/** Zeros are left out, which serves for UTF-16 too. */
const endOf = (bytes: Uint8Array, length: number): string =>
  String.fromCharCode(...bytes.subarray(-length).filter(Boolean));

const cellsOf = (line: string): string[] => line.trim().split(/[,;\t]| +/);
const lastCell = (cells: string[]): string => cells[cells.length - 1] ?? "";
const decimalsOf = (cell: string): number => cell.match(/\.(\d*)$/)?.[1]?.length ?? -1;
const opening = (line: string): string => line.trim().replace(/\d/g, "0").slice(0, 1);

/** Many whole files lack their last line break too, so the line must also be less than its neighbours. */
function endsInPartOfLine(text: string): boolean {
  const lines = text.split(/\r\n|\n|\r/);
  const last = lines.pop() ?? "";
  // The first may be a heading, or cut by our own looking.
  const before = lines
    .slice(1)
    .filter((line) => opening(line) === opening(last))
    .slice(-linesCompared)
    .map(cellsOf);
  if (!last.trim() || before.length === 0) return false;
  const cells = cellsOf(last);
  if (before.every((other) => other.length > cells.length)) return true;
  const cell = lastCell(cells);
  const others = before.map(lastCell);
  const hasAllDecimals =
    decimalsOf(cell) > 0 && others.every((other) => decimalsOf(other) <= decimalsOf(cell));
  return (
    decimalsOf(cell) === 0 ||
    (!hasAllDecimals && others.every((other) => other.length > cell.length))
  );
}

export function isCutShort(bytes: Uint8Array): boolean {
  // A ZIP's last record is its directory's, with a comment that workbooks keep short.
  if (isZip(bytes)) return !endOf(bytes, bytesLookedAt).includes("PK\x05\x06");
  if (isWorkbook(bytes)) return false;
  const text = endOf(bytes, bytesLookedAt);
  return text.trim() === "" || endsInPartOfLine(text);
}
