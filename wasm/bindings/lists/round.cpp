#include "shared.hpp"
#include "wetbulb/air/thermometers.hpp"
#include "wetbulb/conservation/visits.hpp"
#include "wetbulb/plot/figures/instrument_drawings.hpp"
#include "wetbulb/plot/figures/visits_figures.hpp"

namespace wetbulb::wasm {

void members(Bridge& b, ThermometerCorrections& corrections) {
  b("dryBulb", corrections.dry_bulb);
  b("wetBulb", corrections.wet_bulb);
}

void members(Bridge& b, OtherScale& other) {
  b("unit", other.unit).as(R"("C" | "F")");
  b("symbol", other.symbol);
  b("given", other.given);
}

void members(Bridge& b, LimitScale& scale) {
  b("quantity", scale.quantity);
  b("reading", scale.reading);
  b("limits", scale.limits);
  b("lowText", scale.low_text);
  b("highText", scale.high_text);
}

void members(Bridge& b, Meaning& meaning) {
  b("concern", meaning.concern);
  b("headline", meaning.headline);
  b("detail", meaning.detail);
  b("climate", meaning.climate);
  b("mould", meaning.mould);
  b("verdict", meaning.verdict);
  b("scale", meaning.scale);
}

void members(Bridge& b, GlanceSpec& spec) {
  members(b, spec.options);
  b("read", spec.read).required();
  b("corrections", spec.corrections);
  b("limits", spec.limits);
}

void members(Bridge& b, Glance& glance) {
  b("corrected", glance.corrected);
  b("air", glance.air);
  b("relativeHumidity", glance.relative_humidity);
  b("dewPoint", glance.dew_point);
  b("meaning", glance.meaning);
  b("error", glance.error);
  b("limitsError", glance.limits_error);
  b("remarks", glance.remarks);
  b("seaLevelRemark", glance.sea_level_remark);
  b("otherScale", glance.other_scale);
}

void members(Bridge& b, ClimateChange& change) {
  b("dryBulb", change.dry_bulb);
  b("relativeHumidity", change.relative_humidity);
  b("isFar", change.is_far);
}

void members(Bridge& b, InstrumentDrawing& drawing) {
  b("id", drawing.id).as(R"(Names["instruments"])");
  b("name", drawing.name);
  b("description", drawing.description);
  b("svg", drawing.svg);
}

void members(Bridge& b, Visit& visit) {
  members(b, static_cast<Climate&>(visit));
  b("time", visit.time);
  b("hygrometer", visit.hygrometer);
}

void members(Bridge& b, VisitsSpec& spec) {
  members(b, spec.canvas);
  b("visits", spec.visits).required();
  b("limits", spec.limits);
  display_members(b, spec.units);
}

void members(Bridge& b, VisitsFigures& figures) {
  b("dryBulb", figures.dry_bulb);
  b("relativeHumidity", figures.relative_humidity);
  b("hygrometerError", figures.hygrometer_error);
}

EMSCRIPTEN_BINDINGS(round) {
  expose<glance>("glance", "spec");
  expose<as_read>("asRead", "given", "corrections");
  expose<matching_correction>("matchingCorrection", "dryReads", "wetReads", "dryCorrection",
                              "units");
  expose<climate_change>("climateChange", "from", "to");
  if (!is_whole_core) return;
  expose<other_scale>("otherScale", "given", "options");
  expose<corrected>("corrected", "read", "corrections", "units");
  expose<instrument_drawings>("instrumentDrawings", "units");
  expose<visits_figures>("visitsFigures", "spec");
}

} // namespace wetbulb::wasm
