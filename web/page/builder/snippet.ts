// The text that an editor pastes.

import { kebabCase } from "../../base/names.js";
import { limitSetOf } from "../../state/limit-set.js";
import { toLink } from "../../state/link.js";
import { changedKeys, initialState, parameters, pick, type State } from "../../state/state.js";

export type Colors = Partial<Record<"accent" | "background" | "text", string>>;

/** All that an editor has chosen. */
export interface Choices {
  kind: "calculator" | "board";
  state: State;
  colors: Colors;
  /** Whether the editor will upload the script beside the page. */
  hasOwnCopy: boolean;
  /** A board's files, one to a line, and whom it says to call. */
  files: string;
  contact: string;
  maxAgeHours: number;
}

export const usualMaxAge = 36;

/** Without what the form no longer shows, such as own limits after a guideline is chosen. */
export function stateInUse({ kind, state }: Choices): State {
  const limits = limitSetOf(
    state.limits === "own" ? state : { ...initialState, limits: state.limits },
  );
  const shared =
    kind === "board" ? { ...initialState, ...pick(state, ["units", "language", "theme"]) } : state;
  return { ...shared, ...limits } as State;
}

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The API's unit for each kind of number that the builder offers. */
const symbols: Partial<Record<string, string>> = {
  length: " m",
  temperature: " °C",
  percent: " %",
};

/** Each number names its unit, so that it means the same whatever `units` says. */
function stateAttributes(state: State): [string, string][] {
  return changedKeys(state).map((key) => {
    const { dimension = "", flag, list } = parameters[key];
    const value = state[key];
    const text =
      typeof value === "number"
        ? Number(value.toFixed(2)) + (symbols[dimension] ?? "")
        : list
          ? value.replaceAll(",", " ")
          : value;
    return [kebabCase(key), flag ? "" : text];
  });
}

function boardAttributes({ files, maxAgeHours }: Choices): [string, string][] {
  const addresses = files
    .split("\n")
    .map((line) => line.trim().replace(/[ ,]/g, encodeURIComponent));
  return [
    ["src", addresses.filter(Boolean).join(" ")],
    // The editor is in the building, and a visitor may not be.
    ["time-zone", new Intl.DateTimeFormat().resolvedOptions().timeZone],
    ...(maxAgeHours === usualMaxAge ? [] : [["max-age", String(maxAgeHours)] as [string, string]]),
  ];
}

export const attributesOf = (choices: Choices): [string, string][] => [
  ...(choices.kind === "board" ? boardAttributes(choices) : []),
  ...stateAttributes(stateInUse(choices)),
  ...Object.entries(choices.colors).map(([name, color]): [string, string] => [
    `${name}-color`,
    color,
  ]),
];

export function scriptOf({ kind, state }: Choices): string {
  if (kind === "board") return "wetbulb-board.js";
  return state.compact || state.views === "measure" ? "wetbulb-measure.js" : "wetbulb-element.js";
}

export function tagSnippet(choices: Choices, content: string): string {
  const script = choices.hasOwnCopy ? scriptOf(choices) : new URL(scriptOf(choices), location.href);
  const tag = `wetbulb-${choices.kind}`;
  const attributes = attributesOf(choices).map(([name, value]) =>
    value ? ` ${name}="${escaped(value)}"` : ` ${name}`,
  );
  return `<script src="${script}"></script>\n<${tag}${attributes.join("")}>${escaped(content)}</${tag}>`;
}

export function frameSnippet(state: State, title: string): string {
  const address = new URL("./", location.href) + toLink(state, true, true);
  return `<iframe src="${escaped(address)}" title="${escaped(title)}" width="100%" height="${state.compact ? 340 : 900}"></iframe>`;
}
