import assert from "node:assert/strict";
import { test } from "node:test";
import { layerFaults } from "../layers.mjs";

for (const [root, path, text] of [
  ["web", "state/link.ts", 'import { menu } from "../controls/inputs.js";'],
  ["web", "controls/figure.ts", 'import type { Calculator } from "../app/calculator.js";'],
  ["web", "records/logger/report.ts", 'import "../../plan/plan.js";'],
  ["web", "plan/view.ts", 'const late = () => import("../learn/learn.js");'],
  ["web", "extras/thing.ts", ""],
  ["core/wetbulb", "air/solve.cpp", '#include "wetbulb/plot/chart/chart.hpp"'],
  ["core/wetbulb", "records/analysis/a.cpp", '#include "wetbulb/records/reader/sheet/log.hpp"'],
  ["core/wetbulb", "records/reader/a.cpp", '#include "wetbulb/records/analysis/track.hpp"'],
  ["core/wetbulb", "records/reader/text/a.cpp", '#include "wetbulb/records/reader/time/stamp.hpp"'],
]) {
  test(`the layer check refuses ${root}/${path} with: ${text}`, () => {
    assert.equal(layerFaults(root, { [path]: text }).length, 1);
  });
}

test("it allows a folder's own files and those of earlier layers", () => {
  const text = 'import "./room.js"; import "../state/state.js"; import "../../wasm/api/index.js";';
  assert.deepEqual(layerFaults("web", { "plan/plan.ts": text }), []);
});
