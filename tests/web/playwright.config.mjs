import { defineConfig } from "@playwright/test";
import { findProgram, programs } from "../../web/tools/programs.mjs";

/** These are slow as a whole. A project's name counts as a tag of each of its tests. */
const longWalks = /(hosts|offline|model)\.spec\.mjs$/;

export default defineConfig({
  outputDir: "../../build/playwright",
  fullyParallel: true,
  forbidOnly: true,
  timeout: 90_000,
  workers: 2,
  reporter: "list",
  projects: [
    { name: "quick", testIgnore: longWalks },
    { name: "@slow", testMatch: longWalks },
  ],
  use: {
    viewport: { width: 360, height: 640 },
    locale: "en-GB",
    timezoneId: "Europe/London",
    actionTimeout: 10_000,
    launchOptions: { executablePath: findProgram(programs.chromium), args: ["--disable-quic"] },
  },
});
