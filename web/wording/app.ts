export const words = {
  starting: "Starting…",
  viewsLabel: "Views",
  views: { measure: "Measure", plan: "Plan", records: "Records", learn: "Learn" },
  air: (temperature: string, humidity: string): string => `${temperature} and ${humidity} RH`,
  noReading: "There is no valid reading in Measure.",
  changeReading: "Change",
  saveFigure: "Save SVG",
  dismiss: "Dismiss",
  enterNumber: "Enter a number.",
  changeSign: "Change sign",
  chooseFrom: (choices: readonly string[]): string =>
    `Choose from: ${choices.filter(Boolean).join(", ")}.`,
  badAttribute: (name: string, fault: string): string =>
    `This page’s “${name}” attribute was not used. ${fault}`,
  overridden: "Another attribute overrides it.",
  damagedLink:
    "This link is damaged or from a newer version, so its values were not used. The example is shown.",
  linkSettings:
    "This link brings its own pressure, instrument or units. Your saved settings are not in use.",
  useSaved: "Use mine",
  damagedSettings: "Your saved settings could not all be read. Check the pressure and instrument.",
  settingsNotSaved: "This browser won’t store your settings. Bookmark this page to keep them.",
  newRelease: "A new version is ready. It starts next time, or now, with your reading kept.",
  update: "Update now",
  offlineReady: "Ready to work offline.",
  saveCopy: "Save as a single file",
  copyLink: "Copy link",
  linkCopied: "Link copied.",
  linkInAddress: "Copy the link from the address bar.",
  privacy: "Nothing you enter leaves this device.",
};
