#include "wetbulb/plot/figures/report.hpp"

#include "analysis.hpp"
#include "wetbulb/records/analysis/cased.hpp"
#include "wetbulb/records/analysis/export.hpp"
#include "wetbulb/records/series/append.hpp"

namespace wetbulb::wasm {

Names names(Bridge& /*tag*/, Sampling /*tag*/) { return sampling_names; }
Names names(Bridge& /*tag*/, Rule /*tag*/) { return rule_names; }

void members(Bridge& b, Offsets& offsets) {
  b("dryBulb", offsets.dry_bulb);
  b("relativeHumidity", offsets.relative_humidity);
}

void members(Bridge& b, Baseline& baseline) {
  b("dryBulb", baseline.dry_bulb);
  b("relativeHumidity", baseline.relative_humidity);
}

void members(Bridge& b, MouldModel& model) {
  b("sensitivity", model.sensitivity);
  b("decline", model.decline);
}

void members(Bridge& b, Breach& breach) {
  b("quantity", breach.quantity).as(R"("dryBulb" | "relativeHumidity")");
  b("rule", breach.rule);
  b("share", breach.share);
}

void members(Bridge& b, Excursion& excursion) {
  b("quantity", excursion.quantity).as(R"("dryBulb" | "relativeHumidity")");
  b("above", excursion.above);
  b("start", excursion.start);
  b("hours", excursion.hours);
  b("extreme", excursion.extreme);
}

void members(Bridge& b, TimeShares& shares) {
  b("broken", shares.broken);
  b("met", shares.met);
  b("undecided", shares.undecided);
  b("missing", shares.missing);
}

Names names(Bridge& /*tag*/, Hemisphere /*tag*/) { return hemisphere_names; }

void members(Bridge& b, Departures& departures) {
  b("tooDamp", departures.too_damp);
  b("tooDry", departures.too_dry);
  b("tooWarm", departures.too_warm);
  b("tooCold", departures.too_cold);
  b("tooFast", departures.too_fast);
}

void members(Bridge& b, MonthTally& month) {
  b("start", month.start);
  b("read", month.read);
  b("met", month.met);
  b("broken", month.broken);
  b("departures", month.departures);
}

void members(Bridge& b, TimedClimate& reading) {
  b("time", reading.time);
  number_or_nothing(b, "dryBulb", reading.dry_bulb);
  number_or_nothing(b, "relativeHumidity", reading.relative_humidity);
}

void members(Bridge& b, Finding& finding) {
  b("concern", finding.concern);
  b("headline", finding.headline);
  b("departure", finding.departure);
  b("trouble", finding.trouble);
  b("months", finding.months);
}

void members(Bridge& b, Month& month) {
  b("start", month.start);
  b("coverage", month.coverage);
  b("dryBulb", month.dry_bulb).as("[number, number] | [null, null]");
  b("meanDryBulb", month.mean_dry_bulb).nullable();
  b("relativeHumidity", month.relative_humidity).as("[number, number] | [null, null]");
  b("meanHumidity", month.mean_humidity).nullable();
  b("withinLimits", month.within_limits).nullable();
  b("compliance", month.compliance).nullable();
  b("shares", month.shares);
  b("hours", month.hours);
}

void members(Bridge& b, BaselineUsed& baseline) {
  b("dryBulb", baseline.dry_bulb).nullable();
  b("relativeHumidity", baseline.relative_humidity).nullable();
  b("isShortMean", baseline.is_short_mean);
}

void members(Bridge& b, MouldHistory& history) {
  b("germination", history.germination).nullable();
  b("index", history.index).nullable();
}

void members(Bridge& b, TimeFrame& frame) {
  b("times", frame.times);
  b("pixels", frame.pixels);
}

void members(Bridge& b, Appended& appended) {
  b("series", appended.series);
  b("added", appended.added);
  b("shared", appended.shared);
  b("disagreements", appended.disagreements);
  b("firstDisagreement", appended.first_disagreement).nullable();
  b("largestDifference", appended.largest_difference);
  b("interleaved", appended.interleaved);
}

void members(Bridge& b, RoomEvent& event) {
  b("time", event.time).required();
  b("label", event.label);
}

void members(Bridge& b, ReportSpec& spec) {
  site_members(b, spec.site);
  members(b, spec.options);
  b("period", spec.period);
  b("limits", spec.limits);
  b("sampling", spec.sampling);
  b("baseline", spec.baseline);
  b("exclusions", spec.exclusions);
  b("offsets", spec.offsets);
  b("mould", spec.mould);
  b("hemisphere", spec.hemisphere);
  b("clockShiftHours", spec.clock_shift_hours);
  b("visits", spec.visits);
  b("events", spec.events);
  b("holds", spec.holds);
  b("excursionsListed", spec.excursions_listed);
}

void members(Bridge& b, Summary& summary) {
  b("minimum", summary.minimum).nullable();
  b("mean", summary.mean).nullable();
  b("maximum", summary.maximum).nullable();
  b("meanSwing", summary.mean_swing).nullable();
  b("largestSwing", summary.largest_swing).nullable();
  b("largestSwingAt", summary.largest_swing_at).nullable();
  b("withinLimits", summary.within_limits).nullable();
  b("withinFluctuation", summary.within_fluctuation).nullable();
}

void members(Bridge& b, Exposure& exposure) {
  b("threshold", exposure.threshold);
  b("share", exposure.share);
  b("hours", exposure.hours);
  b("longestHours", exposure.longest_hours);
}

void members(Bridge& b, HistoricBand& band) {
  b("percentiles", band.percentiles);
  b("widened", band.widened);
}

Names names(Bridge& /*tag*/, Outcome /*tag*/) { return outcome_names; }

Names names(Bridge& /*tag*/, SuspectKind /*tag*/) { return suspect_kind_names; }

void members(Bridge& b, Suspect& suspect) {
  b("kind", suspect.kind);
  b("from", suspect.from);
  b("to", suspect.to);
}

void members(Bridge& b, HandCheck& check) {
  b("count", check.count);
  b("dryBulbDifference", check.difference.dry_bulb).nullable();
  b("humidityDifference", check.difference.relative_humidity).nullable();
  b("dryBulbScatter", check.scatter.dry_bulb).nullable();
  b("humidityScatter", check.scatter.relative_humidity).nullable();
  b("offsets", check.offsets);
}

void members(Bridge& b, Statistics& statistics) {
  b("readings", statistics.readings);
  b("period", statistics.period);
  b("hours", statistics.hours);
  b("gaps", statistics.gaps);
  b("dryBulb", statistics.dry_bulb);
  b("relativeHumidity", statistics.relative_humidity);
  b("dewPoint", statistics.dew_point);
  b("guideline", statistics.guideline);
  b("withinLimits", statistics.within_limits).nullable();
  b("lifetimeMultiplier", statistics.lifetime_multiplier).nullable();
  b("preservationIndex", statistics.preservation_index).nullable();
  b("exposures", statistics.exposures);
  b("historicBand", statistics.historic_band);
  b("warnings", statistics.warnings);
  b("shares", statistics.shares);
  b("brokenRules", statistics.broken_rules);
  b("outcome", statistics.outcome);
  b("departures", statistics.departures);
  b("finding", statistics.finding);
  b("suspects", statistics.suspects);
  b("gapPeriods", statistics.gap_periods);
  b("handCheck", statistics.hand_check);
  b("risks", statistics.risks);
  b("ratings", statistics.ratings);
  b("recordPeriod", statistics.record_period);
  b("coverage", statistics.coverage);
  b("compliance", statistics.compliance).nullable();
  b("judgedHours", statistics.judged_hours);
  b("unjudgedHoursOutside", statistics.unjudged_hours_outside);
  b("breaches", statistics.breaches);
  b("baseline", statistics.baseline);
  b("months", statistics.months);
  b("excursions", statistics.excursions);
  b("excursionCount", statistics.excursion_count);
  b("mould", statistics.mould);
}

void members(Bridge& b, records::Track& track) {
  b("time", track.time);
  b("value", track.value);
  b("gapAfter", track.gap_after);
}

void members(Bridge& b, Traces& traces) {
  b("period", traces.period);
  b("dryBulb", traces.dry_bulb);
  b("relativeHumidity", traces.relative_humidity);
  b("dewPoint", traces.dew_point);
  b("humiditySwings", traces.humidity_swings);
  b("seasonalHumidity", traces.seasonal_humidity);
  b("seasonalBand", traces.seasonal_band);
  b("mouldIndex", traces.mould_index);
  b("germination", traces.germination);
  b("climateTimes", traces.climate_times);
  b("suspects", traces.suspects);
  std::vector<double> flat;
  for (const Climate& climate : traces.climates)
    flat.insert(flat.end(), {climate.dry_bulb, climate.relative_humidity});
  /// Temperature and RH in turn, since an object for each would take seconds to cross.
  b("climates", flat);
  traces.climates.clear();
  for (std::size_t i = 0; i + 1 < flat.size(); i += 2)
    traces.climates.push_back({flat[i], flat[i + 1]});
}

void members(Bridge& b, Analysis& analysis) {
  members(b, analysis.statistics);
  /// For `drawReport`. Pass it back unchanged.
  b("traces", static_cast<Traces&>(analysis));
}

void members(Bridge& b, ReportFigures& report) {
  b("dryBulbFigure", report.dry_bulb_figure);
  b("humidityFigure", report.humidity_figure);
  b("dewPointFigure", report.dew_point_figure);
  b("swingFigure", report.swing_figure);
  b("chart", report.chart);
  b("mouldFigure", report.mould_figure);
  b("dayMap", report.day_map);
  b("frame", report.frame);
}

void members(Bridge& b, Report& report) {
  members(b, report.statistics);
  members(b, static_cast<ReportFigures&>(report));
}

void members(Bridge& b, Overlaid& sensor) {
  b("name", sensor.name);
  b("dryBulb", sensor.dry_bulb);
  b("relativeHumidity", sensor.relative_humidity);
  b("dewPoint", sensor.dew_point);
  b("suspects", sensor.suspects);
}

EMSCRIPTEN_BINDINGS(report) {
  expose<analyse>("analyse", "series", "spec");
  expose<draw_report>("drawReport", "traces", "spec", "width");
  expose<draw_overlay>("drawOverlay", "sensors", "spec", "width");
  expose<report>("report", "series", "spec", "width");
  expose<series_csv>("seriesCsv", "series", "spec", "withHeading");
  expose<append_series>("appendSeries", "first", "second", "units");
  expose<series_in_case>("seriesInCase", "series", "showcase", "start", "spec");
}

} // namespace wetbulb::wasm
