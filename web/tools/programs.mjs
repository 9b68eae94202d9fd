import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** The names under which each browser may be installed, a setting first. */
export const programs = {
  chromium: [
    process.env.CHROMIUM ?? "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  ],
  firefox: [process.env.FIREFOX ?? "firefox-esr", "firefox"],
};

/**
 * The path of the first of `names` that is on PATH.
 * @type {(names: string[]) => string | undefined}
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find((path) => existsSync(path));
}
