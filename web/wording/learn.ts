export const words = {
  topics: {
    laboratory: "Why a wet bulb cools",
    data: "Fit your own measurements",
    working: "Show the working",
    compare: "Compare methods and instruments",
  },

  laboratory: {
    controls: {
      labSpeed: "Air speed",
      labRadius: "Bulb radius",
      labEmissivity: "Emissivity",
      labTemperature: "Air temperature",
      labHumidity: "Relative humidity",
    },
    tolerance: "Tolerable RH error",
    speedIs: (speed: string): string => `Air speed: ${speed}`,
    reynolds: "Reynolds number, Re",
    evaporationFactor: "Ventilation factor for vapour",
    heatFactor: "Ventilation factor for heat",
    radiativeShare: "Radiation’s share of the heat",
    wrongBy: (speed: string, read: string, points: string, high: boolean): string =>
      `At ${speed}, a chart for a well-ventilated bulb would give ${read}${/[1-9]/.test(points) ? `: ${points} points too ${high ? "high" : "low"}` : ", which is right"}.`,
    needs: (speed: string | undefined, tolerance: string): string => {
      if (speed === undefined)
        return `No practical speed brings that within ±${tolerance}; use a smaller bulb.`;
      return speed
        ? `From ${speed} up, the error is within ±${tolerance}.`
        : `The error is within ±${tolerance} at any speed.`;
    },
    why: "Water needs heat to evaporate, and takes it from the bulb. As the bulb cools, the warmer air and the walls of the room send heat back, by convection and by radiation. The reading settles where the heat coming in equals the heat going out. Drier air takes water faster, so the bulb settles lower.",
    coefficientTitle: "The psychrometer “constant” is not constant",
    coefficient:
      "The coefficient A turns the gap between the thermometers into a vapour pressure. Moving air speeds up evaporation and convection almost equally, but leaves radiation as it is. So the faster the air, or the smaller the bulb, the less radiation counts, and every bulb tends to the same A.",
    depressionTitle: "Why you whirl it",
    depression:
      "In slow air, radiation keeps the wet bulb too warm, and the air seems more humid than it is. The first metre per second does most of the good. After a few more the curve is nearly flat, and your exact speed stops mattering.",
    source:
      "The model is that of Corpart, Restagno & Boulogne (2024): a spherical bulb at sea-level pressure. The balance is their eq. 5 to 11, with radiation linearised by eq. 15. The figures follow their Fig. 2 and 5a, and “well ventilated” is the limit of eq. 18.",
  },

  data: {
    intro:
      "Read both thermometers at several air speeds, from a gentle draught upwards, while the room stays the same. The fit finds the size of sphere that behaves most like your wet bulb.",
    rows: "Air speed, dry bulb, wet bulb: one row a line",
    placeholder: "Type here, or paste three columns from a spreadsheet",
    humidity: "Room’s RH",
    humidityUncertainty: "Known to ±",
    units: "Rows are in",
    unitChoices: { si: "m/s and °C", us: "ft/min and °F" },
    example: "Fill with simulated data",
    answer: (simulated: boolean, radius: string): string =>
      `${simulated ? "These simulated rows behave" : "Your bulb behaves"} like a sphere of radius ${radius}.`,
    spread: (scatter: string, humidity: string): string =>
      `The scatter alone gives ±${scatter}. The rest comes from the room’s RH, taken as good to ±${humidity} % RH. Both are standard uncertainties. The pressure is the one set in Measure.`,
    residuals: "Residuals",
    headings: ["Speed", "Dry", "Wet", "Residual"],
    residualsMean:
      "A residual is the measured depression less the fitted one. If they drift steadily with speed, suspect the room’s RH.",
  },

  working: {
    intro: (citation: string): string =>
      `Method: ${citation}. Every step is in °C, pascals and kilograms, as the equations are, and every result is the calculator’s own.`,
    symbols:
      "td is the dry bulb, tw the wet bulb and t* the thermodynamic one. t is the temperature of that step, and T the same in kelvin. p is the air’s pressure and e its vapour pressure; e0, es and ew are saturation pressures. x is the mixing ratio.",
  },

  compare: {
    humidity: "RH",
    overIce: " (over ice)",
    extrapolated: " (beyond its range)",
    methodsTitle: "By every method",
    methods:
      "Each method is used as published, with its own psychrometer. Their saturation curves hardly differ indoors; most of the spread comes from the coefficient that each assumes.",
    instrumentsTitle: "By every instrument",
    instruments:
      "The same two readings mean different air in different instruments. Ventilation matters far more than the choice of formula.",
    waterTitle: "Saturation over water",
    water:
      "Short formulas are fitted over a limited range and drift outside it. RH is a ratio of two such pressures, so much of the error cancels.",
    iceTitle: "Saturation over ice",
    ice: "Ice holds on to its vapour more tightly than supercooled water does. Methods whose sources know no ice borrow the reference curve, and are not drawn.",
    altitudeTitle: "A sea-level chart, higher up",
    altitude:
      "Thin air brings less heat to the wet bulb, so it cools further at the same RH. A chart drawn for sea level takes that for drier air. Karp (1983) pointed out that this matters in mountain museums and in aircraft.",
  },
};
