// Excel workbooks: ECMA-376, parts 1 and 2.

import { libraryError } from "../error.js";
import { unsupported } from "../text-file.js";
import {
  mostRows,
  type NumberFormat,
  numberFormat,
  numberText,
  quoted,
  rowText,
  type Spend,
  type WorkbookSheet,
} from "./cells.js";
import { type Attributes, elements, walk } from "./xml.js";

/** Unpacks the parts with these paths, in their order. */
export type Unpack = (...paths: (string | undefined)[]) => (Uint8Array | undefined)[];

interface Relationship {
  id: string;
  kind: string;
  path: string;
}

function relationships(unpack: Unpack, part: string): Relationship[] {
  const [xml] = unpack(part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`));
  return elements(xml, "Relationship").map(({ Id = "", Type = "", Target = "" }) => ({
    id: Id,
    kind: Type.slice(Type.lastIndexOf("/") + 1),
    path: decodeURI(new URL(Target, `file:///${part}`).pathname.slice(1)),
  }));
}

/** Part 1, 22.9.2.19: a character that XML cannot hold is written as "_x000D_". */
const unescaped = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

function sharedStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let inside = "";
  let phonetic = false;
  walk(xml, {
    open(name) {
      inside = name;
      phonetic ||= name === "rPh";
      if (name === "si") strings.push("");
    },
    text(text) {
      if (inside === "t" && !phonetic) strings[strings.length - 1] += text;
    },
    close(name) {
      inside = "";
      phonetic &&= name !== "rPh";
    },
  });
  return strings;
}

/** For each cell style. */
function numberFormats(xml: Uint8Array | undefined): NumberFormat[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: NumberFormat[] = [];
  let section = "";
  walk(xml, {
    open(name, attributes) {
      if (name === "cellXfs" || name === "numFmts") section = name;
      if (section === "numFmts" && name === "numFmt")
        codes.set(attributes().numFmtId, attributes().formatCode);
      if (section !== "cellXfs" || name !== "xf") return;
      const { numFmtId } = attributes();
      formats.push(numberFormat(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return formats;
}

interface Workbook {
  strings: string[];
  formats: NumberFormat[];
  from1904: boolean;
  spend: Spend;
}

function cellText({ t: type, s: style }: Attributes, value: string, workbook: Workbook): string {
  if ((!type || type === "n") && value && !Number.isNaN(Number(value)))
    return numberText(Number(value), workbook.formats[Number(style ?? 0)], workbook.from1904);
  return quoted(unescaped(type === "s" ? (workbook.strings[Number(value)] ?? "") : value).trim());
}

function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; i < 3 && reference.charCodeAt(i) >= 65; i++)
    column = column * 26 + (reference.charCodeAt(i) % 32);
  return Math.max(column - 1, 0);
}

function sheetText(xml: Uint8Array | undefined, workbook: Workbook): string {
  const lines: string[] = [];
  let cells: string[] = [];
  let cell: Attributes = {};
  let column = -1;
  /** A cell may have both a value and an inline string. */
  let texts = { v: "", t: "" };
  let inside = "";
  let phonetic = false;
  walk(xml, {
    open(name, attributes) {
      inside = name;
      phonetic ||= name === "rPh";
      if (name === "c") {
        [cell, texts] = [attributes(), { v: "", t: "" }];
        column = cell.r ? columnOf(cell.r) : column + 1;
      }
      // Empty rows are not stored, but they end a block of headings and count as lines.
      if (name === "row")
        lines.length = Math.max(
          lines.length,
          Math.min(Math.floor(Number(attributes().r)) - 1 || 0, mostRows),
        );
    },
    text(text) {
      if (inside === "v" || (inside === "t" && !phonetic)) texts[inside] += text;
    },
    close(name) {
      inside = "";
      phonetic &&= name !== "rPh";
      const value = cell.t === "inlineStr" ? texts.t || texts.v : texts.v || texts.t;
      if (name === "c" && value) cells[column] = cellText(cell, value, workbook);
      if (name !== "row") return;
      lines.push(rowText(cells, workbook.spend));
      [cells, column] = [[], -1];
    },
  });
  workbook.spend(lines.length);
  return lines.join("\n");
}

/** Nothing if the archive is no Excel workbook. */
export function readXlsx(unpack: Unpack, spend: Spend): WorkbookSheet[] | undefined {
  const main =
    relationships(unpack, "").find(({ kind }) => kind === "officeDocument")?.path ??
    "xl/workbook.xml";
  if (main.endsWith(".bin") || unpack("xl/workbook.bin")[0])
    throw libraryError(unsupported, "file.binaryWorkbook");
  const [index] = unpack(main);
  const sheets = elements(index, "sheet");
  if (sheets.length === 0) return undefined;
  const parts = relationships(unpack, main);
  const pathOf = (kind: string): string =>
    parts.find((part) => part.kind === kind)?.path ?? `xl/${kind}.xml`;
  const [strings, styles, ...contents] = unpack(
    pathOf("sharedStrings"),
    pathOf("styles"),
    ...sheets.map((sheet) => parts.find(({ id }) => id === sheet.id)?.path),
  );
  const from1904 = /^(1|true)$/.test(elements(index, "workbookPr")[0]?.date1904 ?? "");
  const workbook = {
    strings: sharedStrings(strings),
    formats: numberFormats(styles),
    from1904,
    spend,
  };
  return sheets.map(({ name = "", state = "visible" }, i) => ({
    name: unescaped(name),
    text: sheetText(contents[i], workbook),
    hidden: state !== "visible",
    from1904,
  }));
}
