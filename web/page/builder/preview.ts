import { wallClockNow } from "../../common/ago.js";
import type { Context } from "../../state/context.js";
import { type Published, publishedFormat, toColumns } from "../../storage/published.js";
import { attributesOf, type Choices, scriptOf } from "./snippet.js";

let exampleAddress: string | undefined;

/** A made-up museum, for a board that lists no files yet. */
function exampleFile({ wb, units }: Context): string {
  const rooms = (): Published["rooms"] =>
    wb.exampleMuseum(wallClockNow(), units).map(({ kind, series }) => ({
      name: series.name,
      kind,
      limits: null,
      loggers: [],
      byHand: toColumns(wb.recentReadings(series)),
    }));
  exampleAddress ??= URL.createObjectURL(
    new Blob([
      JSON.stringify({ format: publishedFormat, version: 1, rooms: rooms(), recipes: [] }),
    ]),
  );
  return exampleAddress;
}

/** A new element for each choice, so that it shows just what the snippet will. */
export function previewOf(context: Context, choices: Choices): HTMLElement {
  const element = document.createElement(`wetbulb-${choices.kind}`);
  for (const [name, value] of attributesOf(choices)) element.setAttribute(name, value);
  if (choices.kind === "calculator") return element;
  if (!element.getAttribute("src")) element.setAttribute("src", exampleFile(context));
  element.textContent = choices.contact;
  const src = scriptOf(choices);
  if (!document.querySelector(`script[src="${src}"]`))
    document.head.append(Object.assign(document.createElement("script"), { src }));
  return element;
}
