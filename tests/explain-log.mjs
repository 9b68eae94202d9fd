// Prints why a logger's file was read as it was: npm run explain -- <file>
import { readFileSync } from "node:fs";
import { load } from "../dist/wetbulb.mjs";

const signed = (weight) => (weight > 0 ? "+" : "") + weight.toFixed(1);

const { sheets, series } = await (await load()).inspectLog(readFileSync(process.argv[2]));
for (const { name, weighings, warnings, notes, fault } of sheets) {
  if (name) console.log(`Sheet “${name}”`);
  for (const { subject, score, isChosen, reasons } of weighings) {
    const told = reasons.flatMap(({ name, weight }) => {
      if (weight !== 0) return `${name} ${signed(weight)}`;
      return /^(left out|settled)/.test(name) ? name : [];
    });
    console.log(
      `${isChosen ? "✓" : " "} ${signed(score).padStart(6)}  ${subject}: ${told.join(", ")}`,
    );
  }
  for (const { code, message } of [...warnings, ...notes]) console.log(`  ${code}: ${message}`);
  if (fault) console.log(`  ${fault}`);
}
for (const { name, time } of series) console.log(`Read “${name}”: ${time.length} rows`);
