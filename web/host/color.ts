/** Red, green and blue, from 0 to 255. */
export type Color = readonly [number, number, number];

export const black: Color = [0, 0, 0];
export const white: Color = [255, 255, 255];

/** Nothing for what is no colour, or lets the page show through. A canvas reads every spelling. */
export function opaqueColor(text: string): Color | undefined {
  if (!text || text === "rgba(0, 0, 0, 0)") return undefined;
  const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!canvas) return undefined;
  canvas.fillStyle = "transparent";
  canvas.fillStyle = text;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, opacity = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return opacity > 240 ? [red, green, blue] : undefined;
}

export const cssColor = (color: Color): string => `rgb(${color.join(", ")})`;

export const mixed = (from: Color, to: Color, share: number): Color =>
  from.map((channel, i) =>
    Math.round(channel + share * ((to[i] ?? 0) - channel)),
  ) as unknown as Color;

/** WCAG 2.2, "relative luminance". */
function luminance(color: Color): number {
  const [red = 0, green = 0, blue = 0] = color.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG 2.2, "contrast ratio". */
export function contrast(one: Color, other: Color): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a / b, b / a);
}

export const isDark = (color: Color): boolean => contrast(color, white) > contrast(color, black);

/** WCAG 2.2, success criterion 1.4.3. */
export const leastContrast = 4.5;

/** `color`, or as little lighter or darker as it takes to be read on each of `grounds`. */
export function legible(color: Color, grounds: readonly [Color, ...Color[]]): Color {
  const extreme = isDark(grounds[0]) ? white : black;
  for (let share = 0; share < 1; share += 0.05) {
    const tried = mixed(color, extreme, share);
    if (grounds.every((ground) => contrast(tried, ground) >= leastContrast)) return tried;
  }
  return extreme;
}
