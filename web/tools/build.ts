// Writes the single file, the offline site and the custom element to dist/.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { boardTypes, elementsManifest, elementTypes } from "./element-types.js";
import { page } from "./page.js";
import { inlineScripts, scriptFrom, styleSheet } from "./script.js";
import { writeSite } from "./site.js";

// esbuild ignores types, and a renamed member of the core or a wrong slot shows only in them.
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });

/** A hash of all that the page is made from. */
function releaseName(): string {
  const hash = createHash("sha256").update(readFileSync("package.json"));
  const paths = ["web", "wasm/api", "wasm/generated"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => `${folder}/${path}`),
    )
    .filter((path) => statSync(path).isFile());
  for (const path of paths.sort()) hash.update(readFileSync(path));
  return `release-${hash.digest("hex").slice(0, 12)}`;
}

const release = releaseName();
const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("web/page/static/icon.svg", "utf8"))}`;
const head = [
  `<meta http-equiv="Content-Security-Policy" content="connect-src 'none'; object-src 'none'; base-uri 'none'; form-action 'none'" />`,
  `<link rel="icon" href="${icon}" />`,
  `<style>${await styleSheet("web/page/page.css")}</style>`,
];
const standalone = {
  "wetbulb.html": page({
    release,
    head: head.join(""),
    styles: `<style>${await styleSheet("web/entries/all-views.css")}</style>`,
    scripts: await inlineScripts("web/entries/standalone.ts", release),
  }),
  "wetbulb-element.js": await scriptFrom("web/entries/element.ts", release),
  "wetbulb-measure.js": await scriptFrom("web/entries/measure-element.ts", release, "measure"),
  "wetbulb-board.js": await scriptFrom("web/entries/board.ts", release),
};
for (const [name, text] of Object.entries(standalone)) writeFileSync(`dist/${name}`, text);
writeFileSync("dist/wetbulb-element.d.ts", elementTypes());
writeFileSync("dist/wetbulb-board.d.ts", boardTypes());
writeFileSync("dist/custom-elements.json", JSON.stringify(elementsManifest(), null, 2));
copyFileSync("web/entries/example.html", "dist/example.html");
await writeSite(release, standalone);
