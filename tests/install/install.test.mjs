// Uses the package from outside the checkout, by each route that the manual offers.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { buildSync } from "esbuild";

const scratch = mkdtempSync(join(tmpdir(), "wetbulb-"));
after(() => rmSync(scratch, { recursive: true, force: true }));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const sources = run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard")
  .split("\n")
  .filter(existsSync);

function project(name, files) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

/** A copy of the working tree, so that uncommitted work is tested and dist/ is left alone. */
function copyOfSources(name) {
  const folder = project(name, {});
  for (const file of sources) cpSync(file, join(folder, file));
  return folder;
}

function checkNodeProject(name, source) {
  const folder = project(name, {
    "package.json": '{"type":"module","private":true}',
    "main.ts": `import { load, type Air } from "wetbulb";
      const air: Air = (await load()).solve({ dryBulb: 20, wetBulb: 15 }, { method: "karp" });
      // @ts-expect-error: the names of methods are typed
      export const wrong = async () => (await load()).solve({}, { method: "guess" });
      console.log(air.relativeHumidity.toFixed(3));`,
    "entries.ts": `import type { Air } from "wetbulb";
      import type { WetbulbCalculator } from "wetbulb/element";
      import type { WetbulbChangeEvent } from "wetbulb/measure";
      import type { WetbulbBoard } from "wetbulb/board";
      export const air = (one: WetbulbCalculator, event: WetbulbChangeEvent): Air | null => one.air ?? event.detail.air;
      // @ts-expect-error: a board has no air
      export const wrong = (board: WetbulbBoard) => board.air;`,
  });
  run(folder, "npm", "install", source);
  for (const resolution of ["node", "bundler"])
    run(
      folder,
      resolve("node_modules/.bin/tsc"),
      ...`--strict --noEmit --target es2022 --module esnext --moduleResolution ${resolution} entries.ts`.split(
        " ",
      ),
    );
  run(
    folder,
    resolve("node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "main.ts",
  );
  assert.equal(run(folder, "node", "main.js"), "58.625\n");
  buildSync({
    entryPoints: [join(folder, "main.ts")],
    bundle: true,
    format: "esm",
    outfile: join(folder, "bundle.js"),
  });
  assert.equal(run(folder, "node", "bundle.js"), "58.625\n");
  for (const part of ["wetbulb.html", "element", "dist/LICENSES.txt"]) {
    const path = run(folder, "node", "-p", `require.resolve("wetbulb/${part}")`).trim();
    assert.match(readFileSync(path, "utf8"), /Google LLC[\s\S]*fflate[\s\S]*Emscripten/);
  }
}

test("from npm pack's tarball", () => {
  const folder = copyOfSources("packed");
  cpSync("dist", join(folder, "dist"), { recursive: true });
  // The git route below proves that packing builds; here the build at hand is packed.
  const manifest = JSON.parse(readFileSync("package.json"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  checkNodeProject("from-tarball", join(folder, run(folder, "npm", "pack", "--silent").trim()));
});

test("from a git URL", () => {
  const folder = copyOfSources("repository");
  run(folder, "git", "init");
  run(folder, "git", "add", ".");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-m",
    "test",
  );
  checkNodeProject("from-git", `git+file://${folder}`);
});

function checkCppProject(name, finding, ...settings) {
  const folder = project(name, {
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.21)\nproject(user CXX)\n${finding}
      add_executable(user main.cpp)\ntarget_link_libraries(user PRIVATE wetbulb::core)\n`,
    "main.cpp": readFileSync("docs/cpp.md", "utf8").match(/```cpp\n([\s\S]*?)```/)[1],
  });
  run(folder, "cmake", "-B", "build", ...settings);
  run(folder, "cmake", "--build", "build", "--parallel", String(availableParallelism()));
  assert.match(run(folder, "build/user"), /^58\.62/);
}

test("the manual's C++ example, through find_package", () => {
  const prefix = join(scratch, "prefix");
  run(".", "cmake", "--install", "build/native", "--prefix", prefix);
  checkCppProject("found", "find_package(wetbulb 1 REQUIRED)", `-DCMAKE_PREFIX_PATH=${prefix}`);
  const older = project("older", {
    "CMakeLists.txt":
      "cmake_minimum_required(VERSION 3.21)\nproject(user CXX)\nfind_package(wetbulb 0.9 REQUIRED)",
  });
  assert.throws(
    () => run(older, "cmake", "-B", "build", `-DCMAKE_PREFIX_PATH=${prefix}`),
    /compatible/,
  );
});

test("the same, through FetchContent", () => {
  checkCppProject(
    "fetched",
    `include(FetchContent)\nFetchContent_Declare(wetbulb SOURCE_DIR "${copyOfSources("fetchable")}")\nFetchContent_MakeAvailable(wetbulb)`,
  );
});
