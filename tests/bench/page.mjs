import { chromium } from "@playwright/test";
import { findProgram, programs } from "../../web/tools/programs.mjs";
import { measureBoard } from "./board.mjs";
import { measureOpening } from "./opening.mjs";
import { measureRecords } from "./records.mjs";
import { measureTyping } from "./typing.mjs";

export async function measurePage(
  show,
  parts = [measureOpening, measureTyping, measureRecords, measureBoard],
) {
  const browser = await chromium.launch({ executablePath: findProgram(programs.chromium) });
  for (const measure of parts) await measure(browser, show);
  await browser.close();
}
