import { existsSync, readFileSync } from "node:fs";
import type { BuildOptions } from "esbuild";
import { browserTargets } from "./browsers.js";

const read = (path: string): string => readFileSync(path, "utf8").trim();

function licenceOf(name: string): string {
  const path = `node_modules/${name}/LICENSE`;
  return read(existsSync(path) ? path : `${path}.md`);
}

function copyrightLine(name: string): string {
  return `${name}: ${licenceOf(name)
    .match(/^Copyright.*/gm)
    ?.join("; ")}\n`;
}

/** The licences of what is in a bundle, which carries them since it may travel alone. */
function licencesOf(edition: "whole" | "measure"): string {
  const isWhole = edition === "whole";
  const mitPackages = ["fflate", ...(isWhole ? ["saxen", "valibot"] : [])];
  return [
    `Wetbulb\n\n${read("LICENSE")}`,
    `Lit\n\n${licenceOf("lit")}`,
    ...(isWhole ? [`idb\n\n${licenceOf("idb")}`] : []),
    read("wasm/tools/notices.txt").replace("{packages}\n", mitPackages.map(copyrightLine).join("")),
  ].join("\n\n----\n\n");
}

export const licences = licencesOf("whole");

export const bannerOf = (edition: "whole" | "measure"): { js: string } => ({
  js: `/*!\n${licencesOf(edition).replace(/[^\n -~]/g, "")}\n*/`,
});

/** esbuild's "ascii" leaves regular expressions and tagged templates as they are. */
export const inAscii = (code: string): string =>
  code.replace(
    /[\u0080-\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const bundleOptions = {
  bundle: true,
  minify: true,
  // Without a target, esbuild uses features that Node 20 and older iPhones lack.
  target: [...browserTargets, "node20"],
  // Escaped to ASCII, a script reads the same in a host page of any encoding.
  charset: "ascii",
  legalComments: "none",
  // Emscripten's loader asks where it lives, though it is handed its bytes.
  define: { __filename: '""' },
  banner: bannerOf("whole"),
  logLevel: "warning",
} satisfies BuildOptions;
