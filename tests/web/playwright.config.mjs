import { defineConfig } from "@playwright/test";
import { findProgram, programs } from "../../web/tools/programs.mjs";

export default defineConfig({
  outputDir: "../../build/playwright",
  fullyParallel: true,
  forbidOnly: true,
  timeout: 90_000,
  workers: 2,
  reporter: "list",
  use: {
    viewport: { width: 360, height: 640 },
    locale: "en-GB",
    timezoneId: "Europe/London",
    actionTimeout: 10_000,
    launchOptions: { executablePath: findProgram(programs.chromium), args: ["--disable-quic"] },
  },
});
