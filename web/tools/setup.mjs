// Installs what a task needs and is missing. It runs before any npm package is there, so it is
// plain JavaScript with its types in comments.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { findProgram, programs } from "./programs.mjs";

/** @typedef {{ name: string, debian: string, present: () => boolean }} Need */

/** @type {(name: string, debian: string, names: string[]) => Need} */
const program = (name, debian, names) => ({
  name,
  debian,
  present: () => Boolean(findProgram(names)),
});

/** @type {(command: string, args: string[], input?: string) => string | undefined} */
function output(command, args, input) {
  const result = spawnSync(command, args, { input, encoding: "utf8" });
  return result.status === 0 ? result.stdout : undefined;
}

const hasCatch2 = () =>
  ["catch2/catch.hpp", "catch2/catch_all.hpp"].some(
    (header) =>
      ["/usr/include", "/usr/local/include", "/opt/homebrew/include"].some((folder) =>
        existsSync(`${folder}/${header}`),
      ) || output("c++", ["-x", "c++", "-M", "-"], `#include <${header}>`),
  );

const build = [
  program("CMake 3.21 or later", "cmake", ["cmake"]),
  program("make", "make", ["make"]),
  program("Emscripten 3.1.6 or later", "emscripten", ["emcmake"]),
];
const compiler = [
  program("a C++20 compiler", "g++", ["c++"]),
  { name: "Catch2 2.13 or 3", debian: "catch2", present: hasCatch2 },
];

/** @type {Record<string, Need[]>} */
const needs = {
  build,
  package: build,
  test: [
    ...build,
    ...compiler,
    program("git", "git", ["git"]),
    // The build works without it, but the single file is then over its budget.
    program("Zopfli", "zopfli", ["zopfli"]),
    program("Chromium or Chrome (or its path in CHROMIUM)", "chromium", programs.chromium),
    // Labels are laid out for Arial's widths.
    {
      name: "the font Arial or Liberation Sans",
      debian: "fonts-liberation",
      present: () =>
        process.platform !== "linux" ||
        /Arial|Liberation/.test(output("fc-match", ["Arial"]) ?? ""),
    },
  ],
  check: [
    ...build,
    ...compiler,
    program("clang-format 14", "clang-format", ["clang-format"]),
    program("clang-tidy 14", "clang-tidy", ["clang-tidy"]),
  ],
  browsers: [
    program("Firefox (or its path in FIREFOX)", "firefox-esr", programs.firefox),
    program("WebKitWebDriver", "webkit2gtk-driver", ["WebKitWebDriver"]),
    program("Xvfb", "xvfb", ["xvfb-run"]),
    program("xauth", "xauth", ["xauth"]),
  ],
  fuzz: [
    program("Clang with libFuzzer", "clang", ["clang++"]),
    {
      name: "Clang's sanitizer runtime",
      debian: "libclang-rt-dev",
      present: () => existsSync(output("clang++", ["-print-runtime-dir"])?.trim() ?? ""),
    },
  ],
};

/** @type {(...words: string[]) => void} */
function run(...words) {
  const [command = "", ...args] = words;
  const { status } = spawnSync(command, args, {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
  if (status === 0) return;
  console.error(`Failed: ${words.join(" ")}`);
  process.exit(status ?? 1);
}

/** @type {(missing: Need[], mayInstall: boolean) => void} */
function installSystemPackages(missing, mayInstall) {
  const packages = missing.map((need) => need.debian);
  const debian =
    existsSync("/etc/os-release") &&
    /^ID(_LIKE)?=.*(debian|ubuntu)/m.test(readFileSync("/etc/os-release", "utf8"));
  const root = process.getuid?.() === 0;
  if (!mayInstall || !debian || !(root || findProgram(["sudo"]))) {
    console.error(
      `Install these, then try again:\n${missing.map((need) => `  ${need.name}`).join("\n")}`,
    );
    if (debian) console.error(`As root: apt-get install ${packages.join(" ")}`);
    process.exit(1);
  }
  console.log(`Installing these system packages with apt-get: ${packages.join(" ")}`);
  const asRoot = root ? [] : ["sudo"];
  run(...asRoot, "apt-get", "update");
  run(...asRoot, "apt-get", "install", "--yes", "--no-install-recommends", ...packages);
}

const task = process.argv[2] ?? "build";
if (process.platform === "win32") {
  console.error(
    "On Windows, build Wetbulb inside WSL: run `wsl --install`, and then these commands in its Ubuntu.",
  );
  process.exit(1);
}
// npm also runs "prepare" after a plain install in the checkout, where nobody asked for a build.
const installingHere =
  ["install", "ci"].includes(process.env.npm_command ?? "") &&
  realpathSync(process.env.INIT_CWD ?? ".") === realpathSync(".");
if (task === "package" && installingHere) process.exit(0);

const missing = (needs[task] ?? []).filter((need) => !need.present());
// Installing this package as a dependency must not change the system unasked.
if (missing.length > 0) installSystemPackages(missing, task !== "package");

const installed = "node_modules/.package-lock.json";
if (!existsSync(installed) || statSync(installed).mtimeMs < statSync("package-lock.json").mtimeMs) {
  run("npm", "ci", "--include=dev", "--ignore-scripts", "--dry-run=false");
}
if (task === "package") run("npm", "run", "build");
