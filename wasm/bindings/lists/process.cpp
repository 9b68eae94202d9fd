#include "chart.hpp"
#include "wetbulb/plot/figures/chain_figure.hpp"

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

void members(Bridge& b, Chain& chain) {
  b("given", chain.given).required();
  b("steps", chain.steps).required();
  b("airFlow", chain.air_flow);
}

Names names(Bridge& /*tag*/, StepEffect /*tag*/) { return step_effect_names; }

void members(Bridge& b, ChainStep& step) {
  members(b, static_cast<StepResult&>(step));
  b("effect", step.effect);
  b("condensationPoint", step.condensation_point).nullable();
  b("waterFlow", step.water_flow).nullable();
  b("power", step.power).nullable();
}

void members(Bridge& b, ChainResult& result) {
  b("start", result.start);
  b("steps", result.steps);
  b("waterChange", result.water_change);
}

EMSCRIPTEN_BINDINGS(process) {
  if (!is_whole_core) return;
  expose<process>("process", "given", "steps", "options");
  expose<run_chain>("runChain", "chain", "options");
  expose<chain_range>("chainRange", "spec", "chain");
  expose<chain_marks>("chainMarks", "spec", "frame", "chain");
  expose<chain_chart>("chainChart", "spec", "chain");
}

} // namespace wetbulb::wasm
