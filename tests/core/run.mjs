// Builds and runs the Catch2 tests, plainly and under the sanitizers.
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";

const run = (command, ...args) => execFileSync(command, args, { stdio: "inherit" });
for (const preset of ["native", "sanitize"]) {
  run("cmake", "--preset", preset);
  run("cmake", "--build", "--preset", preset, "--parallel", String(availableParallelism()));
  run("ctest", "--preset", preset);
}
