import { readFileSync } from "node:fs";
import { load } from "../../dist/wetbulb.mjs";

/** The reference method's worst departures from CoolProp. */
export async function measureAccuracy(show) {
  const wb = await load();
  const worst = {};
  const lines = readFileSync("tests/data/coolprop-humid-air.csv", "utf8").trim().split("\n");
  for (const line of lines.slice(1)) {
    const [dryBulb, relativeHumidity, pressure, mixing, dew, wet, enthalpy, volume] = line
      .split(",")
      .map(Number.parseFloat);
    const air = wb.solve({ dryBulb, relativeHumidity, pressure }, { saturationOver: "ice" });
    const errors = {
      "mixing ratio, %": 100 * (air.mixingRatio / mixing - 1),
      "dew or frost point, K": (dew < 0 ? air.frostPoint : air.dewPoint) - dew,
      "thermodynamic wet bulb, K": air.thermodynamicWetBulb - wet,
      "specific volume, %": 100 * (air.specificVolume / volume - 1),
      "enthalpy, share of its bound":
        (air.enthalpy - enthalpy) / (0.2 + 0.002 * Math.abs(enthalpy)),
    };
    for (const [name, error] of Object.entries(errors))
      worst[name] = Math.max(worst[name] ?? 0, Math.abs(error) || 0);
  }
  for (const [name, error] of Object.entries(worst))
    show(`Against CoolProp: ${name}`, error.toPrecision(2));
}
