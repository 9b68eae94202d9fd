// Holds the order of the core's folders and of the page's. Run by itself, it checks this checkout.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";

/** A folder may use those in earlier lists. Folders in one list may not use each other. */
export const layers = {
  "core/wetbulb": [
    ["messages"],
    ["numerics"],
    ["units"],
    ["air"],
    ["lab"],
    ["conservation"],
    ["records/series"],
    ["records/reader/text", "records/analysis"],
    ["records/reader/time"],
    ["records/reader/sheet"],
    ["records/reader/inference"],
    ["records/reader"],
    ["records"],
    ["plot/canvas"],
    ["plot/chart"],
    ["plot/figures"],
    ["plot"],
  ],
  web: [
    ["base", "styles"],
    ["state", "supplies"],
    ["storage", "controls"],
    ["limits"],
    ["common"],
    ["measure", "plan", "records", "learn"],
    ["app"],
    ["host"],
    ["board"],
    ["page", "service-worker", "tools"],
    ["entries"],
  ],
};

/** Folders that may not use each other, whatever their order. */
const strangers = [["records/reader/", "records/analysis/"]];
const areStrangers = (path, used) =>
  strangers.some(([a, b]) => path.startsWith(a) && used.startsWith(b));

/** The innermost of the folders in the order that holds `path`. */
const folderIn = (root, path) =>
  layers[root]
    .flat()
    .filter((folder) => path.startsWith(`${folder}/`))
    .sort((a, b) => b.length - a.length)[0];

/** The files under the same root that a source names, whether for values or for types. */
function usedBy(path, text) {
  const included = [...text.matchAll(/#include "wetbulb\/(.*)"/g)].map(([, file]) => file);
  const imported = [...text.matchAll(/(?:from|import|module)\s*\(?\s*"(\.[^"]*)"/g)].map(
    ([, file]) => posix.join(posix.dirname(path), file),
  );
  return [...included, ...imported].filter((file) => !file.startsWith("../"));
}

/** A sentence for each use against the order. `sources` has the text of each path under `root`. */
export function layerFaults(root, sources) {
  const folderOf = (path) => folderIn(root, path);
  const level = (path) => layers[root].findIndex((folders) => folders.includes(folderOf(path)));
  return Object.entries(sources).flatMap(([path, text]) => {
    if (level(path) < 0) return [`${root}/${path} is in no layer`];
    return usedBy(path, text)
      .filter((used) => folderOf(used) !== folderOf(path))
      .filter((used) => level(used) >= level(path) || areStrangers(path, used))
      .map((used) => `${root}/${path} may not use ${used}`);
  });
}

export function sourcesUnder(root) {
  const paths = readdirSync(root, { recursive: true }).filter((path) =>
    /\.([ch]pp|ts|css)$/.test(path),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(`${root}/${path}`, "utf8")]));
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const faults = Object.keys(layers).flatMap((root) => layerFaults(root, sourcesUnder(root)));
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
