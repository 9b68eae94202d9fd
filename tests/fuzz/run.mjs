// Fuzzes the log reader under the sanitizers, and beside it the workbook readers, for ten minutes or the given seconds.
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync } from "node:fs";

const run = (command, ...args) => execFileSync(command, args, { stdio: "inherit" });
const flags =
  "-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS";
run(
  "cmake",
  "-B",
  "build/fuzz",
  "-DCMAKE_CXX_COMPILER=clang++",
  "-DCMAKE_BUILD_TYPE=None",
  `-DCMAKE_CXX_FLAGS=${flags}`,
  "-DWETBULB_TESTS=OFF",
);
run("cmake", "--build", "build/fuzz", "--parallel", "2");
run(
  "clang++",
  "-std=c++20",
  "-Icore",
  "-Ibuild/fuzz/core/generated",
  ...flags.replace("-no-link", "").split(" "),
  "tests/fuzz/log_fuzzer.cpp",
  "build/fuzz/core/libwetbulb_core.a",
  "-o",
  "build/fuzz/log_fuzzer",
);
mkdirSync("build/fuzz/corpus", { recursive: true });
const seconds = process.argv[2] ?? "600";
spawn("node", ["tests/fuzz/workbooks.mjs", seconds], { stdio: "inherit" }).on("exit", (code) => {
  process.exitCode = code;
});
run(
  "build/fuzz/log_fuzzer",
  `-max_total_time=${seconds}`,
  "-max_len=1500",
  "-timeout=10",
  "-artifact_prefix=build/fuzz/",
  "build/fuzz/corpus",
  "tests/data/logs",
  "tests/data/exports",
  "tests/data/services",
);
