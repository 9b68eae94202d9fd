#include "wetbulb/plot/figures/visits_figures.hpp"

#include <algorithm>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/plot/figures/time_graph.hpp"

namespace wetbulb {
namespace {

using namespace plot;

/// Dots, joined only faintly: nobody knows what the room did between two visits.
std::string draw(TimeGraphLayout layout, const Path& readings) {
  if (readings.empty()) return {};
  Interval values{HUGE_VAL, -HUGE_VAL};
  for (const Point reading : readings) values.include(reading.y);
  layout.values = values;
  const bool is_error = layout.title.id == words::visits_hygrometer_error.id;
  if (is_error) layout.values = {std::min(values.low, -1.0), std::max(values.high, 1.0)};
  TimeGraph graph(layout);
  if (is_error) graph.level(0, {Ink::muted});
  graph.line(readings, {Ink::accent, 1, "2 3"});
  for (const Point reading : readings) {
    const bool outside = reading.y < layout.band.limits.low || reading.y > layout.band.limits.high;
    graph.mark(reading, outside ? Marker::square : Marker::dot, outside ? Ink::amber : Ink::accent);
  }
  return graph.finish(
      layout.title, words::report_description{.end = arg::time(readings.back().x),
                                              .highest = arg::value(values.high, layout.dimension),
                                              .lowest = arg::value(values.low, layout.dimension),
                                              .start = arg::time(readings.front().x)});
}

} // namespace

Result<VisitsFigures> visits_figures(const VisitsSpec& spec) {
  if (auto error = check_size(spec.canvas)) return *error;
  const Units& units = spec.units;
  const auto guideline = spec.limits ? resolve_limits(*spec.limits, units) : Guideline{};
  if (!guideline) return guideline.error();
  std::vector<double> times;
  for (const Visit& visit : spec.visits) {
    const Interval humidities{0, 200};
    if (!calendar_times().contains(visit.time) || !temperature_range.contains(visit.dry_bulb) ||
        !humidities.contains(visit.relative_humidity) ||
        !humidities.contains(visit.hygrometer.value_or(0)))
      return units.error(ErrorCode::out_of_range, "visits",
                         words::report_row_out_of_range{.index = times.size()});
    times.push_back(visit.time);
  }
  if (times.empty()) return VisitsFigures{};

  Path temperatures;
  Path humidities;
  Path errors;
  for (const std::size_t index : rising_order(times)) {
    const Visit& visit = spec.visits[index];
    temperatures.push_back({visit.time, visit.dry_bulb});
    humidities.push_back({visit.time, visit.relative_humidity});
    if (visit.hygrometer)
      errors.push_back({visit.time, *visit.hygrometer - visit.relative_humidity});
  }
  // Keeps the first and the last dot off the frame.
  const double margin =
      std::max(0.04 * (temperatures.back().x - temperatures.front().x), ms_per_hour);
  const Interval period{calendar_times().clamp(temperatures.front().x - margin),
                        calendar_times().clamp(temperatures.back().x + margin)};
  const auto layout = [&](const Term& title, Dimension dimension, const LimitsBand& band) {
    return TimeGraphLayout{spec.canvas, units, period, title, dimension, {}, band};
  };
  return VisitsFigures{
      draw(layout(words::figure_temperature, Dimension::temperature,
                  {guideline->name, guideline->dry_bulb, temperature_range}),
           temperatures),
      draw(layout(words::report_humidity, Dimension::percent,
                  {guideline->name, guideline->relative_humidity, {0, 100}}),
           humidities),
      draw(layout(words::visits_hygrometer_error, Dimension::percent, {}), errors)};
}

} // namespace wetbulb
