import type { Fluctuation } from "../../wasm/api/index.js";

interface SurfaceFacts {
  deposit: string;
  point: string;
  margin: string;
  humidity: string;
}

const listed = (clauses: string[]): string =>
  clauses.length > 0 ? `: ${clauses.join(", and ")}.` : ".";

export const words = {
  questions: {
    limits: "Is it within our limits?",
    collection: "What does it do to the collection?",
    condensation: "Will it condense?",
    moving: "What if it is moved or flown?",
    room: "Humidify, dry, heat or ventilate?",
    hygrometer: "Is our hygrometer right?",
  },
  now: "Now",
  temperature: "Temperature",
  humidity: "Relative humidity",
  points: (number: string): string => `${number} points`,
  source: (source: string): string => `Source: ${source}.`,

  limits: {
    menu: "Limits",
    none: "None chosen",
    own: "Our own limits",
    choose: "The limits you choose are also drawn in Measure.",
    unusable: "Your own limits cannot be used.",
    fields: {
      minTemperature: "Coldest",
      maxTemperature: "Warmest",
      minHumidity: "Lowest RH",
      maxHumidity: "Highest RH",
    },
    clause: (
      humidity: boolean,
      distance: string,
      above: boolean,
      upper: boolean,
      limit: string,
    ): string =>
      `${humidity ? "RH" : "temperature"} is ${distance} ${above ? "above" : "below"} the ${upper ? "upper" : "lower"} limit of ${limit}`,
    verdicts: {
      inside: (name: string, clauses: string[]): string => `Inside (${name})${listed(clauses)}`,
      outside: (name: string, clauses: string[]): string => `Outside (${name})${listed(clauses)}`,
      "too-close": (name: string, clauses: string[]): string =>
        `Too close to call (${name})${listed(clauses)}`,
    },
    span: (low: string, high: string): string =>
      low && high ? `${low} to ${high}` : low ? `from ${low}` : high ? `up to ${high}` : "no limit",
    swing: (reach: string, { hours, asChange }: Fluctuation): string =>
      asChange ? `${reach} in ${hours} hours` : `±${reach} about the ${hours / 24}-day mean`,
    oneReading: (swings: string[]): string =>
      `One reading cannot judge fluctuations${swings.length > 0 ? `, which are limited to ${swings.join(" and ")}` : ""}. A logger’s file in Records can.`,
    doubt: "“Too close to call” means within twice the reading’s ± of a limit.",
  },

  collection: {
    otherTemperature: "Other temperature",
    otherHumidity: "Other RH",
    material: "Material",
    materials: { paper: "Paper", varnish: "Varnish" },
    other: "Other",
    table: "The two climates",
    climate: "Climate",
    multiplier: "Lifetime multiplier",
    index: "Preservation index, years (approximate)",
    wood: "Wood moisture",
    damp: "Damp",
    dampness: { lower: "65 % or less", humid: "above 65 %", damp: "damp" },
    answer: (material: string, now: string, other: string, standard: string): string =>
      `${material} would last about ${now} times as long here as at ${standard} and 50 %, and ${other} times in the other climate.`,
    noMultiplier: "The lifetime multiplier has no value for perfectly dry air.",
    meanings: (coldest: string, warmest: string): string[] => [
      "The lifetime multiplier (Michalski 2002) compares rates of chemical decay. It is unreliable at very low or high RH, and says nothing of cracking, pests or light.",
      `The preservation index is roughly the years until fragile organic material shows damage. It is a public fit to the Image Permanence Institute’s table, within 4 % from ${coldest} to ${warmest} and 20 to 80 %.`,
      "Wood moisture (USDA Wood Handbook) is the water that average wood settles at, given weeks. A change in it is what makes wood swell or shrink. It holds above freezing.",
      "The Canadian Conservation Institute calls RH above 75 % damp. Mould models disagree from 65 to 80 %, so no figure here rules mould out.",
    ],
  },

  condensation: {
    temperature: "Surface temperature",
    limit: "Keep its RH under",
    surface: "Surface",
    dewPoint: "dew point",
    frostPoint: "frost point",
    deposits: { water: "Water", ice: "Frost" },
    dry: "Perfectly dry air has nothing to condense.",
    answers: {
      outside: ({ deposit, margin, point }: SurfaceFacts): string =>
        `${deposit} will form: the surface is ${margin} below the ${point}.`,
      "too-close": ({ margin, point }: SurfaceFacts): string =>
        `Too close to call: the surface is only ${margin} from the ${point}, which is within the reading’s uncertainty.`,
      inside: ({ margin, point, humidity }: SurfaceFacts): string =>
        `The surface is ${margin} above the ${point}, and the RH there is ${humidity}.`,
    },
    surfaceHumidity: "RH at the surface",
    starts: (point: string): string => `The air’s ${point}`,
    coldest: (limit: string): string => `Coldest surface under ${limit}`,
    any: "any",
    note: "For a wall, a window, or an object just out of cold storage. Keep a cold object wrapped until it has warmed past the coldest temperature above.",
  },

  moving: {
    presets: "Presets",
    ground: "By road",
    temperature: "Temperature there",
    pressure: "Pressure there",
    crate: "The case is",
    crates: { vented: "Vented", sealed: "Sealed" },
    there: "There",
    answer: (
      sealed: boolean,
      before: string,
      after: string,
      condensate: string,
      frozen: boolean,
    ): string =>
      `In an empty ${sealed ? "sealed" : "vented"} case the RH goes from ${before} to ${after}${condensate ? `, and ${condensate} ${frozen ? "settles as frost" : "condenses"}` : ""}.`,
    dewPoint: "Dew point there",
    overpressure: "Pressure inside, less outside",
    buffering:
      "These are the limits for an empty case. Wood, paper, textiles and silica gel buffer the RH and hold it much nearer to where it began.",
    note: "The presets are from the flights measured by Karp (1983). A vented case keeps its mixing ratio, and a sealed one its water per volume. The chart stays at your own pressure, so read only temperature and RH from it.",
  },

  room: {
    fields: {
      volume: "Room volume",
      airChanges: "Air changes an hour",
      outdoorTemperature: "Outdoor temperature",
      outdoorHumidity: "Outdoor RH",
      targetTemperature: "Target temperature",
      targetHumidity: "Target RH",
    },
    target: "Target",
    outdoors: "Outdoors",
    needsWater: "This target RH is out of reach by heating alone.",
    water: (remove: boolean, amount: string): string => `${remove ? "remove" : "add"} ${amount}`,
    answer: (once: string, daily: string): string =>
      `To reach the target, ${once} of water once; to hold it against the outdoor air, ${daily} a day.`,
    latent: (remove: boolean): string => `Latent power, to ${remove ? "dry" : "humidify"}`,
    sensible: (remove: boolean): string => `Sensible power, to ${remove ? "cool" : "heat"}`,
    heatingTitle: "By heating alone",
    heating: (temperature: string, humidity: string): string =>
      `Warming the room to ${temperature} brings its air to ${humidity}.`,
    airingTitle: "By letting in outdoor air",
    airing: (change: number, humidity: string): string =>
      `It would ${change === 0 ? "hardly change" : change > 0 ? "dampen" : "dry"} the room: at the room’s temperature, that air has an RH of ${humidity}.`,
    note: "These figures are for the air alone. Walls, collections and visitors take and give far more water and heat, so do not size plant by them.",
  },

  hygrometer: {
    point: (number: number): string => `Point ${number}`,
    remove: (number: number): string => `Remove point ${number}`,
    add: "Add a point",
    reference: "Reference",
    psychrometer: "Psychrometer",
    reading: "Hygrometer reads",
    tolerance: "Tolerance, ±",
    name: "Hygrometer’s name",
    fillIn:
      "Fill in every point to see the result. Over a salt, wait some hours at a steady temperature first.",
    table: "The error at each point",
    headings: ["Point", "True, %", "Read, %", "Error"],
    pointVerdicts: { inside: "passes", "too-close": "unsure", outside: "fails" },
    answers: {
      inside: (worst: string, tolerance: string): string =>
        `It passes: its largest error is ${worst} points, against a tolerance of ±${tolerance}.`,
      outside: (worst: string, tolerance: string): string =>
        `It fails: its largest error is ${worst} points, against a tolerance of ±${tolerance}.`,
      "too-close": (worst: string, tolerance: string): string =>
        `Too close to call: its largest error is ${worst} points, but the reference is too uncertain to judge a tolerance of ±${tolerance}.`,
    },
    offset: (offset: string, left: string): string =>
      `Offset: correct each reading by ${offset} points${left ? `, which leaves up to ${left}` : ""}.`,
    line: (slope: string, offset: string, left: string): string =>
      `Straight line: true RH = ${slope} × reading ${offset}${left ? `, which leaves up to ${left}` : ""}.`,
    rule: "A point passes only if its error plus the reference’s ± is within the tolerance, and fails only if its error less that ± is beyond it.",
    print: "Print record",
    record: "Hygrometer check",
    signature: "Checked by",
  },
};
