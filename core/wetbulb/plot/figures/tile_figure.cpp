#include "wetbulb/plot/figures/tile_figure.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/plot/canvas/svg.hpp"

namespace wetbulb {
namespace {

using plot::Ink;
using plot::Path;

constexpr plot::Box canvas{0, 0, 220, 52};
/// It leaves room at the right for the limits' numbers.
constexpr plot::Box graph{3, 8, 180, 44};

struct Week {
  std::vector<double> times;
  std::vector<double> values;
};

Week week_of(const TodaySpec& spec, const Today& today) {
  Week week;
  if (!today.latest) return week;
  for (const TimedClimate& reading : spec.loggers[today.logger].readings) {
    const double value =
        today.quantity == Quantity::dry_bulb ? reading.dry_bulb : reading.relative_humidity;
    if (!std::isfinite(value) || reading.time < spec.now - board_period) continue;
    week.times.push_back(reading.time);
    week.values.push_back(value);
  }
  return week;
}

/// The readings and the limits, and never so little that a sensor's flicker looks like a storm.
Interval scale_for(const Week& week, const Today& today) {
  Interval shown{HUGE_VAL, -HUGE_VAL};
  for (const double value : week.values) shown.include(value);
  const Interval limits = today.limits.value_or(Interval{-HUGE_VAL, HUGE_VAL});
  for (const double limit : {limits.low, limits.high}) {
    if (std::isfinite(limit)) shown.include(limit);
  }
  if (shown.span() < 0) shown = {0, 0};
  const double half = std::max(shown.span(), today.quantity == Quantity::dry_bulb ? 4.0 : 15.0) / 2;
  return {shown.middle() - half, shown.middle() + half};
}

class Painter {
public:
  Painter(const TodaySpec& spec, const Today& today)
      : spec_(spec), today_(today), week_(week_of(spec, today)), scale_(scale_for(week_, today)) {}

  std::string paint() {
    const QuantityInfo& quantity = info(today_.quantity);
    if (today_.limits) draw_limits(*today_.limits, quantity.dimension);
    draw_readings();
    return svg_.document(canvas.width(), canvas.height(),
                         spec_.units.say(words::today_figure{.quantity = quantity.name}), "");
  }

private:
  [[nodiscard]] double y_of(double value) const {
    return graph.bottom - graph.height() * (scale_.clamp(value) - scale_.low) / scale_.span();
  }

  void draw_limits(Interval limits, Dimension dimension) {
    if (!std::isfinite(limits.low) && !std::isfinite(limits.high)) return;
    const plot::Box band{graph.left, y_of(limits.high), graph.right, y_of(limits.low)};
    svg_.open_group("limits");
    svg_.fill(band, Ink::green, 0.18);
    // On a narrow band the two numbers move apart.
    const double apart = std::max(0.0, 11 - band.height()) / 2;
    for (const auto& [limit, y] :
         {std::pair(limits.high, band.top - apart), std::pair(limits.low, band.bottom + apart)}) {
      if (!std::isfinite(limit)) continue;
      svg_.text({graph.right + 4, y}, -1, spec_.units.show_round(limit, dimension),
                {10, Ink::muted});
    }
    svg_.close_group();
  }

  void draw_readings() {
    if (week_.times.empty()) return;
    const double end = std::max(spec_.now, week_.times.back());
    const double longest_step =
        std::min(ms_per_day, std::max(2 * ms_per_hour, 3 * records::usual_step(week_.times)));
    std::vector<Path> paths;
    for (std::size_t i = 0; i < week_.times.size(); ++i) {
      if (i == 0 || week_.times[i] - week_.times[i - 1] > longest_step) paths.emplace_back();
      paths.back().push_back({graph.right - graph.width() * (end - week_.times[i]) / board_period,
                              y_of(week_.values[i])});
    }
    const Ink ink = today_.freshness == Freshness::current ? Ink::accent : Ink::muted;
    svg_.open_group("readings");
    svg_.stroke(paths, {ink, 1.5});
    for (const Path& path : paths) {
      if (path.size() == 1 || &path == &paths.back())
        svg_.marker(path.back(), plot::Marker::dot, ink, 2.2);
    }
    svg_.close_group();
  }

  const TodaySpec& spec_;
  const Today& today_;
  Week week_;
  Interval scale_;
  plot::Svg svg_;
};

} // namespace

Result<Tile> board_tile(const TodaySpec& spec) {
  const auto today = room_today(spec);
  if (!today) return today.error();
  return Tile{*today, Painter(spec, *today).paint()};
}

} // namespace wetbulb
