import { existsSync, readFileSync } from "node:fs";
import type { BuildOptions } from "esbuild";

const read = (path: string): string => readFileSync(path, "utf8").trim();

function licenceOf(name: string): string {
  const path = `node_modules/${name}/LICENSE`;
  return read(existsSync(path) ? path : `${path}.md`);
}

/** The licences of everything in the bundles. Each bundle carries them, since it may travel alone. */
export const licences = [
  `Wetbulb\n\n${read("LICENSE")}`,
  `Lit\n\n${read("node_modules/lit/LICENSE")}`,
  `idb\n\n${read("node_modules/idb/LICENSE")}`,
  read("wasm/tools/notices.txt").replace(
    /\{(\w+)\}/g,
    (_, name: string) =>
      licenceOf(name)
        .match(/^Copyright.*/gm)
        ?.join("; ") ?? "",
  ),
].join("\n\n----\n\n");

export const bundleOptions = {
  bundle: true,
  minify: true,
  // Without a target, esbuild uses features that Node 20 and older iPhones lack.
  target: ["safari15", "node20"],
  // Escaped to ASCII, a script reads the same in a host page of any encoding.
  charset: "ascii",
  legalComments: "none",
  // Emscripten's loader asks where it lives, though it is handed its bytes.
  define: { __filename: '""' },
  banner: { js: `/*!\n${licences.replace(/[^\n -~]/g, "")}\n*/` },
  logLevel: "warning",
} satisfies BuildOptions;
