#include "wetbulb/plot/canvas/time_axis.hpp"

#include <cmath>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/text.hpp"

namespace wetbulb::plot {
namespace {

Message day_label(const Date& date, const Units& units) {
  const Argument day = arg::number(date.day, 0);
  if (units.date_style() == DateStyle::month_first)
    return words::axis_month_first{.day = day, .month = month_name(date.month)};
  return words::axis_day{.day = day, .month = month_name(date.month)};
}

std::vector<Tick> month_ticks(Interval range, double least_months, const Units& units) {
  int step = 12 * static_cast<int>(round_step(std::max(1.0, least_months / 12)));
  for (const int months : {6, 3, 2, 1}) step = months >= least_months ? months : step;
  std::vector<Tick> ticks;
  const int last = 12 * date_of(range.high).year + 11;
  for (int month = 12 * date_of(range.low).year / step * step; month <= last; month += step) {
    const double time = start_of({month / 12, month % 12 + 1, 1});
    if (range.contains(time))
      ticks.push_back({time, month % 12 == 0 ? fixed(date_of(time).year, 0)
                                             : units.say(month_name(month % 12 + 1))});
  }
  return ticks;
}

std::vector<Tick> time_ticks(Interval range, double least_step, const Units& units) {
  for (const double hours :
       {1 / 60.0, 1 / 12.0, 0.25, 0.5, 1.0, 2.0, 3.0, 6.0, 12.0, 24.0, 48.0, 96.0, 168.0, 336.0}) {
    const double step = std::round(hours * ms_per_hour);
    if (step < least_step) continue;
    std::vector<Tick> ticks;
    for (int i = 0; (std::ceil(range.low / step) + i) * step <= range.high; ++i) {
      const double time = (std::ceil(range.low / step) + i) * step;
      const Date date = date_of(time);
      ticks.push_back(
          {time, time == start_of(date) ? units.say(day_label(date, units)) : units.clock(time)});
    }
    return ticks;
  }
  return month_ticks(range, least_step / (30 * ms_per_day), units);
}

} // namespace

Axis time_axis(Interval period) {
  const double margin = period.span() < 600e3 ? 300e3 : 0;
  return {{}, Dimension::plain, {period.low - margin, period.high + margin}, time_ticks};
}

} // namespace wetbulb::plot
