import type { Core } from "./core.js";
import type { Air, Catalog, Given, Options, Phase, Quantity, Values } from "./types.js";

type Bag = Record<string, unknown>;
const isBag = (value: unknown): value is Bag =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function same(a: unknown, b: unknown): boolean {
  if (!isBag(a) || !isBag(b)) return a === b;
  let count = 0;
  for (const key in a) {
    const [ours, theirs] = [a[key], b[key]];
    if (ours === theirs ? ours === undefined && !(key in b) : !same(ours, theirs)) return false;
    count++;
  }
  for (const _ in b) count--;
  return count === 0;
}

function snapshot(value: unknown): unknown {
  if (!isBag(value)) return value;
  const copy: Bag = {};
  for (const key in value) copy[key] = snapshot(value[key]);
  return copy;
}

/**
 * The common case of `solve` through shared memory. It returns nothing for any other (an error or a
 * warning), which the ordinary call then answers in full.
 */
export function quickSolver(
  core: Core<never>,
  catalog: Catalog,
): (given: Given, options: Options) => Air | undefined {
  const slots = new Map<string, number>(catalog.quantities.map(({ id }, slot) => [id, slot]));
  const slotOf = Object.fromEntries(slots) as Record<Quantity, number>;
  const quantityCount = slots.size;
  slots.set("altitude", quantityCount).set("seaLevelPressure", quantityCount + 1);
  let numbers = core.quickNumbers();
  let configured: unknown;
  let usable = false;
  const at = (slot: number): number => numbers[slot] as number;
  const orNull = (slot: number): number | null => (Number.isNaN(at(slot)) ? null : at(slot));
  // An object that is written out is built many times faster than one that a loop fills.
  const valuesFrom = (start: number): Values => ({
    dryBulb: at(start + slotOf.dryBulb),
    wetBulb: at(start + slotOf.wetBulb),
    thermodynamicWetBulb: at(start + slotOf.thermodynamicWetBulb),
    relativeHumidity: at(start + slotOf.relativeHumidity),
    dewPoint: orNull(start + slotOf.dewPoint),
    frostPoint: orNull(start + slotOf.frostPoint),
    vaporPressure: at(start + slotOf.vaporPressure),
    mixingRatio: at(start + slotOf.mixingRatio),
    specificHumidity: at(start + slotOf.specificHumidity),
    absoluteHumidity: at(start + slotOf.absoluteHumidity),
    enthalpy: at(start + slotOf.enthalpy),
    saturationVaporPressure: at(start + slotOf.saturationVaporPressure),
    density: at(start + slotOf.density),
    dryAirDensity: at(start + slotOf.dryAirDensity),
    specificVolume: at(start + slotOf.specificVolume),
    pressure: at(start + slotOf.pressure),
  });

  return (given, options) => {
    if (!isBag(given) || !isBag(options)) return undefined;
    if (!same(options, configured)) {
      usable = core.quickConfigure(options);
      configured = usable ? snapshot(options) : undefined;
    }
    if (!usable) return undefined;
    if (numbers.length === 0) numbers = core.quickNumbers();
    let bits = 0;
    for (const key in given) {
      const slot = slots.get(key);
      const value = given[key as keyof Given];
      if (slot === undefined || typeof value !== "number") return undefined;
      numbers[slot] = value;
      bits |= 1 << slot;
    }
    const phases = core.quickSolve(bits);
    if (phases < 0) return undefined;
    const air = valuesFrom(0) as Air;
    air.bulb = catalog.phases[phases & 1] as Phase;
    air.saturationOver = catalog.phases[phases >> 1] as Phase;
    air.warnings = [];
    if (options.uncertainty) air.uncertainty = valuesFrom(quantityCount);
    return air;
  };
}
