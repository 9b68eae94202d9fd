// Writes the single file, the offline site and the custom element to dist/.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { elementTypes } from "./element-types.js";
import { bundle, inlineScripts, scriptFrom, siteModules, styleSheet } from "./script.js";

// esbuild ignores types, and a renamed member of the core or a wrong slot shows only in them.
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });

const script = await inlineScripts("web/entries/standalone.ts");
const style = await styleSheet("web/page/page.css");
const template = readFileSync("web/page/index.html", "utf8");
const hash = createHash("sha256").update(
  script + style + template + readFileSync("web/service-worker/service-worker.ts"),
);
for (const file of readdirSync("web/page/static"))
  hash.update(readFileSync(`web/page/static/${file}`));
const release = `release-${hash.digest("hex").slice(0, 12)}`;

function page(head: string, body: string): string {
  return template
    .replace("<!--head-->", () => `<meta name="version" content="${release}" />${head}`)
    .replace("<!--script-->", () => body);
}

const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("web/page/static/icon.svg", "utf8"))}`;
const singleFile = page(
  `<meta http-equiv="Content-Security-Policy" content="connect-src 'none'; object-src 'none'; base-uri 'none'; form-action 'none'" /><link rel="icon" href="${icon}" /><style>${style}</style>`,
  script,
);
writeFileSync("dist/wetbulb.html", singleFile);

rmSync("dist/site", { recursive: true, force: true });
cpSync("web/page/static", "dist/site", { recursive: true });
writeFileSync("dist/site/wetbulb.html", singleFile);
// Each file carries the release as code, since a server that minifies drops comments.
const { files, first } = await siteModules(release);
for (const [name, text] of files)
  writeFileSync(`dist/site/${name}`, `${text}self.wetbulbRelease="${release}";\n`);
writeFileSync("dist/site/page.css", `${style}html{--release:"${release}"}\n`);
const preloads = first.map((name) => `<link rel="modulepreload" href="${name}" />`).join("");
writeFileSync(
  "dist/site/index.html",
  page(
    `<link rel="manifest" href="manifest.webmanifest" /><link rel="icon" href="icon.svg" /><link rel="apple-touch-icon" href="icon-192.png" /><link rel="stylesheet" href="page.css?${release}" />${preloads}`,
    `<script type="module" src="page.js?${release}"></script>`,
  ),
);
const define = {
  RELEASE: JSON.stringify(release),
  NEEDED: JSON.stringify(["index.html", "page.css", ...files.keys()]),
  OPTIONAL: JSON.stringify(["wetbulb.html", ...readdirSync("web/page/static")]),
};
writeFileSync(
  "dist/site/service-worker.js",
  await bundle("web/service-worker/service-worker.ts", { define, banner: {} }),
);
copyFileSync("dist/LICENSES.txt", "dist/site/LICENSES.txt");

const elements = {
  element: await scriptFrom("web/entries/element.ts"),
  measure: await scriptFrom("web/entries/measure-element.ts", "measure"),
};
for (const [name, code] of Object.entries(elements)) {
  for (const folder of ["dist", "dist/site"]) writeFileSync(`${folder}/wetbulb-${name}.js`, code);
}
writeFileSync("dist/wetbulb-element.d.ts", elementTypes());
copyFileSync("web/entries/example.html", "dist/example.html");
copyFileSync("web/page/embed.html", "dist/site/embed.html");
writeFileSync("dist/site/embed.js", await scriptFrom("web/entries/snippet-page.ts"));
