// Moist air as a real gas, to the second virial coefficient, after Hyland & Wexler (1983). It carries
// CoolProp's table into the corners of its range. Like CoolProp, it shares only the IAPWS curves of
// pure water and ice with the reference method. Its heat capacities and solubility of air are rough
// fits: what vouches for it is its test against that table.
import { load } from "../../dist/wetbulb.mjs";

const wb = await load();
const R = 8.314472;
const [airMass, waterMass] = [0.028966, 0.018015268];

// In m³/mol. The cross coefficient is that of Harvey & Huang (2007).
const airAir = (T) => 1e-6 * (34.9568 - 6687.72 / T - 2.10141e6 / T ** 2 + 9.24746e7 / T ** 3);
const airWater = (T) =>
  1e-6 *
  (66.5687 * (T / 100) ** -0.237 - 238.834 * (T / 100) ** -1.048 - 176.755 * (T / 100) ** -3.183);
const waterWater = (T) => R * T * (0.7e-8 - 0.147184e-8 * Math.exp(1734.29 / T));
const mixture = (T, x) =>
  (1 - x) ** 2 * airAir(T) + 2 * x * (1 - x) * airWater(T) + x * x * waterWater(T);

/** The mole fraction of water in saturated air; over ice below 0 °C. */
function saturated(t, p) {
  const T = t + 273.15;
  const pure = wb.saturationPressure(t, { over: t < 0 ? "ice" : "water" });
  const condensed = t < 0 ? 19.65e-6 : 18.1e-6;
  const dissolvedAir = t < 0 ? 0 : 2.3e-10 * Math.exp(-t / 80);
  let x = pure / p;
  for (let i = 0; i < 5; i++) {
    const air = (1 - x) ** 2 * p;
    const work =
      condensed * (p - pure) +
      air * (airAir(T) - 2 * airWater(T)) -
      (p - pure - air) * waterWater(T);
    x = (pure / p) * (1 - dissolvedAir * (1 - x) * p) * Math.exp(work / (R * T));
  }
  return x;
}

const mixingRatio = (x) => ((waterMass / airMass) * x) / (1 - x);

/** kJ per kg of dry air, from dry air at 0 °C and 101325 Pa and liquid water at 0 °C. */
function enthalpy(t, p, x) {
  const residual = (T, pressure, share) =>
    (pressure * (mixture(T, share) - T * (mixture(T + 0.5, share) - mixture(T - 0.5, share)))) /
    (1000 * airMass * (1 - share));
  const ideal =
    1.0037 * t + 1.4e-5 * t * t + mixingRatio(x) * (2501.45 + 1.859 * t + 1.2e-4 * t * t);
  return ideal + residual(t + 273.15, p, x) - residual(273.15, 101325, 0);
}

function bisect(rising, low, high) {
  let [a, b] = [low, high];
  while (b - a > 1e-4) [a, b] = rising((a + b) / 2) < 0 ? [(a + b) / 2, b] : [a, (a + b) / 2];
  return (a + b) / 2;
}

/** The columns of the CoolProp table, likewise without a wet bulb near freezing. */
export function realGas(t, humidity, p) {
  const x = (humidity / 100) * saturated(t, p);
  const wet = bisect(
    (tw) => {
      const xs = saturated(tw, p);
      const water = tw < 0 ? -333.4 + 2.1 * tw : 4.19 * tw;
      return enthalpy(tw, p, xs) - (mixingRatio(xs) - mixingRatio(x)) * water - enthalpy(t, p, x);
    },
    -70,
    t,
  );
  return {
    mixing: mixingRatio(x),
    dew: bisect((td) => saturated(td, p) - x, -90, t),
    wet: Math.abs(wet) < 1.5 ? Number.NaN : wet,
    enthalpy: enthalpy(t, p, x),
    volume: ((R * (t + 273.15)) / p + mixture(t + 273.15, x)) / (airMass * (1 - x)),
  };
}
