#include "wetbulb/plot/figures/day_map.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/plot/canvas/time_axis.hpp"

namespace wetbulb::plot {
namespace {

constexpr double height = 165;
/// In RH points: from here on a cell has the full colour.
constexpr double far_beyond = 5;

/// From far too dry to far too damp.
constexpr std::array<Stroke, 5> shades{{{Ink::amber, 0, "", 0.95},
                                        {Ink::amber, 0, "", 0.45},
                                        {Ink::green, 0, "", 0.16},
                                        {Ink::blue, 0, "", 0.45},
                                        {Ink::blue, 0, "", 0.95}}};

std::size_t shade_of(double excess) {
  if (std::abs(excess) < 1e-9) return 2;
  if (excess < 0) return excess < -far_beyond ? 0 : 1;
  return excess > far_beyond ? 4 : 3;
}

/// Hours run downwards, so the axis holds their negatives.
std::vector<Tick> hour_ticks(Interval /*range*/, double /*least_step*/, const Units& units) {
  std::vector<Tick> ticks;
  for (const double hour : {0.0, 6.0, 12.0, 18.0, 24.0})
    ticks.push_back({-hour, units.twelve_hours()
                                ? units.clock(hour * ms_per_hour)
                                : units.say(words::axis_hour{.hour = arg::number(hour, 0)})});
  return ticks;
}

/// For each time of day and each run of days, the reading that is furthest beyond the limits.
class Cells {
public:
  Cells(const records::Track& humidity, Interval limits, Interval period, double width)
      : start_(std::floor(period.low / ms_per_day) * ms_per_day),
        column_length_(std::ceil(1.5 * period.span() / ms_per_day / width) * ms_per_day),
        columns_(static_cast<std::size_t>((period.high - start_) / column_length_) + 1) {
    const double step = median_step(humidity.time);
    for (const std::size_t rows : {1U, 2U, 4U, 6U, 8U, 12U, 24U}) {
      if (ms_per_day / static_cast<double>(rows) >= 0.95 * step) rows_ = rows;
    }
    excess_.assign(rows_ * columns_, no_value);
    const auto [first, end] = humidity.readings_in(period);
    for (std::size_t i = first; i < end; ++i) {
      const double since = humidity.time[i] - start_;
      const auto row =
          static_cast<std::size_t>(std::fmod(since, ms_per_day) / ms_per_hour / hours());
      double& cell = excess_[row * columns_ + static_cast<std::size_t>(since / column_length_)];
      const double excess = humidity.value[i] - limits.clamp(humidity.value[i]);
      if (!(std::abs(cell) >= std::abs(excess))) cell = excess;
    }
  }

  [[nodiscard]] double hours() const { return 24 / static_cast<double>(rows_); }

  /// Along each row, one line for each run of cells of this shade.
  [[nodiscard]] std::vector<Path> runs_of(std::size_t shade, Interval period) const {
    std::vector<Path> runs;
    for (std::size_t row = 0; row < rows_; ++row) {
      const double level = -(static_cast<double>(row) + 0.5) * hours();
      bool is_open = false;
      for (std::size_t column = 0; column < columns_; ++column) {
        const double excess = excess_[row * columns_ + column];
        const bool matches = !std::isnan(excess) && shade_of(excess) == shade;
        const double time = start_ + static_cast<double>(column) * column_length_;
        if (matches && !is_open) runs.push_back({{period.clamp(time), level}, {}});
        if (matches) runs.back().back() = {period.clamp(time + column_length_), level};
        is_open = matches;
      }
    }
    return runs;
  }

private:
  double start_;
  double column_length_;
  std::size_t columns_;
  std::size_t rows_ = 1;
  std::vector<double> excess_;
};

std::vector<LegendEntry> legend_of(Interval limits, const Units& units) {
  const Argument low = arg::round_value(limits.low, Dimension::percent);
  const Argument high = arg::round_value(limits.high, Dimension::percent);
  std::vector<LegendEntry> legend;
  if (limits.low > 0)
    legend.push_back({units.say(words::map_under{.limit = low}), {Ink::amber, 0}, Marker::square});
  legend.push_back({units.say(words::map_between{.high = high, .low = low}), {Ink::green, 8}});
  if (limits.high < 100)
    legend.push_back({units.say(words::map_over{.limit = high}), {Ink::blue, 0}, Marker::square});
  return legend;
}

} // namespace

std::string draw_day_map(const records::Track& humidity, Interval limits, Interval period,
                         double width, const Units& units) {
  if (humidity.time.size() < 2 || period.span() < 3 * ms_per_day) return {};
  if (limits.low <= 0 && limits.high >= 100) {
    const double usual = std::round(std::clamp(sampled_median(humidity.value), 5.0, 95.0));
    limits = {usual - 5, usual + 5};
  }
  Figure figure({{width, height},
                 units,
                 {},
                 time_axis(period),
                 {words::map_title, Dimension::plain, {-24, 0}, hour_ticks},
                 legend_of(limits, units)});
  const Cells cells(humidity, {limits.low, limits.high < 100 ? limits.high : HUGE_VAL}, period,
                    width);
  for (std::size_t shade = 0; shade < shades.size(); ++shade) {
    Stroke stroke = shades[shade];
    stroke.width = figure.box().height() * cells.hours() / 24;
    figure.dashes(cells.runs_of(shade, period), stroke);
  }
  return figure.finish(words::map_title, words::map_description);
}

} // namespace wetbulb::plot
