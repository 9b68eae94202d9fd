import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { test } from "node:test";

test("the check of the oldest browsers finds newer APIs and syntax, and passes older ones", () => {
  writeFileSync(
    "build/newer.ts",
    `export const all = [[1].at(0), Object.hasOwn({}, "a"), structuredClone(1), document.body.checkVisibility(),
      [1].flat(), "a".replaceAll("a", ""), ({ at: () => 1 }).at()];`,
  );
  const program = `import { apiFaults, syntaxFaults } from "./tests/oldest-browsers.mjs";
    console.log(JSON.stringify([apiFaults(["build/newer.ts"]), ["/(?<!a)b/", 'new RegExp("(?<=a)")', "/(?<n>a)/"].map((code) => syntaxFaults(code).length)]));`;
  const [apis, syntax] = JSON.parse(
    execFileSync("node", ["--import", "tsx", "--input-type=module", "-e", program, "check"]),
  );
  assert.deepEqual(
    apis.map((fault) => fault.split(" ")[1]),
    ["Array.at", "Object.hasOwn", "structuredClone", "Element.checkVisibility"],
  );
  assert.deepEqual(syntax, [1, 1, 0]);
});
