// A document for paper: printed, or saved as one file. The browser breaks its pages.

import { html, nothing, render, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { version } from "../../../base/version.js";
import { dotted, today } from "../../../base/words.js";
import { saveFile } from "../../../controls/save.js";
import type { Context } from "../../../state/context.js";
import { fileNameFor } from "../../parts.js";
import styles from "./document.css";

/** In CSS pixels, as document.css sets it. It fits both A4 and Letter. */
export const documentWidth = 680;

export interface PaperDocument {
  /** For its file, and the foot of each page. */
  name: string;
  title: string;
  body: unknown;
}

export const paragraph = (text: string): TemplateResult => html`
  <p>${text}</p>
`;

export const drawing = (svg: string): unknown =>
  svg
    ? html`
        <div class="figure">${unsafeHTML(svg)}</div>
      `
    : nothing;

export const section = (title: string, ...body: unknown[]): TemplateResult => html`
  <h2>${title}</h2>
  ${body}
`;

/** Whatever `text` holds, it stays one string, in a style sheet and in the HTML around that. */
const cssString = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} ]/gu, (mark) => `\\${mark.codePointAt(0)?.toString(16)} `)}"`;

const longestFootName = 60;

/** Only a page's rules can number its pages. They are named, so that a host's pages keep their own. */
function pageRules({ say, dateText }: Context, { name }: PaperDocument): string {
  const made = say("logger.document.made", { version, date: dateText(Date.parse(today())) });
  const shortName = name.length > longestFootName ? `${name.slice(0, longestFootName)}…` : name;
  const numbering = say("logger.document.page", { number: "\npage\n", pages: "\npages\n" })
    .split("\n")
    .map((part, i) => (i % 2 === 1 ? `counter(${part})` : cssString(part)));
  const type = "font: 11px Arial, Helvetica, sans-serif";
  return `@page wetbulb-document {
    margin: 14mm 12mm 16mm;
    @bottom-left { content: ${cssString(dotted(shortName, made))}; ${type} }
    @bottom-right { content: ${numbering.join(" ")}; white-space: nowrap; ${type} }
  }`;
}

const sheetOf = ({ body }: PaperDocument): TemplateResult => html`
  <div class="document">${body}</div>
`;

let printRules: CSSStyleSheet | undefined;

export function printDocument(context: Context, paper: PaperDocument): void {
  // Rules for pages count only outside a shadow root. Without them, the browser's own foot is used.
  if (document.adoptedStyleSheets) {
    printRules ??= new CSSStyleSheet();
    printRules.replaceSync(pageRules(context, paper));
    if (!document.adoptedStyleSheets.includes(printRules))
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, printRules];
  }
  context.print(sheetOf(paper));
}

/** One file that needs nothing else, and runs nothing. */
export function saveDocument(context: Context, paper: PaperDocument): void {
  const body = document.createElement("div");
  render(sheetOf(paper), body);
  const title = Object.assign(document.createElement("title"), {
    textContent: dotted(paper.title, paper.name),
  });
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=760">${title.outerHTML}<style>${styles}${pageRules(context, paper)}</style>`;
  const page = `<!doctype html><html lang="${context.language}"><head>${head}</head><body><main>${body.innerHTML.replace(/<!--.*?-->/g, "")}</main></body></html>`;
  saveFile(`${fileNameFor(paper.name, paper.title)}.html`, new Blob([page], { type: "text/html" }));
}
