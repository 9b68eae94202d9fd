#include "wetbulb/conservation/airing.hpp"

#include "shared.hpp"

namespace wetbulb::wasm {

void members(Bridge& b, AiringSpec& spec) {
  b("outdoor", spec.outdoor).required();
  b("humidityUncertainty", spec.humidity_uncertainty);
  b("limits", spec.limits);
}

Names names(Bridge& /*tag*/, AiringAdvice /*tag*/) { return airing_advice_names; }

void members(Bridge& b, Airing& result) {
  b("advice", result.advice);
  b("concern", result.concern);
  b("now", result.now);
  b("aired", result.aired);
  b("wanted", result.wanted);
  b("outdoorDewPoint", result.outdoor_dew_point).nullable();
}

EMSCRIPTEN_BINDINGS(airing) { expose<airing>("airing", "given", "spec", "options"); }

} // namespace wetbulb::wasm
