export const words = {
  slots: { first: "First quantity", second: "Second quantity" },
  none: "none",
  iced: ", iced",
  over: { water: " over water", ice: " over ice" },
  bulbIs: {
    ice: "The wet bulb is taken as iced. If it is still liquid, say so in Settings.",
    water: "The wet bulb is taken as liquid, supercooled. If it has frozen, say so in Settings.",
  },
  seaLevel: (humidity: string, points: string, low: boolean): string =>
    `A sea-level chart would read ${humidity} here, ${points} points too ${low ? "low" : "high"}.`,
  noSeaLevelAir: "A sea-level chart has no such air at all.",
  maybeFahrenheit: "This is very hot air. If the readings are in °F, change the units in Settings.",
  unventilated: "An unventilated bulb depends on every draught. The ± does not cover that.",
  others: "Other quantities",
  assumed: (quantity: string, spread?: string): string =>
    spread ? `±${spread} in the ${quantity}` : `an exact ${quantity}`,
  spreadMeans: (assumed: string[]): string =>
    `Each ± is a standard uncertainty, from ${assumed.join(" and ")}. It leaves out errors of pressure and ventilation.`,

  noChart: "The chart returns when the settings and its range are valid.",
  offChart: "The reading is outside the chart’s range.",
  handle: "The reading. Drag it, or move it with the arrow keys.",
  chartOptions: "Chart options",
  layout: "Layout",
  layouts: { carrier: "Carrier", mollier: "Mollier (h–x)" },
  range: "Range",
  ranges: { auto: "Automatic", fixed: "My own" },
  chartLow: "Coldest",
  chartHigh: "Warmest",
  chartTop: "Most water",
  linesOf: (quantity: string, scale: boolean): string => `${quantity} ${scale ? "scale" : "lines"}`,
  saveOrPrint: "Save or print",
  saveSvg: "Save SVG",
  savePng: "Save PNG",
  printChart: "Print chart",
  printTable: "Print table",
  saveTable: "Save table as CSV",
  tableHint:
    "The table gives RH by dry bulb and depression for your pressure and instrument, to keep in the psychrometer’s case. It follows your own chart range, if you set one.",
  tableTitle: "Psychrometric table: relative humidity in %",
  tableUse: (dryBulb: string, depression: string): string =>
    `Find the dry bulb (${dryBulb}) at the left, and dry bulb minus wet bulb (${depression}) at the top. Figures in italics are for an iced bulb.`,
};
