import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** In kB, gzipped. */
export const budgets = { "dist/wetbulb.html": 620, "dist/wetbulb-measure.js": 175 };

export const gzippedSize = (file) => gzipSync(readFileSync(file), { level: 9 }).length / 1000;
