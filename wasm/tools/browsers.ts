/** The oldest that Wetbulb runs in. The build writes their syntax, and `npm run check` holds the APIs to them. */
export const oldestBrowsers = { safari: "15.1", chrome: "96", firefox: "97" };

export const browserTargets = Object.entries(oldestBrowsers).map(
  ([name, version]) => name + version,
);
