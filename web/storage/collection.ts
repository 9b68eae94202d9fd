// Records in localStorage. Each has a key of its own, so two tabs never write over each other's,
// and one that cannot be read is never written at all.
import type { Wetbulb } from "../../wasm/api/index.js";
import { Part } from "../base/define.js";

/** A key with its new text, or with null to remove it. */
export type Change = readonly [key: string, text: string | null];

export interface Contents<Item> {
  items: Item[];
  /** Keys and their text, as stored. */
  unreadable: [string, string][];
  blocked: boolean;
}

const changeEvent = "wetbulb-notebook";
const changeEvents = ["storage", changeEvent];

let generation = 0;
for (const type of changeEvents) window.addEventListener(type, () => generation++);

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export class Collection<Item extends { id: string }> {
  private cached: { generation: number; contents: Contents<Item> } | undefined;
  private itemsByText = new Map<string, Item | undefined>();

  constructor(
    private readonly prefix: string,
    /** What any release stored, in the present format, or nothing if it is not such an item. */
    readonly open: (stored: unknown, wb: Wetbulb) => Item | undefined,
  ) {}

  /** The same object, and the same items, for as long as nothing has changed. */
  read(wb: Wetbulb): Contents<Item> {
    if (this.cached?.generation === generation) return this.cached.contents;
    const contents: Contents<Item> = { items: [], unreadable: [], blocked: false };
    const known = this.itemsByText;
    this.itemsByText = new Map();
    try {
      for (const key of Object.keys(localStorage).filter((name) => name.startsWith(this.prefix))) {
        const text = localStorage.getItem(key) ?? "";
        const item = known.get(text) ?? this.open(parsed(text), wb);
        this.itemsByText.set(text, item);
        if (item && key === this.prefix + item.id) contents.items.push(item);
        else contents.unreadable.push([key, text]);
      }
    } catch {
      contents.blocked = true;
    }
    this.cached = { generation, contents };
    return contents;
  }

  find(wb: Wetbulb, id: string): Item | undefined {
    return this.read(wb).items.find((item) => item.id === id);
  }

  /** Whether something that cannot be read lies under this id. */
  isBlocked(wb: Wetbulb, id: string): boolean {
    return this.read(wb).unreadable.some(([key]) => key === this.prefix + id);
  }

  put(item: Item): Change {
    return [this.prefix + item.id, JSON.stringify(item)];
  }

  remove(id: string): Change {
    return [this.prefix + id, null];
  }
}

function write([key, text]: Change): void {
  if (text === null) localStorage.removeItem(key);
  else localStorage.setItem(key, text);
}

/** Makes all the changes or none. Returns the changes that undo them, or nothing if the browser refused. */
export function commit(...changes: Change[][]): Change[] | undefined {
  const undo: Change[] = [];
  try {
    for (const change of changes.flat()) {
      const before: Change = [change[0], localStorage.getItem(change[0])];
      write(change);
      undo.push(before);
    }
    return undo.reverse();
  } catch {
    for (const change of undo.reverse()) write(change);
    return undefined;
  } finally {
    window.dispatchEvent(new Event(changeEvent));
  }
}

/** Starts with a letter, so that no spreadsheet takes it for a number. */
export const newId = (): string =>
  `r${[...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("")}`;

export const areTexts = (...values: unknown[]): boolean =>
  values.every((value) => typeof value === "string");

/** A part that redraws when anything stored changes, in this tab or another. */
export class StoredPart extends Part {
  private readonly redraw = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of changeEvents) window.addEventListener(type, this.redraw);
    this.redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of changeEvents) window.removeEventListener(type, this.redraw);
  }
}
