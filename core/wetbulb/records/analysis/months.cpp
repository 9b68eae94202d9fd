#include "wetbulb/records/analysis/months.hpp"

#include <algorithm>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/records/analysis/time_shares.hpp"

namespace wetbulb::records {
namespace {

void describe(const Track& track, Interval period, Interval& range, double& mean) {
  const auto [first, end] = track.readings_in(period);
  if (first == end) return;
  const Track part = track.part(first, end);
  const auto [lowest, highest] = std::minmax_element(part.value.begin(), part.value.end());
  range = {*lowest, *highest};
  mean = part.mean_of(part.value);
}

} // namespace

Shares shares_of(const Judged& temperature, const Judged& humidity, Interval period) {
  Shares shares;
  // A sensor of one quantity is its own partner.
  const Judged& first = temperature.exists ? temperature : humidity;
  const Judged& second = humidity.exists ? humidity : temperature;
  const bool has_both = temperature.exists && humidity.exists;
  const bool can_judge =
      !first.marks.empty() &&
      (has_both || !(temperature.exists ? humidity : temperature).rules.ask_anything());
  const Interval first_limits = first.rules.open_limits();
  const Interval second_limits = second.rules.open_limits();
  double within = 0;
  for_each_overlap(
      first.track, second.track,
      [&](const Overlap& both) {
        const double duration = both.span.span();
        shares.covered += duration;
        if (!can_judge) return;
        const bool is_inside = is_within(first.track.value[both.first], first_limits) &&
                               is_within(second.track.value[both.second], second_limits);
        const bool was_judged =
            shares.tally.add(duration, temperature.exists ? first.marks[both.first] : 0,
                             humidity.exists ? second.marks[both.second] : 0);
        if (is_inside)
          within += duration;
        else if (!was_judged)
          shares.outside_unjudged += duration;
      },
      period);
  if (can_judge && has_both && shares.covered > 0)
    shares.within_limits = 100 * (within / shares.covered);
  return shares;
}

std::vector<Month> months_of(const Judged& temperature, const Judged& humidity, Interval extent,
                             Interval readings) {
  std::vector<Month> months;
  const Date first = date_of(readings.low);
  for (int index = 12 * first.year + first.month - 1;; ++index) {
    const Interval whole{start_of({index / 12, index % 12 + 1, 1}),
                         start_of({(index + 1) / 12, (index + 1) % 12 + 1, 1})};
    if (!(whole.low <= readings.high)) return months;
    const Interval period{whole.low, std::isnan(whole.high) ? HUGE_VAL : whole.high - 1};
    const Shares shares = shares_of(temperature, humidity, period);
    const double length = std::fmin(whole.high, extent.high) - std::max(whole.low, extent.low);
    Month& month = months.emplace_back(
        Month{whole.low, length > 0 ? std::min(100.0, 100 * shares.covered / length) : 100});
    describe(temperature.track, period, month.dry_bulb, month.mean_dry_bulb);
    describe(humidity.track, period, month.relative_humidity, month.mean_humidity);
    month.within_limits = shares.within_limits;
    month.compliance = shares.tally.compliance();
    const Division division =
        divide_time(temperature, humidity,
                    {std::max(whole.low, extent.low), std::fmin(whole.high, extent.high)});
    month.shares = division.shares;
    const double hours_in_a_point = std::max(length, 0.0) / ms_per_hour / 100;
    const auto [broken, met, undecided, missing] = division.shares;
    month.hours = {whole.low, hours_in_a_point * (broken + met + undecided), hours_in_a_point * met,
                   hours_in_a_point * broken};
    month.hours.departures.add(division.departures, hours_in_a_point);
  }
}

} // namespace wetbulb::records
