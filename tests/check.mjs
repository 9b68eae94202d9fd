// The format, lint and type checks. With --write, it formats instead.
import { execFile, execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";

const run = (command, ...args) => execFileSync(command, args, { stdio: "inherit" });
const read = (command, ...args) => execFileSync(command, args, { encoding: "utf8" });
const cpp = read("git", "ls-files", "--cached", "--others", "--exclude-standard", "*.cpp", "*.hpp")
  .split("\n")
  .filter(existsSync);

if (process.argv.includes("--write")) {
  run("clang-format", "-i", ...cpp);
  run("npx", "biome", "check", "--write");
  process.exit(0);
}

run("node", "tests/layers.mjs");
run("clang-format", "--dry-run", "--Werror", ...cpp);
run("npx", "biome", "ci", "--error-on-warnings", "--colors=off");
run("npm", "run", "build");

run("npx", "tsx", "tests/oldest-browsers.mjs");
run("npx", "tsc", "--project", "web/service-worker");

const sysroot = `${read("em-config", "CACHE").trim()}/sysroot`;
const emscripten = [
  "--target=wasm32-unknown-emscripten",
  "-Iwasm/bindings",
  `--sysroot=${sysroot}`,
  "-isystem",
  `${sysroot}/include/compat`,
];
const queue = cpp.filter((file) => file.endsWith(".cpp") && !file.endsWith("catch2_main.cpp"));
async function lintFiles() {
  for (let file = queue.pop(); file; file = queue.pop()) {
    const flags = [
      "-std=c++20",
      "-Icore",
      "-isystem",
      "build/wasm/core/generated",
      '-DTEST_DATA=""',
      ...(file.startsWith("wasm/") ? emscripten : []),
      ...(file.startsWith("wasm/describe/") ? ["-DWETBULB_DESCRIBE", "-Iwasm/describe"] : []),
    ];
    await promisify(execFile)("clang-tidy", ["--quiet", file, "--", ...flags], {
      maxBuffer: 1e8,
    }).catch((error) => {
      console.error(error.stdout || error.message);
      process.exitCode = 1;
    });
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, lintFiles));
console.log(process.exitCode ? "clang-tidy found faults." : "Format, lint and type checks passed.");
