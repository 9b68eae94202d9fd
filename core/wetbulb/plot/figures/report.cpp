#include "wetbulb/plot/figures/report.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/plot/canvas/time_axis.hpp"
#include "wetbulb/plot/chart/chart.hpp"
#include "wetbulb/plot/figures/day_map.hpp"
#include "wetbulb/plot/figures/record_graphs.hpp"

namespace wetbulb {
namespace {

using namespace plot;
using records::Track;

constexpr double main_height = 240;

/// A period that was asked for is shown whole, so that what the record lacks of it can be seen.
Interval shown_period(Interval asked, Interval readings) {
  const Interval calendar = calendar_times();
  return {calendar.contains(asked.low) ? asked.low : readings.low,
          calendar.contains(asked.high) ? asked.high : readings.high};
}

/// Traces may have crossed to JavaScript and back.
bool is_intact(const Traces& traces) {
  const std::size_t humidities = traces.relative_humidity.time.size();
  return is_whole(traces.dry_bulb) && is_whole(traces.relative_humidity) &&
         is_whole(traces.dew_point) && is_whole(traces.mould_index) &&
         is_whole(traces.germination) && traces.humidity_swings.size() == humidities &&
         (traces.seasonal_humidity.empty() || traces.seasonal_humidity.size() == humidities) &&
         std::all_of(traces.climate_times.begin(), traces.climate_times.end(),
                     [&](double time) { return calendar_times().contains(time); }) &&
         calendar_times().contains(traces.period.low) &&
         calendar_times().contains(traces.period.high) && traces.period.span() >= 0;
}

Track with_values(Track track, const std::vector<double>& values, double shift = 0) {
  track.value = values;
  for (double& value : track.value) value += shift;
  return track;
}

/// As `Track::part`, for a track that has only what is needed to draw it.
Track readings_between(const Track& track, std::size_t first, std::size_t end) {
  Track part;
  for (std::size_t i = first; i < end; ++i)
    part.add(track.time[i], track.value[i], {}, track.gap_after[i] || i + 1 == end);
  return part;
}

std::vector<RecordLine> historic_band(const Traces& traces, const Units& units) {
  if (traces.seasonal_humidity.empty()) return {};
  const auto edge = [&](double shift) {
    return RecordLine{with_values(traces.relative_humidity, traces.seasonal_humidity, shift),
                      {Ink::muted, 0.8, "2 2"},
                      units.say(words::report_historic_band)};
  };
  return {edge(traces.seasonal_band.low), edge(traces.seasonal_band.high)};
}

std::vector<ChartCloud> clouds_by_season(const Traces& traces, const ReportSpec& spec) {
  constexpr std::array inks{Ink::blue, Ink::green, Ink::amber, Ink::purple};
  constexpr std::array names{words::season_winter, words::season_spring, words::season_summer,
                             words::season_autumn};
  std::vector<ChartCloud> clouds(names.size());
  const records::Periods suspect = records::periods_of(traces.suspects);
  for (std::size_t i = 0; i < std::min(traces.climates.size(), traces.climate_times.size()); ++i) {
    const double time = traces.climate_times[i];
    const auto season = static_cast<std::size_t>(season_of(date_of(time).month, spec.hemisphere));
    if (!suspect.contains(time)) clouds[season].climates.push_back(traces.climates[i]);
  }
  for (std::size_t season = 0; season < clouds.size(); ++season) {
    clouds[season].ink = inks[season];
    clouds[season].label = spec.options.units.say(names[season]);
  }
  std::erase_if(clouds, [](const ChartCloud& cloud) { return cloud.climates.empty(); });
  return clouds;
}

Result<std::string> draw_scatter(const Traces& traces, const ReportSpec& spec,
                                 const Guideline& guideline, double width) {
  if (traces.climates.empty()) return std::string{};
  ChartSpec chart_spec{.canvas = {width, std::round(std::clamp(0.7 * width, 320.0, 440.0))},
                       .site = spec.site,
                       .options = spec.options,
                       .lines = {Quantity::relative_humidity},
                       .clouds = clouds_by_season(traces, spec)};
  if (chart_spec.clouds.empty()) chart_spec.cloud = traces.climates;
  chart_spec.options.saturation_over = Phase::water;
  if (spec.limits)
    chart_spec.zones = {
        {guideline.dry_bulb, guideline.relative_humidity, spec.options.units.say(guideline.name)}};
  return chart(chart_spec);
}

/// The three graphs that records have in common, each with its `lines`.
struct ClimateLines {
  std::vector<RecordLine> humidity;
  std::vector<RecordLine> temperature;
  std::vector<RecordLine> dew_point;
  std::vector<RecordLine> humidity_guides;
};

ReportFigures draw_climate(RecordGraphs& graphs, const ClimateLines& lines,
                           const Guideline& guideline) {
  const double lesser_height = lines.humidity.size() > 1 ? main_height : RecordGraph{}.height;
  ReportFigures figures;
  figures.dew_point_figure = graphs.draw({.title = words::report_dew_point,
                                          .dimension = Dimension::temperature,
                                          .lines = lines.dew_point,
                                          .height = lesser_height});
  figures.dry_bulb_figure = graphs.draw({.title = words::figure_temperature,
                                         .dimension = Dimension::temperature,
                                         .lines = lines.temperature,
                                         .band = temperature_band(guideline),
                                         .by_hand = &Climate::dry_bulb,
                                         .height = lesser_height});
  figures.humidity_figure = graphs.draw({.title = words::report_humidity,
                                         .dimension = Dimension::percent,
                                         .lines = lines.humidity,
                                         .band = humidity_band(guideline),
                                         .guides = lines.humidity_guides,
                                         .by_hand = &Climate::relative_humidity,
                                         .names_events = true,
                                         .height = main_height});
  figures.frame = {time_axis(graphs.period).range, graphs.pixels};
  return figures;
}

} // namespace

Result<ReportFigures> draw_report(const Traces& traces, const ReportSpec& spec, double width) {
  if (auto error = check_size({width, main_height})) return *error;
  const Units& units = spec.options.units;
  const Track& either = traces.dry_bulb.time.empty() ? traces.relative_humidity : traces.dry_bulb;
  const Interval period = shown_period(
      spec.period, records::without_wrong_dates(traces.period, traces.suspects, either.time));
  if (!is_intact(traces) || period.span() < 0)
    return units.error(ErrorCode::conflict, "traces", words::report_wrong_traces);
  const auto guideline = spec.limits ? resolve_limits(*spec.limits, units) : Guideline{};
  if (!guideline) return guideline.error();

  RecordGraphs graphs{spec, width, period, traces.suspects};
  const auto tame = [&](const Track& track) { return without_wild(track, traces.suspects); };
  const SharedTrack humidity = tame(traces.relative_humidity);
  ReportFigures figures = draw_climate(graphs,
                                       {{{humidity}},
                                        {{tame(traces.dry_bulb)}},
                                        {{tame(traces.dew_point)}},
                                        historic_band(traces, units)},
                                       *guideline);
  figures.day_map = draw_day_map(*humidity, guideline->relative_humidity, period, width, units);
  figures.mould_figure = graphs.draw(
      {.title = words::mould_title,
       .lines = {{traces.germination, {Ink::amber, 1.6}, units.say(words::mould_germination)},
                 {traces.mould_index, {Ink::purple, 1.6}, units.say(words::mould_index)}}});
  const Fluctuation& swing = guideline->humidity_swing;
  const SharedTrack swings = with_values(traces.relative_humidity, traces.humidity_swings);
  figures.swing_figure = graphs.draw(
      {.title = words::report_swing,
       .dimension = Dimension::percent,
       .lines = {{without_wild(*swings, traces.suspects, ms_per_day)}},
       .band = {guideline->name, {0, swing.as_change ? swing.reach : no_value}, {0, 100}}});
  auto scatter = draw_scatter(traces, spec, *guideline, width);
  if (!scatter) return scatter.error();
  figures.chart = std::move(*scatter);
  return figures;
}

Result<ReportFigures> draw_overlay(const std::vector<Overlaid>& sensors, const ReportSpec& spec,
                                   double width) {
  constexpr std::array<Stroke, most_overlaid> strokes{{{Ink::accent, 2.2},
                                                       {Ink::amber, 1.3},
                                                       {Ink::purple, 1.3},
                                                       {Ink::text, 1.3},
                                                       {Ink::blue, 1.3}}};
  if (auto error = check_size({width, main_height})) return *error;
  const Units& units = spec.options.units;
  const auto guideline = spec.limits ? resolve_limits(*spec.limits, units) : Guideline{};
  if (!guideline) return guideline.error();
  if (sensors.size() > most_overlaid)
    return units.error(ErrorCode::too_large, "sensors",
                       words::report_too_many_overlaid{.most = most_overlaid});
  Interval readings{HUGE_VAL, -HUGE_VAL};
  ClimateLines lines;
  for (const Overlaid& sensor : sensors) {
    if (!is_whole(sensor.dry_bulb) || !is_whole(sensor.relative_humidity) ||
        !is_whole(sensor.dew_point))
      return units.error(ErrorCode::conflict, "sensors", words::report_wrong_traces);
    const Stroke& stroke = strokes[lines.humidity.size()];
    const auto line_of = [&](const Track& whole) {
      Track track = without_wild(whole, sensor.suspects);
      const auto [first, end] = track.readings_in(spec.period);
      if (first < end) {
        readings.include(track.time[first]);
        readings.include(track.time[end - 1]);
      }
      return RecordLine{readings_between(track, first, end), stroke, shortened(sensor.name, 30)};
    };
    lines.humidity.push_back(line_of(sensor.relative_humidity));
    lines.temperature.push_back(line_of(sensor.dry_bulb));
    lines.dew_point.push_back(line_of(sensor.dew_point));
  }
  if (readings.span() < 0) return ReportFigures{};
  RecordGraphs graphs{spec, width, shown_period(spec.period, readings)};
  return draw_climate(graphs, lines, *guideline);
}

Result<Report> report(const Series& series, const ReportSpec& spec, double width) {
  auto analysis = analyse(series, spec);
  if (!analysis) return analysis.error();
  auto figures = draw_report(*analysis, spec, width);
  if (!figures) return figures.error();
  return Report{std::move(*figures), std::move(analysis->statistics)};
}

} // namespace wetbulb
