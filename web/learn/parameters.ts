import { choice, number, text } from "../state/schema.js";

export const topics = ["laboratory", "data", "working", "compare"] as const;

export const learnParameters = {
  topic: choice("laboratory", () => ["", ...topics]),
  labSpeed: number(0.5, "speed"),
  labRadius: number(0.008, "radius"),
  labEmissivity: number(0.96, "plain"),
  labTemperature: number(20, "temperature"),
  labHumidity: number(30, "percent"),
  labHumidityUncertainty: number(1, "percent"),
  labTolerance: number(2, "percent"),
  labRows: text(),
  /** The rows keep their own units, so that changing the page's never changes their meaning. */
  labRowUnits: choice("si", () => ["si", "us"]),
};
