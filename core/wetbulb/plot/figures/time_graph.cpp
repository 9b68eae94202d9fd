#include "wetbulb/plot/figures/time_graph.hpp"

#include <algorithm>

#include "wetbulb/plot/canvas/time_axis.hpp"

namespace wetbulb::plot {
namespace {

constexpr Stroke limit_line{Ink::green, 1.2, "6 3"};
/// In K or RH points, so that a steady room looks steady.
constexpr double least_span = 4;

FigureLayout with_limits(const TimeGraphLayout& layout) {
  const std::vector<double> sides = layout.band.closed_sides();
  Interval shown = layout.values;
  for (const double side : sides) shown.include(side);
  Interval range = padded(shown, least_span, layout.dimension, layout.units);
  if (layout.dimension != Dimension::temperature && shown.low >= 0)
    range.low = std::max(range.low, 0.0);
  std::vector<LegendEntry> legend = layout.legend;
  if (!sides.empty())
    legend.insert(legend.begin(), {layout.units.say(layout.band.name), limit_line});
  return {layout.canvas,
          layout.units,
          {},
          time_axis(layout.period),
          {layout.title, layout.dimension, range},
          legend};
}

/// The first, lowest, highest and last reading in each `slot` of time, so that spikes survive.
/// A gap becomes NaN, and a reading alone between gaps a short dash.
Path thinned(const records::Track& track, const std::vector<double>& values, double slot,
             double shift) {
  Path path;
  for (std::size_t first = 0, last = 0; first < values.size(); first = ++last) {
    std::array<std::size_t, 2> extremes{first, first};
    while (!track.gap_after[last] && track.time[last + 1] < track.time[first] + slot) {
      ++last;
      if (values[last] < values[extremes[0]]) extremes[0] = last;
      if (values[last] > values[extremes[1]]) extremes[1] = last;
    }
    const bool alone = track.gap_after[last] && (first == 0 || track.gap_after[first - 1]);
    if (alone) path.push_back({track.time[first] - slot, values[first] + shift});
    std::size_t previous = values.size();
    for (const std::size_t i :
         {first, std::min(extremes[0], extremes[1]), std::max(extremes[0], extremes[1]), last}) {
      if (i != previous) path.push_back({track.time[i], values[i] + shift});
      previous = i;
    }
    if (alone) path.push_back({track.time[last] + slot, values[last] + shift});
    if (track.gap_after[last]) path.push_back({no_value, no_value});
  }
  return path;
}

} // namespace

std::vector<double> LimitsBand::closed_sides() const {
  std::vector<double> sides;
  for (const double limit : {limits.low, limits.high}) {
    if (limit > whole.low && limit < whole.high) sides.push_back(limit);
  }
  return sides;
}

TimeGraph::TimeGraph(const TimeGraphLayout& layout)
    : Figure(with_limits(layout)), times_(time_axis(layout.period).range) {
  const std::vector<double> sides = layout.band.closed_sides();
  if (sides.empty()) return;
  const auto [start, end] = times_;
  const auto [low, high] = layout.band.limits;
  area({{start, low}, {end, low}, {end, high}, {start, high}}, Ink::green);
  for (const double side : sides) level(side, limit_line);
}

void TimeGraph::trace(const records::Track& track, const std::vector<double>& values,
                      const Stroke& stroke, double shift) {
  // Dashes would be lost in a line that turns at every pixel.
  const double pixels = stroke.dashes.empty() ? 1 : 3;
  line(thinned(track, values, pixels * times_.span() / box().width(), shift), stroke);
}

void TimeGraph::shade(Interval period) {
  constexpr double beyond = 1e3;
  const double start = times_.clamp(period.low);
  const double end = times_.clamp(period.high);
  if (start < end)
    area({{start, -beyond}, {end, -beyond}, {end, beyond}, {start, beyond}}, Ink::muted);
}

} // namespace wetbulb::plot
