// Bundles the page's scripts and styles.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { bundleOptions } from "../../wasm/tools/bundle.js";
import { isForMeasure, wordsModule } from "../../wasm/tools/words-module.js";
import { withoutLayout } from "./template-layout.js";

/** Which core a script starts: see web/base/core.ts. */
export type Edition = "whole" | "measure" | "staged";

export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    ...bundleOptions,
    entryPoints: [entry],
    format: "iife",
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

export const styleSheet = (path: string): Promise<string> =>
  bundle(path, { banner: {}, target: "safari15" });

const sources = (edition: Edition): Plugin => ({
  name: "templates-and-styles",
  setup(plugin) {
    if (edition !== "whole")
      plugin.onResolve({ filter: /base\/core\.js$/ }, () => ({
        path: resolve(`web/base/core-${edition}.ts`),
      }));
    if (edition === "measure")
      plugin.onLoad({ filter: /page-words\.ts$/ }, () => ({
        contents: wordsModule("page", isForMeasure),
        loader: "ts",
      }));
    plugin.onLoad({ filter: /[\\/]web[\\/].*\.ts$/ }, ({ path }) => ({
      contents: withoutLayout(readFileSync(path, "utf8")),
      loader: "ts",
    }));
    plugin.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await styleSheet(path),
      loader: "text",
    }));
  },
});

const optionsFor = (edition: Edition, worker = ""): BuildOptions => ({
  plugins: [sources(edition)],
  define: { ...bundleOptions.define, WORKER_FILE: JSON.stringify(worker) },
});

/** One classic script. */
export async function scriptFrom(
  entry: string,
  edition: Edition = "whole",
  options: BuildOptions = {},
): Promise<string> {
  const code = await bundle(entry, { ...optionsFor(edition), ...options });
  return code.replaceAll("BUILD_ID", createHash("sha256").update(code).digest("hex").slice(0, 12));
}

/** The single file's script, after the inert elements that web/base/lifted-text.ts reads. */
export async function inlineScripts(entry: string): Promise<string> {
  const lifted: string[] = [];
  const lift: Plugin = {
    name: "lift-long-strings",
    setup(plugin) {
      const modules = new Map(
        ["whole", "whole-languages"].map((name) => {
          const path = resolve(`wasm/generated/${name}.ts`);
          const source = readFileSync(path, "utf8").replace(
            /(?<=(?:packed:|=>) )".*"/g,
            (literal) => `liftedText(${lifted.push(JSON.parse(literal)) - 1})`,
          );
          return [path, `import { liftedText } from "../../web/base/lifted-text.js";\n${source}`];
        }),
      );
      plugin.onLoad({ filter: /whole(-languages)?\.ts$/ }, ({ path }) =>
        modules.has(path) ? { contents: modules.get(path), loader: "ts" } : undefined,
      );
    },
  };
  const code = await scriptFrom(entry, "whole", { plugins: [lift, sources("whole")] });
  // After "<!--", which Lit contains, this would keep the HTML parser from ending the script.
  if ([code, ...lifted].some((text) => /<\/?script/i.test(text)))
    throw new Error("The bundle cannot be inlined: it contains a script tag.");
  return `${lifted.map((text) => `<script type="text/plain" data-wetbulb-text>${text}</script>`).join("")}<script>${code}</script>`;
}

/** The site's modules by their file names, and those that the first result needs. */
export async function siteModules(
  release: string,
): Promise<{ files: Map<string, string>; first: string[] }> {
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    ...optionsFor("staged", `worker.js?${release}`),
    entryPoints: { page: "web/entries/site.ts" },
    format: "esm",
    splitting: true,
    chunkNames: "part-[hash]",
    charset: "utf8",
    outdir: "dist/site",
    banner: { js: "/*! Wetbulb. See LICENSES.txt. */" },
    metafile: true,
    write: false,
  });
  const worker = await bundle("web/records/logger/worker.ts", optionsFor("whole"));
  const texts = [
    ...outputFiles.map(({ path, text }) => [basename(path), text] as const),
    ["worker.js", worker] as const,
  ];
  const imports = metafile.outputs["dist/site/page.js"]?.imports ?? [];
  return {
    files: new Map(texts.map(([name, text]) => [name, text.replaceAll("BUILD_ID", release)])),
    first: imports
      .filter(({ kind }) => kind === "import-statement")
      .map(({ path }) => basename(path)),
  };
}
