#include "analysis.hpp"
#include "wetbulb/plot/figures/explanation_figure.hpp"

namespace wetbulb::wasm {

Names names(Bridge& /*tag*/, Cause /*tag*/) { return cause_names; }

void members(Bridge& b, ExplainedMonth& month) {
  b("start", month.start);
  b("coverage", month.coverage);
  b("moistureExcess", month.moisture_excess).nullable();
  b("fromTemperature", month.from_temperature).nullable();
  b("fromMoisture", month.from_moisture).nullable();
  b.when(month.coverage > 0, "indoors", month.indoors);
  b.when(month.coverage > 0, "outdoors", month.outdoors);
}

void members(Bridge& b, Diagnosis& diagnosis) {
  b("cause", diagnosis.cause);
  b("monthCount", diagnosis.month_count);
  b("clearest", diagnosis.clearest);
}

void members(Bridge& b, Explanation& explanation) {
  b("months", explanation.months);
  b("days", explanation.days);
  b("monthsJudged", explanation.months_judged);
  b("diagnoses", explanation.diagnoses);
  b("winter", explanation.winter);
  b("summer", explanation.summer);
}

EMSCRIPTEN_BINDINGS(building) {
  expose<as_counted>("asCounted", "series", "spec");
  expose<explain>("explain", "room", "outdoors", "spec");
  expose<explanation_figure>("explanationFigure", "months", "period", "width", "units");
}

} // namespace wetbulb::wasm
