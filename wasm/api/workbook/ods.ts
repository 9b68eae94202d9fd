// OpenDocument spreadsheets: OASIS OpenDocument 1.3, part 3, section 9.

import {
  mostColumns,
  mostRows,
  numberText,
  quoted,
  rowText,
  type Spend,
  unitIn,
  type WorkbookSheet,
} from "./cells.js";
import { type Attributes, walk } from "./xml.js";

function timeText(duration: string): string | undefined {
  const [, hours, minutes, seconds] =
    duration.match(/^PT(\d{1,7})H(\d\d?)M(\d\d?(?:\.\d+)?)S$/) ?? [];
  const days = (Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600) / 24;
  return hours ? numberText(days, { kind: "time", unit: "" }) : undefined;
}

/** `shown` is the cell as the spreadsheet showed it: rounded, but with its format's unit. */
function cellText(cell: Attributes, shown: string): string {
  const type = cell["value-type"];
  // A formula that failed is stored as the number 0. "###" is only a column too narrow.
  if (cell["calcext:value-type"] === "error" || /^(#[^#]|Err:\d)/.test(shown)) return quoted(shown);
  if (type === "date") return cell["date-value"] ?? quoted(shown);
  if (type === "time") return timeText(cell["time-value"] ?? "") ?? quoted(shown);
  if (cell.value === undefined) return quoted(shown);
  return numberText(Number(cell.value), {
    kind: type === "percentage" ? "percent" : "number",
    unit: unitIn(shown.replace(/^[-−\d.,\s]*/, "")),
  });
}

const repeats = (count: string | undefined, most: number): number =>
  Math.min(Math.max(Math.floor(Number(count)) || 1, 1), most);

class SheetWriter {
  readonly lines: string[] = [];
  private cells: string[] = [];
  private column = 0;
  private row = 0;

  constructor(private readonly spend: Spend) {}

  addCell(text: string, count: string | undefined): void {
    const end = this.column + repeats(count, mostColumns - this.column);
    for (; text && this.column < end; this.column++) this.cells[this.column] = text;
    this.column = end;
  }

  /** Empty rows pad a sheet to a million, and are only counted. */
  endRow(count: string | undefined): void {
    const end = this.row + repeats(count, mostRows - this.row);
    for (; this.cells.length > 0 && this.row < end; this.row++)
      this.lines[this.row] = rowText(this.cells, this.spend);
    [this.row, this.column, this.cells] = [end, 0, []];
  }
}

export function readOds(content: Uint8Array | undefined, spend: Spend): WorkbookSheet[] {
  const sheets: WorkbookSheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  const open: Record<string, Attributes> = {};
  let writer = new SheetWriter(spend);
  let [shown, from1904, inComment] = ["", false, false];
  walk(content, {
    open(name, attributes) {
      if (/^(style|table|table-row|(covered-)?table-cell)$/.test(name)) open[name] = attributes();
      if (name.endsWith("table-cell")) shown = "";
      if (!inComment && /^(s|p|tab|line-break)$/.test(name)) shown += " ";
      if (name === "table-properties" && attributes().display === "false")
        hiddenStyles.add(open.style?.name);
      if (name === "null-date") from1904 = attributes()["date-value"]?.startsWith("1904") ?? false;
      inComment ||= name === "annotation";
    },
    text(text) {
      if (!inComment) shown += text;
    },
    close(name) {
      const element = open[name] ?? {};
      inComment &&= name !== "annotation";
      if (name.endsWith("table-cell"))
        writer.addCell(cellText(element, shown.trim()), element["number-columns-repeated"]);
      if (name === "table-row") writer.endRow(element["number-rows-repeated"]);
      if (name !== "table") return;
      spend(writer.lines.length);
      sheets.push({
        name: element.name ?? "",
        text: writer.lines.join("\n"),
        hidden: hiddenStyles.has(element["style-name"]),
        from1904,
      });
      writer = new SheetWriter(spend);
    },
  });
  return sheets;
}
