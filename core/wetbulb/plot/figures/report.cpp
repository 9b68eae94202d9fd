#include "wetbulb/plot/figures/report.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/plot/canvas/time_axis.hpp"
#include "wetbulb/plot/chart/chart.hpp"
#include "wetbulb/plot/figures/time_graph.hpp"

namespace wetbulb {
namespace {

using namespace plot;
using records::Track;

constexpr double graph_height = 210;
constexpr Stroke main_line{Ink::accent, 1.1};

struct Trace {
  const Track& track;
  const std::vector<double>& values;
  Stroke stroke = main_line;
  /// For the legend, if it needs one.
  std::string name;
  double shift = 0;
};

/// Draws graphs over one period.
struct Graphs {
  const ReportSpec& spec;
  Canvas canvas;
  Interval period;
  TimeFrame frame;

  std::string draw(const Term& title, Dimension dimension, const std::vector<Trace>& traces,
                   const LimitsBand& band = {}) {
    const Units& units = spec.options.units;
    Interval values{HUGE_VAL, -HUGE_VAL};
    std::vector<LegendEntry> legend;
    for (const Trace& trace : traces) {
      if (!trace.name.empty() && !trace.values.empty())
        legend.push_back({trace.name, trace.stroke});
      for (const double value : trace.values) values.include(value);
    }
    if (values.span() < 0) return {};
    if (std::any_of(spec.exclusions.begin(), spec.exclusions.end(), [&](Interval part) {
          return part.low < period.high && part.high > period.low;
        }))
      legend.push_back({units.say(words::report_excluded), {Ink::muted, 8}});
    TimeGraph figure({canvas, units, period, title, dimension, values, band, legend});
    for (const Interval part : spec.exclusions) figure.shade(part);
    for (const Trace& trace : traces)
      figure.trace(trace.track, trace.values, trace.stroke, trace.shift);
    frame = {time_axis(period).range, {figure.box().left, figure.box().right}};
    return figure.finish(title,
                         words::report_description{.end = arg::time(period.high),
                                                   .highest = arg::value(values.high, dimension),
                                                   .lowest = arg::value(values.low, dimension),
                                                   .start = arg::time(period.low)});
  }
};

LimitsBand temperature_band(const Guideline& guideline) {
  return {guideline.name, guideline.dry_bulb, temperature_range};
}
LimitsBand humidity_band(const Guideline& guideline) {
  return {guideline.name, guideline.relative_humidity, {0, 100}};
}

/// A period that was asked for is shown whole, so that what the record lacks of it can be seen.
Interval shown_period(Interval asked, Interval readings) {
  const Interval calendar = calendar_times();
  return {calendar.contains(asked.low) ? std::min(asked.low, readings.low) : readings.low,
          calendar.contains(asked.high) ? std::max(asked.high, readings.high) : readings.high};
}

bool is_whole(const Track& track) {
  const auto finite = [](double value) { return std::isfinite(value); };
  return track.value.size() == track.time.size() && track.gap_after.size() == track.time.size() &&
         (track.time.empty() ||
          (track.gap_after.back() && calendar_times().contains(track.time.front()) &&
           calendar_times().contains(track.time.back()))) &&
         std::all_of(track.value.begin(), track.value.end(), finite);
}

/// Traces may have crossed to JavaScript and back.
bool is_intact(const Traces& traces) {
  const std::size_t humidities = traces.relative_humidity.time.size();
  return is_whole(traces.dry_bulb) && is_whole(traces.relative_humidity) &&
         is_whole(traces.dew_point) && is_whole(traces.mould_index) &&
         is_whole(traces.germination) && traces.humidity_swings.size() == humidities &&
         (traces.seasonal_humidity.empty() || traces.seasonal_humidity.size() == humidities) &&
         calendar_times().contains(traces.period.low) &&
         calendar_times().contains(traces.period.high) && traces.period.span() >= 0;
}

} // namespace

Result<ReportFigures> draw_report(const Traces& traces, const ReportSpec& spec, double width) {
  const Canvas canvas{width, graph_height};
  if (auto error = check_size(canvas)) return *error;
  const Units& units = spec.options.units;
  if (!is_intact(traces))
    return units.error(ErrorCode::conflict, "traces", words::report_wrong_traces);
  const auto chosen = spec.limits ? resolve_limits(*spec.limits, units) : Guideline{};
  if (!chosen) return chosen.error();
  const Guideline& guideline = *chosen;
  const Track& humidity = traces.relative_humidity;
  const Interval swing{0, guideline.humidity_swing.as_change ? guideline.humidity_swing.reach
                                                             : no_value};
  std::vector<Trace> humidities{{humidity, humidity.value}};
  if (!traces.seasonal_humidity.empty()) {
    const Stroke band{Ink::amber, 1.2, "2 2"};
    humidities.push_back({humidity, traces.seasonal_humidity, band,
                          units.say(words::report_historic_band), traces.seasonal_band.low});
    humidities.push_back({humidity, traces.seasonal_humidity, band, "", traces.seasonal_band.high});
  }
  Graphs graphs{spec, canvas, shown_period(spec.period, traces.period)};
  ReportFigures figures;
  figures.mould_figure = graphs.draw(words::mould_title, Dimension::plain,
                                     {{traces.germination,
                                       traces.germination.value,
                                       {Ink::amber, 1.6},
                                       units.say(words::mould_germination)},
                                      {traces.mould_index,
                                       traces.mould_index.value,
                                       {Ink::purple, 1.6, "5 2"},
                                       units.say(words::mould_index)}});
  figures.swing_figure =
      graphs.draw(words::report_swing, Dimension::percent, {{humidity, traces.humidity_swings}},
                  {guideline.name, swing, {0, 100}});
  figures.dew_point_figure = graphs.draw(words::report_dew_point, Dimension::temperature,
                                         {{traces.dew_point, traces.dew_point.value}});
  figures.dry_bulb_figure =
      graphs.draw(words::figure_temperature, Dimension::temperature,
                  {{traces.dry_bulb, traces.dry_bulb.value}}, temperature_band(guideline));
  figures.humidity_figure =
      graphs.draw(words::report_humidity, Dimension::percent, humidities, humidity_band(guideline));
  figures.frame = graphs.frame;
  if (traces.climates.empty()) return figures;

  ChartSpec chart_spec{.canvas = {width, std::round(std::clamp(0.7 * width, 320.0, 440.0))},
                       .site = spec.site,
                       .options = spec.options,
                       .lines = {Quantity::relative_humidity},
                       .cloud = traces.climates};
  chart_spec.options.saturation_over = Phase::water;
  if (spec.limits)
    chart_spec.zones = {
        {guideline.dry_bulb, guideline.relative_humidity, units.say(guideline.name)}};
  auto cloud = chart(chart_spec);
  if (!cloud) return cloud.error();
  figures.chart = std::move(*cloud);
  return figures;
}

Result<ReportFigures> draw_overlay(const std::vector<Overlaid>& sensors, const ReportSpec& spec,
                                   double width) {
  // Dashes tell them apart in grey.
  constexpr std::array<Stroke, most_overlaid> strokes{{main_line,
                                                       {Ink::amber, 1.1, "5 2"},
                                                       {Ink::purple, 1.1, "1.5 2"},
                                                       {Ink::text, 1.1, "8 2 2 2"},
                                                       {Ink::blue, 1.1, "3 3"}}};
  const Canvas canvas{width, 1.25 * graph_height};
  if (auto error = check_size(canvas)) return *error;
  const Units& units = spec.options.units;
  const auto guideline = spec.limits ? resolve_limits(*spec.limits, units) : Guideline{};
  if (!guideline) return guideline.error();
  if (sensors.size() > most_overlaid)
    return units.error(ErrorCode::too_large, "sensors",
                       words::report_too_many_overlaid{.most = most_overlaid});
  Interval period{HUGE_VAL, -HUGE_VAL};
  std::vector<Trace> temperatures;
  std::vector<Trace> humidities;
  for (const Overlaid& sensor : sensors) {
    for (const Track* track : {&sensor.dry_bulb, &sensor.relative_humidity}) {
      if (!is_whole(*track))
        return units.error(ErrorCode::conflict, "sensors", words::report_wrong_traces);
      if (!track->time.empty())
        period = {std::min(period.low, track->time.front()),
                  std::max(period.high, track->time.back())};
    }
    const Stroke& stroke = strokes[temperatures.size()];
    temperatures.push_back(
        {sensor.dry_bulb, sensor.dry_bulb.value, stroke, shortened(sensor.name, 30)});
    humidities.push_back({sensor.relative_humidity, sensor.relative_humidity.value, stroke,
                          shortened(sensor.name, 30)});
  }
  Graphs graphs{spec, canvas, shown_period(spec.period, period)};
  ReportFigures figures;
  figures.dry_bulb_figure = graphs.draw(words::figure_temperature, Dimension::temperature,
                                        temperatures, temperature_band(*guideline));
  figures.humidity_figure = graphs.draw(words::report_humidity, Dimension::percent, humidities,
                                        humidity_band(*guideline));
  figures.frame = graphs.frame;
  return figures;
}

Result<Report> report(const Series& series, const ReportSpec& spec, double width) {
  auto analysis = analyse(series, spec);
  if (!analysis) return analysis.error();
  auto figures = draw_report(*analysis, spec, width);
  if (!figures) return figures.error();
  return Report{std::move(*figures), std::move(analysis->statistics)};
}

} // namespace wetbulb
