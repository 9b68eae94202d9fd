import { choice, ids, number, setting, text } from "../state/schema.js";

export const questions = [
  "limits",
  "collection",
  "condensation",
  "moving",
  "room",
  "hygrometer",
] as const;

export const planParameters = {
  question: choice("", () => ["", ...questions]),
  limits: setting(choice("", (wb) => ["", ...ids(wb.guidelines), "own"])),
  minTemperature: setting(number(16, "temperature")),
  maxTemperature: setting(number(25, "temperature")),
  minHumidity: setting(number(40, "percent")),
  maxHumidity: setting(number(60, "percent")),

  material: choice("paper", (wb) => wb.materials),
  otherTemperature: number(15, "temperature"),
  otherHumidity: number(45, "percent"),

  surfaceTemperature: number(14, "temperature"),
  surfaceLimit: number(75, "percent"),

  crate: choice("vented", () => ["vented", "sealed"]),
  arrivalTemperature: number(7.5, "temperature"),
  arrivalPressure: number(83500, "pressure"),

  volume: number(200, "volume"),
  airChanges: number(0.5, "plain"),
  outdoorTemperature: number(5, "temperature"),
  outdoorHumidity: number(80, "percent"),
  targetTemperature: number(20, "temperature"),
  targetHumidity: number(50, "percent"),

  /** Points separated by ";", each of salt, temperature, wet bulb and reading. */
  checks: text("NaCl,20,,"),
  tolerance: number(3, "percent"),
  hygrometerName: text(),
};
