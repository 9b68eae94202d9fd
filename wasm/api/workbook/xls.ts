// Binary Excel workbooks, from Excel 5 to 2003: Microsoft, [MS-XLS] Excel Binary File Format.

import {
  type NumberFormat,
  numberFormat,
  numberText,
  quoted,
  rowText,
  type Spend,
  type WorkbookSheet,
} from "./cells.js";
import { viewOf } from "./compound-file.js";

const recordTypes = {
  formula: 0x06,
  end: 0x0a,
  date1904: 0x22,
  password: 0x2f,
  continuation: 0x3c,
  sheet: 0x85,
  shortNumbers: 0xbd,
  richLabel: 0xd6,
  style: 0xe0,
  sharedStrings: 0xfc,
  sharedLabel: 0xfd,
  number: 0x203,
  label: 0x204,
  formulaText: 0x207,
  shortNumber: 0x27e,
  format: 0x41e,
  begin: 0x809,
};

/** A record's bytes, which may go on in further pieces. */
class Fields {
  private at = 0;
  private piece = 0;

  constructor(
    readonly type: number,
    readonly start: number,
    readonly pieces: Uint8Array[],
  ) {}

  get left(): number {
    return (this.pieces[this.piece]?.length ?? 0) - this.at;
  }

  get isRead(): boolean {
    return this.left === 0 && this.piece + 1 >= this.pieces.length;
  }

  private nextPiece(): void {
    [this.piece, this.at] = [this.piece + 1, 0];
    if (this.piece >= this.pieces.length) throw new RangeError("A record cut short");
  }

  bytes(count: number): Uint8Array {
    if (this.left === 0 && count > 0) this.nextPiece();
    if (this.left < count) throw new RangeError("A field cut short");
    this.at += count;
    return (this.pieces[this.piece] as Uint8Array).subarray(this.at - count, this.at);
  }

  integer(size: number): number {
    return this.bytes(size).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  skip(count: number): void {
    let rest = count;
    for (; rest > this.left; this.nextPiece()) rest -= this.left;
    this.at += rest;
  }

  /** Section 2.5.293. Each piece says anew whether its characters take one byte or two. */
  unicode(length: number): string {
    let flags = this.integer(1);
    const trailing = (flags & 8 ? 4 * this.integer(2) : 0) + (flags & 4 ? this.integer(4) : 0);
    let text = "";
    while (text.length < length) {
      if (this.left === 0) flags = this.integer(1);
      text += String.fromCharCode(this.integer(flags & 1 ? 2 : 1));
    }
    this.skip(trailing);
    return text;
  }

  /** Section 2.5.217: a whole number or a double's upper bits, perhaps in hundredths. */
  shortNumber(): number {
    const bits = this.integer(4);
    const double = new DataView(new ArrayBuffer(8));
    double.setUint32(0, bits & ~3);
    return (bits & 2 ? bits >> 2 : double.getFloat64(0)) / (bits & 1 ? 100 : 1);
  }
}

function* records(stream: Uint8Array): Generator<Fields> {
  const view = viewOf(stream);
  let record: Fields | undefined;
  for (let at = 0; at + 4 <= stream.length; ) {
    const [type, end] = [view.getUint16(at, true), at + 4 + view.getUint16(at + 2, true)];
    const piece = stream.subarray(at + 4, end);
    if (type === recordTypes.continuation) record?.pieces.push(piece);
    else {
      if (record) yield record;
      record = new Fields(type, at, [piece]);
    }
    at = end;
  }
  if (record) yield record;
}

class WorkbookReader {
  readonly sheets = new Map<number, { name: string; hidden: boolean; rows: string[][] }>();
  from1904 = false;
  private hasUnicode = true;
  private readonly codes = new Map<number, string>();
  private readonly formats: NumberFormat[] = [];
  private readonly strings: string[] = [];
  /** The rows of each sheet that has begun and not ended. A chart inside a sheet has none. */
  private readonly nested: (string[][] | undefined)[] = [];
  private awaitingText: ((text: string) => void) | undefined;

  constructor(private readonly spend: Spend) {}

  get isComplete(): boolean {
    return this.nested.length === 0;
  }

  private text(record: Fields, lengthSize: number): string {
    const length = record.integer(lengthSize);
    return this.hasUnicode
      ? record.unicode(length)
      : new TextDecoder("windows-1252").decode(record.bytes(length));
  }

  read(record: Fields): void {
    const { type } = record;
    if (type === recordTypes.begin) {
      if (record.start === 0) this.hasUnicode = record.integer(2) >= 0x600;
      this.nested.push(this.sheets.get(record.start)?.rows);
    } else if (type === recordTypes.end) this.nested.pop();
    else if (type === recordTypes.formulaText) this.awaitingText?.(this.text(record, 2));
    else if (this.nested[this.nested.length - 1]) this.readCells(record);
    else this.readSetting(record);
  }

  private readSetting(record: Fields): void {
    const { type } = record;
    if (type === recordTypes.date1904) this.from1904 = record.integer(2) === 1;
    if (type === recordTypes.format)
      this.codes.set(record.integer(2), this.text(record, this.hasUnicode ? 2 : 1));
    if (type === recordTypes.style) {
      record.skip(2);
      const id = record.integer(2);
      this.formats.push(numberFormat(id, this.codes.get(id)));
    }
    if (type === recordTypes.sheet) {
      const [start, state, kind] = [record.integer(4), record.integer(1), record.integer(1)];
      if (kind === 0)
        this.sheets.set(start, { name: this.text(record, 1), hidden: (state & 3) !== 0, rows: [] });
    }
    if (type === recordTypes.sharedStrings) {
      record.skip(4);
      // Some programs count a string each time that it is used.
      for (let count = record.integer(4); count > 0 && !record.isRead; count--)
        this.strings.push(this.text(record, 2));
    }
  }

  private readCells(record: Fields): void {
    const { type } = record;
    const { formula, number, shortNumber, shortNumbers, label, richLabel, sharedLabel } =
      recordTypes;
    if (![formula, number, shortNumber, shortNumbers, label, richLabel, sharedLabel].includes(type))
      return;
    const rows = this.nested[this.nested.length - 1] ?? [];
    const row = record.integer(2);
    let column = record.integer(2) % 256;
    const put = (text: string): void => {
      this.spend(1);
      rows[row] ??= [];
      rows[row][column++] = text;
    };
    do {
      const format = this.formats[record.integer(2)];
      if (type === sharedLabel) put(quoted(this.strings[record.integer(4)] ?? ""));
      else if (type === label || type === richLabel) put(quoted(this.text(record, 2)));
      else {
        const value =
          type === number || type === formula
            ? viewOf(record.bytes(8)).getFloat64(0, true)
            : record.shortNumber();
        // A formula whose result is no number has it in the next record.
        this.awaitingText = Number.isNaN(value) ? (text) => put(quoted(text)) : undefined;
        if (!this.awaitingText) put(numberText(value, format, this.from1904));
      }
    } while (type === shortNumbers && record.left >= 8);
  }
}

/** Nothing if it has a password. Throws if it is damaged. */
export function readXls(stream: Uint8Array, spend: Spend): WorkbookSheet[] | undefined {
  const reader = new WorkbookReader(spend);
  for (const record of records(stream)) {
    if (record.type === recordTypes.password) return undefined;
    reader.read(record);
  }
  if (!reader.isComplete || reader.sheets.size === 0) throw new RangeError("A sheet cut short");
  return [...reader.sheets.values()].map(({ name, hidden, rows }) => ({
    name,
    hidden,
    from1904: reader.from1904,
    text: rows.map((cells) => rowText(cells, spend)).join("\n"),
  }));
}
