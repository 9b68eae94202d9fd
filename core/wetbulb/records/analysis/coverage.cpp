#include "wetbulb/records/analysis/coverage.hpp"

#include <algorithm>

namespace wetbulb::records {
namespace {

/// Whether exclusions cover all of `gap`, but for a `step` of the logger at its ends.
bool is_explained(Interval gap, double step, const Periods& excluded) {
  const std::vector<Interval>& periods = excluded.joined();
  auto period = std::partition_point(periods.begin(), periods.end(),
                                     [&](Interval each) { return each.high < gap.low; });
  if (period == periods.end() || period->low > gap.high) return false;
  double left = gap.span();
  for (; period != periods.end() && period->low <= gap.high; ++period)
    left -= gap.clamp(period->high) - gap.clamp(period->low) + 2 * step;
  return left <= 0;
}

} // namespace

Interval extent_of(const Record& record, Interval period) {
  Interval own{HUGE_VAL, -HUGE_VAL};
  for (const Track* track : {&record.dry_bulb, &record.relative_humidity}) {
    if (track->time.empty()) continue;
    own.include(track->start.front());
    own.include(track->end(track->time.size() - 1));
  }
  const Interval calendar = calendar_times();
  return {calendar.contains(period.low) ? period.low : own.low,
          calendar.contains(period.high) ? period.high + 1 : own.high};
}

void add_hours(Analysis& analysis, const Periods& excluded) {
  const Track& temperature = analysis.dry_bulb;
  const Track& humidity = analysis.relative_humidity;
  Statistics& statistics = analysis.statistics;
  double covered = 0;
  double reached = -HUGE_VAL;
  double last_reading = -HUGE_VAL;
  bool broke_off = false;
  analysis.period = {HUGE_VAL, -HUGE_VAL};
  for (std::size_t a = 0, b = 0; a < temperature.time.size() || b < humidity.time.size();) {
    const bool is_first = b == humidity.time.size() || (a < temperature.time.size() &&
                                                        temperature.start[a] <= humidity.start[b]);
    const Track& track = is_first ? temperature : humidity;
    const std::size_t i = is_first ? a++ : b++;
    if (broke_off && track.start[i] > reached) {
      ++statistics.gaps;
      if (!is_explained({reached, track.start[i]}, track.weight[i], excluded))
        statistics.gap_periods.push_back({last_reading, track.time[i]});
    }
    last_reading = std::max(last_reading, track.time[i]);
    covered += std::max(0.0, track.end(i) - std::max(reached, track.start[i]));
    if (track.end(i) >= reached) broke_off = track.gap_after[i];
    reached = std::max(reached, track.end(i));
    analysis.period.include(track.time[i]);
  }
  statistics.hours = covered / ms_per_hour;
  statistics.period = analysis.period;
}

} // namespace wetbulb::records
