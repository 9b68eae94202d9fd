import { choice, number, text } from "../state/schema.js";

export const topics = ["laboratory", "data", "working", "compare"] as const;

export const learnParameters = {
  topic: choice("laboratory", () => ["", ...topics]),
  labSpeed: number(1, "speed"),
  labRadius: number(0.004, "radius"),
  labEmissivity: number(0.96, "plain"),
  labTemperature: number(20, "temperature"),
  labHumidity: number(50, "percent"),
  labTolerance: number(1, "percent"),
  labRows: text(),
  /** The rows keep their own units, so that changing the page's never changes their meaning. */
  labRowUnits: choice("si", () => ["si", "us"]),
};
