// Compiles the core to WebAssembly, and writes the library and its types to dist/.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { build } from "esbuild";
import { instantiate } from "../api/start.js";
import { boundaryTypes } from "./boundary-types.js";
import { bundleOptions, inAscii, licences } from "./bundle.js";
import { coreBinary, type EditionName, editions, packedCore } from "./editions.js";
import { safeToMinify } from "./loader-patch.js";
import { typeNames } from "./type-names.js";
import {
  boardWords,
  isForFirstResult,
  isForMeasureElement,
  languageNamesModule,
  languagesModule,
  laterWordsModule,
  wordsModule,
} from "./words-module.js";

function run(command: string, ...args: string[]): void {
  // Debian's Emscripten looks for acorn on NODE_PATH when it optimises.
  const env = { ...process.env, NODE_PATH: resolve("node_modules") };
  execFileSync(command, args, { stdio: "inherit", env });
}

if (!existsSync("build/wasm/cmake_install.cmake")) run("emcmake", "cmake", "--preset", "wasm");
run("cmake", "--build", "--preset", "wasm", "--parallel", String(availableParallelism()));

rmSync("wasm/generated", { recursive: true, force: true });
mkdirSync("wasm/generated", { recursive: true });
for (const edition of editions) {
  const calls =
    edition === "whole"
      ? 'keyof import("./boundary.js", esm).Calls'
      : 'import("./measure-calls.js", esm).MeasureCall';
  writeFileSync(
    `wasm/generated/${edition}-loader.cjs`,
    safeToMinify(readFileSync(`build/wasm/wasm/${edition}.js`, "utf8")),
  );
  writeFileSync(
    `wasm/generated/${edition}-loader.d.cts`,
    `declare const create: import("../api/start.js", esm).Create<${calls}>;\nexport = create;\n`.replaceAll(
      "esm",
      '{ with: { "resolution-mode": "import" } }',
    ),
  );
  writeFileSync(
    `wasm/generated/${edition}-packed.ts`,
    `export const packed: string = "${packedCore(edition)}";\n`,
  );
  writeFileSync(
    `wasm/generated/${edition}.ts`,
    `import { compilePacked } from "../api/compile.js";
import create from "./${edition}-loader.cjs";
import { packed } from "./${edition}-packed.js";
export const edition = { create, compile: () => compilePacked(packed) };\n`,
  );
}
writeFileSync("wasm/generated/whole-languages.ts", languagesModule());
writeFileSync("wasm/generated/measure-languages.ts", languagesModule(isForMeasureElement));
writeFileSync("wasm/generated/board-languages.ts", languagesModule(boardWords()));

async function started(edition: EditionName): Promise<object> {
  const create = createRequire(import.meta.url)(`../generated/${edition}-loader.cjs`);
  return instantiate(create, await WebAssembly.compile(coreBinary(edition)));
}
writeFileSync("wasm/generated/names.ts", typeNames((await started("whole")) as never));
const exportedBySmallCore = Object.keys(await started("measure")).map((name) =>
  JSON.stringify(name),
);
writeFileSync(
  "wasm/generated/measure-calls.ts",
  `import type { Calls } from "./boundary.js";
export type MeasureCall = Extract<keyof Calls, ${exportedBySmallCore.join(" | ")}>;\n`,
);

// The package says that .js is a module, and Emscripten's program is not one.
copyFileSync("build/wasm/wasm/describe.js", "build/wasm/wasm/describe.cjs");
const description = execFileSync(process.execPath, ["build/wasm/wasm/describe.cjs"], {
  encoding: "utf8",
});
writeFileSync("wasm/generated/boundary.ts", boundaryTypes(description));
writeFileSync("wasm/generated/library-words.ts", wordsModule("library"));
writeFileSync("wasm/generated/page-words.ts", wordsModule("page", isForFirstResult));
writeFileSync("wasm/generated/later-words.ts", laterWordsModule());
writeFileSync("wasm/generated/measure-words.ts", laterWordsModule(isForMeasureElement));
writeFileSync("wasm/generated/board-words.ts", laterWordsModule(boardWords()));
writeFileSync("wasm/generated/language-names.ts", languageNamesModule());

rmSync("dist", { recursive: true, force: true });
await build({
  ...bundleOptions,
  entryPoints: ["wasm/api/index.ts"],
  outfile: "dist/wetbulb.mjs",
  format: "esm",
});
writeFileSync("dist/wetbulb.mjs", inAscii(readFileSync("dist/wetbulb.mjs", "utf8")));
run(process.execPath, "node_modules/typescript/bin/tsc", "--project", "wasm");

writeFileSync("dist/wetbulb.d.mts", 'export * from "./types/api/index.js";\n');
writeFileSync("dist/LICENSES.txt", licences);
