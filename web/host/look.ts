// An element's language, theme and colours, from its host.

import type { Look } from "../app/calculator.js";
import {
  black,
  type Color,
  contrast,
  cssColor,
  isDark,
  leastContrast,
  legible,
  mixed,
  opaqueColor,
  white,
} from "./color.js";
import { hostLanguage, isOnDark } from "./surroundings.js";

/** As in styles/theme.css. */
const themes = {
  light: {
    paper: [255, 255, 255],
    text: [28, 38, 41],
    accent: [0, 107, 117],
    wrong: [179, 38, 30],
  },
  dark: {
    paper: [18, 25, 27],
    text: [230, 237, 238],
    accent: [92, 207, 217],
    wrong: [255, 156, 147],
  },
} as const;

/** A policy that forbids inline styles leaves the attribute unheeded, but it can still be read. */
function givenColor(element: Element, name: string): Color | undefined {
  const property = `--wetbulb-${name}`;
  const inline = element.getAttribute("style")?.match(`${property}\\s*:([^;]*)`)?.[1];
  const attribute = element.getAttribute(`${name}-color`);
  const styled = getComputedStyle(element).getPropertyValue(property);
  return (
    opaqueColor(attribute ?? "") ?? opaqueColor(inline?.trim() ?? "") ?? opaqueColor(styled.trim())
  );
}

/** Every colour that has to go with the host's, so that all text can be read. */
function palette(paper: Color, given: (name: string) => Color | undefined): Record<string, Color> {
  const theme = themes[isDark(paper) ? "dark" : "light"];
  const [toward, away] = isDark(paper) ? [white, black] : [black, white];
  // On a middling colour, a panel that is nearer the text would leave too little contrast.
  const tint = (share: number): Color => {
    const nearer = mixed(paper, toward, share);
    return contrast(nearer, toward) >= leastContrast ? nearer : mixed(paper, away, share);
  };
  const panel = given("panel") ?? tint(0.05);
  const grid = tint(0.12);
  const grounds = [paper, panel] as const;
  const text = legible(given("text") ?? theme.text, [...grounds, grid]);
  return {
    panel,
    grid,
    text,
    muted: legible(given("muted") ?? mixed(text, paper, 0.3), grounds),
    accent: legible(given("accent") ?? theme.accent, grounds),
    wrong: legible(theme.wrong, grounds),
    rim: mixed(paper, text, 0.3),
    edge: mixed(paper, text, 0.6),
  };
}

const asCss = (colors: Record<string, Color>): Record<string, string> =>
  Object.fromEntries(Object.entries(colors).map(([name, color]) => [name, cssColor(color)]));

export function hostLook(element: Element): Look {
  const language = hostLanguage(element);
  const given = (name: string): Color | undefined => givenColor(element, name);
  const [background, text, accent] = ["background", "text", "accent"].map(given);
  const paper = background ?? (text && themes[isDark(text) ? "light" : "dark"].paper);
  if (paper) {
    // A background that is not given may be set to let the host's show through.
    const colors = asCss({ ...palette(paper, given), ...(background && { paper }) });
    return { language, isDark: isDark(paper), isFixed: true, colors };
  }
  const look = { language, isDark: isOnDark(element) };
  if (!accent) return look;
  const onTheme = (name: keyof typeof themes): Color =>
    legible(accent, [themes[name].paper, mixed(themes[name].paper, themes[name].text, 0.07)]);
  return {
    ...look,
    colors: asCss({ "accent-on-light": onTheme("light"), "accent-on-dark": onTheme("dark") }),
  };
}
