#include "wetbulb/plot/figures/time_graph.hpp"

#include <algorithm>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/plot/canvas/time_axis.hpp"
#include "wetbulb/records/analysis/periods.hpp"

namespace wetbulb::plot {
namespace {

constexpr Stroke limit_line{Ink::green, 0.8};
constexpr double beyond_any_value = 1e6;
/// In K or RH points, so that a steady room looks steady.
constexpr double least_span = 4;

FigureLayout with_limits(const TimeGraphLayout& layout) {
  const std::vector<double> sides = layout.band.closed_sides();
  Interval shown = layout.values;
  for (const double side : sides) shown.include(side);
  Interval range = padded(shown, layout.dimension == Dimension::plain ? 1 : least_span,
                          layout.dimension, layout.units);
  if (layout.dimension != Dimension::temperature && shown.low >= 0)
    range.low = std::max(range.low, 0.0);
  std::vector<LegendEntry> legend = layout.legend;
  if (!sides.empty())
    legend.insert(legend.begin(), {layout.units.say(layout.band.name), {Ink::green, 8}});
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

Path upright(Interval period) {
  return {{period.low, -beyond_any_value},
          {period.high, -beyond_any_value},
          {period.high, beyond_any_value},
          {period.low, beyond_any_value}};
}

/// Readings that follow one another, gathered by slots of time.
struct Stretch {
  Path means;
  Path lowest;
  Path highest;
};

/// A gap ends a stretch only where a whole slot is without readings.
std::vector<Stretch> gathered(const records::Track& track, double slot) {
  std::vector<Stretch> stretches;
  double previous = no_value;
  for (std::size_t first = 0, end = 0; first < track.time.size(); first = end) {
    const double index = std::floor(track.time[first] / slot);
    Interval range{HUGE_VAL, -HUGE_VAL};
    double sum = 0;
    for (; end < track.time.size() && std::floor(track.time[end] / slot) == index; ++end) {
      range.include(track.value[end]);
      sum += track.value[end];
    }
    const bool starts = first == 0 || (track.gap_after[first - 1] && index > previous + 1);
    const bool ends = end == track.time.size() ||
                      (track.gap_after[end - 1] && std::floor(track.time[end] / slot) > index + 1);
    if (starts) stretches.emplace_back();
    const auto add = [&](double time) {
      stretches.back().means.push_back({time, sum / static_cast<double>(end - first)});
      stretches.back().lowest.push_back({time, range.low});
      stretches.back().highest.push_back({time, range.high});
    };
    if (starts) add(index * slot);
    add((index + 0.5) * slot);
    if (ends) add((index + 1) * slot);
    previous = index;
  }
  return stretches;
}

} // namespace

bool shows_days(Interval period, const Canvas& canvas) {
  constexpr double least_pixels_for_a_day = 7;
  return period.span() / ms_per_day * least_pixels_for_a_day > canvas.width;
}

std::vector<double> LimitsBand::closed_sides() const {
  std::vector<double> sides;
  for (const double limit : {limits.low, limits.high}) {
    if (limit > whole.low && limit < whole.high) sides.push_back(limit);
  }
  return sides;
}

TimeGraph::TimeGraph(const TimeGraphLayout& layout)
    : Figure(with_limits(layout)), times_(time_axis(layout.period).range),
      values_(with_limits(layout).y.range), shows_days_(shows_days(layout.period, layout.canvas)) {
  const std::vector<double> sides = layout.band.closed_sides();
  if (sides.empty()) return;
  const auto [start, end] = times_;
  const auto [low, high] = layout.band.limits;
  area({{start, low}, {end, low}, {end, high}, {start, high}}, Ink::green, 0.12);
  for (const double side : sides) level(side, limit_line);
}

void TimeGraph::trace(const records::Track& track, const std::vector<double>& values,
                      const Stroke& stroke, double shift) {
  // Dashes would be lost in a line that turns at every pixel.
  const double pixels = stroke.dashes.empty() ? 1 : 3;
  line(thinned(track, values, pixels * times_.span() / box().width(), shift), stroke);
}

void TimeGraph::trend(const records::Track& track, const Stroke& stroke, bool with_range,
                      const std::string& name) {
  if (track.time.empty()) return;
  Point last{track.time.back(), track.value.back()};
  if (shows_days_) {
    // Lines that share a graph must be calmer, to be told apart.
    const double pixels = with_range ? 1 : 9;
    const double days = std::ceil(pixels * times_.span() / ms_per_day / box().width());
    for (Stretch& stretch : gathered(track, days * ms_per_day)) {
      stretch.lowest.insert(stretch.lowest.end(), stretch.highest.rbegin(), stretch.highest.rend());
      if (with_range) area(stretch.lowest, stroke.ink, 0.25);
      line(stretch.means, stroke);
      last.y = stretch.means.back().y;
    }
  } else {
    trace(track, track.value, stroke);
  }
  if (!name.empty()) name_end(last, {name, stroke.ink, true, true});
}

void TimeGraph::shade(Interval period) {
  const double start = times_.clamp(period.low);
  const double end = times_.clamp(period.high);
  if (start < end) area(upright({start, end}), Ink::muted);
}

void TimeGraph::flag(const std::vector<Interval>& periods, Ink ink) {
  const double reach = 2 * times_.span() / box().width();
  std::vector<Interval> widened;
  widened.reserve(periods.size());
  for (const Interval period : periods)
    widened.push_back({times_.clamp(period.low) - reach, times_.clamp(period.high) + reach});
  const records::Periods marks(widened);
  for (const Interval mark : marks.joined()) area(upright(mark), ink, 0.3);
}

void TimeGraph::moment(double time, const std::string& label) {
  if (!times_.contains(time)) return;
  line({{time, values_.low}, {time, values_.high}}, {Ink::text, 1, "3 3"});
  // Further down, where an earlier label has taken the top.
  for (int row = 0; !label.empty() && row < 5; ++row) {
    const Point at{time, values_.high - row * 16 * values_.span() / box().height()};
    const Label text{label, Ink::text, false, true};
    if (note(at, text, {1, 1}) || note(at, text, {-1, 1})) return;
  }
}

} // namespace wetbulb::plot
