#include "wetbulb/air/process.hpp"

#include "shared.hpp"

namespace wetbulb::wasm {

Names names(Bridge& /*tag*/, StepKind /*tag*/) { return step_kind_names; }

void members(Bridge& b, ProcessStep& step) {
  b("kind", step.kind).required();
  b("dryBulb", step.dry_bulb);
  b("water", step.water);
  b("relativeHumidity", step.relative_humidity);
  b("waterTemperature", step.water_temperature);
  b("air", step.air);
  b("share", step.share);
}

void members(Bridge& b, StepResult& result) {
  b("air", result.air);
  b("water", result.water);
  b("heat", result.heat);
  b("fog", result.fog);
}

EMSCRIPTEN_BINDINGS(process) {
  if (!is_whole_core) return;
  expose<process>("process", "given", "steps", "options");
}

} // namespace wetbulb::wasm
