import { readFileSync } from "node:fs";
import { load } from "../../dist/wetbulb.mjs";

const wb = await load();
const bytes = readFileSync(process.argv[2]);
const start = performance.now();
const { series } = await wb.readLog(bytes);
const read = performance.now() - start;
wb.report(series[0], { limits: "bizot" });
const peak = process.resourceUsage().maxRSS * 1.024e-3;
console.log(
  `${(performance.now() - start).toFixed(0)} ms (${read.toFixed(0)} reading), ${peak.toFixed(0)} MB peak for the process`,
);
