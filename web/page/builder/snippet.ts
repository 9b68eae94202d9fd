// The text that an editor pastes.

import { toLink } from "../../state/link.js";
import { changedKeys, parameters, type State } from "../../state/state.js";

export type Colors = Partial<Record<"accent" | "background" | "text", string>>;

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The API's unit for each kind of number that the builder offers. */
const symbols: Partial<Record<string, string>> = {
  length: " m",
  temperature: " °C",
  percent: " %",
};

/** Each number names its unit, so that it means the same whatever `units` says. */
export function attributesOf(state: State): [string, string][] {
  return changedKeys(state)
    .filter((key) => !Number.isNaN(state[key]))
    .map((key) => {
      const { dimension = "", flag, list } = parameters[key];
      const value = state[key];
      const text =
        typeof value === "number"
          ? Number(value.toFixed(2)) + (symbols[dimension] ?? "")
          : list
            ? value.replaceAll(",", " ")
            : value;
      return [key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`), flag ? "" : text];
    });
}

export function tagSnippet(state: State, colors: Colors, fallback: string): string {
  const script = new URL(
    state.compact || state.views === "measure" ? "wetbulb-measure.js" : "wetbulb-element.js",
    location.href,
  );
  const style = Object.entries(colors)
    .map(([name, color]) => `--wetbulb-${name}: ${color}`)
    .join("; ");
  const attributes = [...attributesOf(state), ...(style ? [["style", style]] : [])].map(
    ([name, value]) => (value ? ` ${name}="${escaped(value)}"` : ` ${name}`),
  );
  return `<script src="${script}"></script>\n<wetbulb-calculator${attributes.join("")}>${escaped(fallback)}</wetbulb-calculator>`;
}

export function frameSnippet(state: State, title: string): string {
  const address = new URL("./", location.href) + toLink(state, true, true);
  return `<iframe src="${escaped(address)}" title="${escaped(title)}" width="100%" height="${state.compact ? 340 : 900}"></iframe>`;
}
