// Bundles the page's scripts and styles.
import { readFileSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { type BuildOptions, build, type Plugin, transform } from "esbuild";
import { browserTargets } from "../../wasm/tools/browsers.js";
import { bannerOf, bundleOptions, inAscii } from "../../wasm/tools/bundle.js";
import { type EditionName, packedCore } from "../../wasm/tools/editions.js";
import { isForPage, packedTranslations } from "../../wasm/tools/words-module.js";

/** Minified code has lines only inside its templates, whose indentation HTML ignores. */
const unindented = (code: string): string => code.replace(/\n {2,}/g, "\n");

export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    ...bundleOptions,
    entryPoints: [entry],
    format: "iife",
    ...options,
    write: false,
  });
  return unindented(outputFiles[0]?.text ?? "");
}

export const styleSheet = (path: string): Promise<string> =>
  bundle(path, { banner: {}, target: browserTargets });

const stylesAsText: Plugin = {
  name: "styles-as-text",
  setup(plugin) {
    plugin.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await styleSheet(path),
      loader: "text",
    }));
  },
};

const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };

const optionsFor = (release: string, constants: Record<string, unknown> = {}): BuildOptions => ({
  plugins: [stylesAsText],
  define: {
    ...bundleOptions.define,
    ...Object.fromEntries(
      Object.entries({ RELEASE: release, VERSION: version, ...constants }).map(([name, value]) => [
        name,
        JSON.stringify(value),
      ]),
    ),
  },
});

/** One classic script. */
export const scriptFrom = (
  entry: string,
  release: string,
  edition: EditionName = "whole",
): Promise<string> =>
  bundle(entry, { ...optionsFor(release), banner: bannerOf(edition) }).then(inAscii);

/** The single file's script, with the inert elements that web/supplies/single-file.ts reads. */
export async function inlineScripts(entry: string, release: string): Promise<string> {
  const element = (attributes: string, text: string): string => {
    // After "<!--", which Lit contains, this would keep the HTML parser from ending the script.
    if (/<\/?script/i.test(text))
      throw new Error("The bundle cannot be inlined: it contains a script tag.");
    return `<script${attributes}>${text}</script>`;
  };
  const inert = ([name, text]: [string, string]): string =>
    element(` type="text/plain" data-text="${name}"`, text);
  const { names, texts, english } = packedTranslations(isForPage);
  return [
    inert(["core", packedCore("whole")]),
    element("", await scriptFrom(entry, release)),
    inert(["names", names]),
    inert(["en", english]),
    ...texts.map(inert),
  ].join("");
}

/**
 * esbuild makes a file of each set of modules that the same parts share, which cuts the first screen
 * into twenty. If every late part imports the entry point, all of that is one set.
 */
const oneFileFor = (entry: string): Plugin => ({
  name: "one-file-for-the-first-screen",
  setup(plugin) {
    plugin.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import"
        ? { path: relative(".", resolve(resolveDir, path)), namespace: "late" }
        : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "late" }, ({ path }) => ({
      contents: `import "./${entry}"; export * from "./${path}";`,
      resolveDir: ".",
    }));
  },
});

/**
 * The site's scripts by their file names. The first screen's is "page.js", and is a classic script:
 * a browser keeps those compiled beside the service worker's copy, which it does not do for modules.
 */
export async function siteScripts(
  release: string,
  coreFiles: Record<EditionName, string>,
): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    ...optionsFor(release, { CORE_FILES: coreFiles }),
    plugins: [oneFileFor("web/entries/site.ts")],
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
  const files = new Map(outputFiles.map(({ path, text }) => [basename(path), unindented(text)]));
  const [shared, ...others] = metafile.outputs["dist/site/page.js"]?.imports ?? [];
  if (!shared || others.length > 0) throw new Error("The site's first screen is not one file.");
  const classic = await transform(files.get(basename(shared.path)) ?? "", {
    format: "iife",
    globalName: "wetbulbFirstScreen",
    minify: true,
    charset: "utf8",
    target: bundleOptions.target,
  });
  files.set("page.js", classic.code);
  // The late parts import from the module that it was made of.
  files.set(
    basename(shared.path),
    `export const{${metafile.outputs[shared.path]?.exports}}=wetbulbFirstScreen;`,
  );
  return files;
}
