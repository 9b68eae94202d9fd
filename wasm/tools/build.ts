// Compiles the core to WebAssembly, and writes the library and its types to dist/.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { deflateRawSync } from "node:zlib";
import { build } from "esbuild";
import { instantiate } from "../api/start.js";
import { boundaryTypes } from "./boundary-types.js";
import { bundleOptions, licences } from "./bundle.js";
import { safeToMinify } from "./loader-patch.js";
import { typeNames } from "./type-names.js";
import { isForMeasure, languagesModule, wordsModule } from "./words-module.js";

function run(command: string, ...args: string[]): void {
  // Debian's Emscripten looks for acorn on NODE_PATH when it optimises.
  const env = { ...process.env, NODE_PATH: resolve("node_modules") };
  execFileSync(command, args, { stdio: "inherit", env });
}

if (!existsSync("build/wasm/cmake_install.cmake")) run("emcmake", "cmake", "--preset", "wasm");
run("cmake", "--build", "--preset", "wasm", "--parallel", String(availableParallelism()));

rmSync("wasm/generated", { recursive: true, force: true });
mkdirSync("wasm/generated", { recursive: true });
for (const edition of ["whole", "measure"]) {
  writeFileSync(
    `wasm/generated/${edition}-loader.cjs`,
    safeToMinify(readFileSync(`build/wasm/wasm/${edition}.js`, "utf8")),
  );
  writeFileSync(
    `wasm/generated/${edition}-loader.d.cts`,
    `declare const create: import("../api/start.js", { with: { "resolution-mode": "import" } }).Create;\nexport = create;\n`,
  );
  const binary = readFileSync(`build/wasm/wasm/${edition}.wasm`);
  // Base64 hides repeats from a server's gzip, so the module is deflated first.
  const packed = deflateRawSync(binary, { level: 9, memLevel: 7 }).toString("base64");
  writeFileSync(
    `wasm/generated/${edition}.ts`,
    `import type { Edition } from "../api/core.js";\nimport create from "./${edition}-loader.cjs";\nexport const edition: Edition = { create, size: ${binary.length}, packed: "${packed}" };\n`,
  );
}
writeFileSync("wasm/generated/whole-languages.ts", languagesModule());
writeFileSync("wasm/generated/measure-languages.ts", languagesModule(isForMeasure));

const create = createRequire(import.meta.url)("../generated/whole-loader.cjs");
const core = await instantiate(
  create,
  await WebAssembly.compile(readFileSync("build/wasm/wasm/whole.wasm")),
);
writeFileSync("wasm/generated/names.ts", typeNames(core as never));

// The package says that .js is a module, and Emscripten's program is not one.
copyFileSync("build/wasm/wasm/describe.js", "build/wasm/wasm/describe.cjs");
const description = execFileSync(process.execPath, ["build/wasm/wasm/describe.cjs"], {
  encoding: "utf8",
});
writeFileSync("wasm/generated/boundary.ts", boundaryTypes(description));
for (const part of ["library", "page"] as const)
  writeFileSync(`wasm/generated/${part}-words.ts`, wordsModule(part));

rmSync("dist", { recursive: true, force: true });
await build({
  ...bundleOptions,
  entryPoints: ["wasm/api/index.ts"],
  outfile: "dist/wetbulb.mjs",
  format: "esm",
});
run(process.execPath, "node_modules/typescript/bin/tsc", "--project", "wasm");

writeFileSync("dist/wetbulb.d.mts", 'export * from "./types/api/index.js";\n');
writeFileSync("dist/LICENSES.txt", licences);
