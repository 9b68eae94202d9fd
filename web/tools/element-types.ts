import { readdirSync, readFileSync } from "node:fs";
import { givableNames } from "../../wasm/generated/names.js";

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

/** The declarations of `<wetbulb-calculator>` and its event. */
export function elementTypes(): string {
  const properties = [
    ...givableNames.map((name) => [name, "number"]),
    ...["accentColor", "backgroundColor", "textColor"].map((name) => [name, "text"]),
    ...parameterLines().map(([, name, kind]) => [name, kind]),
  ].map(
    ([name, kind]) =>
      `  ${name}: ${kind === "flag" ? "boolean" : kind === "number" ? "number | string | null" : "string | null"};\n`,
  );
  return `import type { Air, WetbulbError } from "./wetbulb.mjs";

export interface WetbulbChangeDetail {
  /** In API units. Null while the input is wrong. */
  air: Air | null;
  error: Pick<WetbulbError, "code" | "field" | "message" | "messageId" | "args"> | null;
}

export type WetbulbChangeEvent = CustomEvent<WetbulbChangeDetail>;

/** Each property sets and reads its attribute, so a number is in the element's units. */
export interface WetbulbAttributes {
${properties.join("")}}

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
