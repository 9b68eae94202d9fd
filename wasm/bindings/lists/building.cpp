#include "analysis.hpp"
#include "wetbulb/plot/figures/explanation_figure.hpp"
#include "wetbulb/plot/figures/replay.hpp"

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

Names names(Bridge& /*tag*/, ChangeKind /*tag*/) { return change_kind_names; }
Names names(Bridge& /*tag*/, Effect /*tag*/) { return effect_names; }

void members(Bridge& b, RoomChange& change) {
  b("kind", change.kind).required();
  number_or_nothing(b, "dryBulb", change.dry_bulb);
  number_or_nothing(b, "relativeHumidity", change.relative_humidity);
  b("lowest", change.lowest);
  b("highest", change.highest);
  b("outdoors", change.outdoors);
  b("airFlow", change.air_flow);
  b("volume", change.volume);
  b("airChanges", change.air_changes);
  b("heatLoss", change.heat_loss);
}

void members(Bridge& b, Loads& loads) {
  b("degreeHours", loads.degree_hours);
  b("litres", loads.litres).nullable();
  b("kilowattHours", loads.kilowatt_hours).nullable();
  b("withoutOutdoors", loads.without_outdoors);
}

void members(Bridge& b, WhatIf& result) {
  b("series", result.series);
  members(b, static_cast<Loads&>(result));
}

void members(Bridge& b, Outlook& outlook) {
  number_or_nothing(b, "inLimits", outlook.in_limits);
  b("isPartlyJudged", outlook.is_partly_judged);
  b("ratings", outlook.ratings);
}

void members(Bridge& b, Contrast& contrast) {
  b("before", contrast.before);
  b("after", contrast.after);
  b("eased", contrast.eased);
  b("raised", contrast.raised);
  b("effect", contrast.effect);
}

void members(Bridge& b, Replay& result) {
  members(b, static_cast<Contrast&>(result));
  members(b, static_cast<Loads&>(result));
  b("humidityFigure", result.humidity_figure);
  b("dryBulbFigure", result.dry_bulb_figure);
}

void members(Bridge& b, ReplayOptions& options) {
  b("width", options.width);
  b("before", options.before);
}

void members(Bridge& b, YearOnYearOptions& options) {
  b("since", options.since);
  b("outdoors", options.outdoors);
}

void members(Bridge& b, ClassOutlook& entry) {
  b("id", entry.id);
  b("name", entry.name);
  b("outlook", entry.outlook);
}

void members(Bridge& b, YearOnYear& comparison) {
  members(b, static_cast<Contrast&>(comparison));
  b("earlier", comparison.earlier);
  b("later", comparison.later);
  b("warmerBy", comparison.warmer_by).nullable();
  b("dewPointBy", comparison.dew_point_by).nullable();
  b("weatherDiffered", comparison.weather_differed);
}

EMSCRIPTEN_BINDINGS(building) {
  expose<as_counted>("asCounted", "series", "spec");
  expose<explain>("explain", "room", "outdoors", "spec");
  expose<explanation_figure>("explanationFigure", "months", "period", "width", "units");
  expose<what_if>("whatIf", "series", "change", "spec");
  expose<replay>("replay", "series", "change", "spec", "options");
  expose<class_outlooks>("classOutlooks", "series", "spec");
  expose<year_on_year>("yearOnYear", "series", "options", "spec");
}

} // namespace wetbulb::wasm
