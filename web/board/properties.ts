/** Those that mirror a board's attributes. */
export const boardProperties = [
  "src",
  "maxAge",
  "refresh",
  "timeZone",
  "limits",
  "limitsName",
  "minTemperature",
  "maxTemperature",
  "minHumidity",
  "maxHumidity",
  "units",
  "language",
  "theme",
  "accentColor",
  "backgroundColor",
  "textColor",
];
