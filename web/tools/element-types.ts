import { readdirSync, readFileSync } from "node:fs";
import { givableNames } from "../../wasm/generated/names.js";
import { kebabCase } from "../base/names.js";
import { boardProperties } from "../board/properties.js";

/** The keys in the tables of parameters. A test holds them against the element's own properties. */
function parameterLines(): RegExpMatchArray[] {
  const files = [
    "state/state.ts",
    ...readdirSync("web", { recursive: true, encoding: "utf8" }).filter(
      (path) => path.endsWith("view.ts") && !path.includes("overview"),
    ),
  ];
  return files.flatMap((file) => [
    ...readFileSync(`web/${file}`, "utf8").matchAll(
      /^ {2}(?!first|second)(\w+): (?:setting\(\s*|personal\(|navigation\()?(choice|list|number|text|flag|unit)\(/gm,
    ),
  ]);
}

type Attribute = readonly [property: string, kind: string];

const calculatorAttributes = (): Attribute[] => [
  ...givableNames.map((name): Attribute => [name, "number"]),
  ...["accentColor", "backgroundColor", "textColor"].map((name): Attribute => [name, "text"]),
  ...parameterLines().map(([, name = "", kind = ""]): Attribute => [name, kind]),
];

const boardAttributes = boardProperties.map(
  (name): Attribute => [name, /^(min|max|refresh)/.test(name) ? "number" : "text"],
);

const typeOf = (kind: string): string =>
  ({ flag: "boolean", number: "number | string | null" })[kind] ?? "string | null";

const members = (attributes: Attribute[]): string =>
  attributes.map(([name, kind]) => `  ${name}: ${typeOf(kind)};\n`).join("");

/** The declarations of `<wetbulb-board>`. */
export const boardTypes =
  (): string => `/** Each property but \`ready\` sets and reads its attribute. */
export interface WetbulbBoard extends HTMLElement {
${members(boardAttributes)}  /** Settles once it has started, or has shown why it cannot. */
  readonly ready: Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    "wetbulb-board": WetbulbBoard;
  }
}
`;

function manifestModule(
  path: string,
  tagName: string,
  attributes: Attribute[],
  more: object,
): object {
  const name = tagName.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const colors = ["accent", "background", "panel", "text", "muted", "font"];
  const declaration = {
    kind: "class",
    customElement: true,
    name,
    tagName,
    attributes: attributes.map(([fieldName, kind]) => ({
      name: kebabCase(fieldName),
      fieldName,
      type: { text: kind === "flag" ? "boolean" : "string" },
    })),
    members: [
      ...attributes.map(([field, kind]) => ({
        kind: "field",
        name: field,
        type: { text: typeOf(kind) },
      })),
      { kind: "field", name: "ready", readonly: true, type: { text: "Promise<void>" } },
    ],
    cssProperties: colors.map((color) => ({ name: `--wetbulb-${color}` })),
    ...more,
  };
  return {
    kind: "javascript-module",
    path,
    declarations: [declaration],
    exports: [
      { kind: "custom-element-definition", name: tagName, declaration: { name, module: path } },
    ],
  };
}

/** A Custom Elements Manifest, from which editors complete tags and attributes. */
export const elementsManifest = (): object => ({
  schemaVersion: "2.1.0",
  modules: [
    manifestModule("dist/wetbulb-element.js", "wetbulb-calculator", calculatorAttributes(), {
      summary: "A humidity calculator.",
      events: [{ name: "wetbulb-change", type: { text: "WetbulbChangeEvent" } }],
    }),
    manifestModule("dist/wetbulb-board.js", "wetbulb-board", boardAttributes, {
      summary: "How each room is today, from files on the page's own origin.",
      slots: [{ name: "", summary: "Shown beneath the rooms: whom to call." }],
    }),
  ],
});

/** The declarations of `<wetbulb-calculator>` and its event. */
export function elementTypes(): string {
  return `import type { Air, WetbulbError } from "./wetbulb.mjs";

export interface WetbulbChangeDetail {
  /** In API units. Null while the input is wrong. */
  air: Air | null;
  error: Pick<WetbulbError, "code" | "field" | "message" | "messageId" | "args"> | null;
}

export type WetbulbChangeEvent = CustomEvent<WetbulbChangeDetail>;

/** Each property sets and reads its attribute, so a number is in the element's units. */
export interface WetbulbAttributes {
${members(calculatorAttributes())}}

export interface WetbulbCalculator extends HTMLElement, WetbulbAttributes {
  /** The air now shown, or null while the input is wrong. */
  readonly air: Air | null;
  /** Settles once it has started, or has shown why it cannot. */
  readonly ready: Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    "wetbulb-calculator": WetbulbCalculator;
  }
  interface GlobalEventHandlersEventMap {
    "wetbulb-change": WetbulbChangeEvent;
  }
}
`;
}
