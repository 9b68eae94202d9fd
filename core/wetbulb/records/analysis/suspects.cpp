#include "wetbulb/records/analysis/suspects.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/records/analysis/dropouts.hpp"

namespace wetbulb::records {
namespace {

constexpr double ms_per_year = 365.25 * ms_per_day;
constexpr double shortest_standstill = 2 * ms_per_day;
constexpr std::size_t fewest_still_rows = 12;

struct Cluster {
  Interval period;
  std::size_t rows = 0;
};

/// Clocks that lose their power start again on 1 January of 1970, 1980, 2000 or the like.
bool starts_like_a_reset(const Cluster& cluster) {
  const Date date = date_of(cluster.period.low);
  return date.year <= 2001 && date.month == 1 && date.day == 1;
}

std::vector<Interval> find_wrong_dates(const std::vector<double>& times) {
  std::vector<Cluster> clusters;
  for (const double time : times) {
    if (clusters.empty() || time - clusters.back().period.high > 2 * ms_per_year)
      clusters.push_back({{time, time}});
    clusters.back().period.high = time;
    ++clusters.back().rows;
  }
  const auto rank = [](const Cluster& cluster) {
    return std::pair(!starts_like_a_reset(cluster), cluster.rows);
  };
  const auto main =
      std::max_element(clusters.begin(), clusters.end(),
                       [&](const Cluster& a, const Cluster& b) { return rank(a) < rank(b); });
  std::vector<Interval> found;
  for (const Cluster& cluster : clusters) {
    const double apart =
        std::max(cluster.period.low - main->period.high, main->period.low - cluster.period.high);
    // Two real campaigns may well be a few years apart.
    if (apart > 10 * ms_per_year || (apart > 0 && 4 * cluster.rows < main->rows))
      found.push_back(cluster.period);
  }
  return found;
}

/// The RH goes first, since its failures are the plainer: 0 % is never air, while 0 °C may be.
std::vector<Interval> dropouts_of(const Series& rows) {
  std::vector<Interval> found =
      find_dropouts(rows.time, rows.relative_humidity, Quantity::relative_humidity);
  const Periods failed(found);
  std::vector<double> temperatures = rows.dry_bulb;
  for (std::size_t i = 0; i < rows.time.size(); ++i) {
    if (failed.contains(rows.time[i])) temperatures[i] = no_value;
  }
  for (const Interval period : find_dropouts(rows.time, temperatures, Quantity::dry_bulb))
    found.push_back(period);
  return found;
}

bool has_any(const std::vector<double>& values) {
  return std::any_of(values.begin(), values.end(), [](double value) { return !std::isnan(value); });
}

std::vector<Interval> find_standstills(const Series& rows) {
  const bool has_temperature = has_any(rows.dry_bulb);
  const bool has_humidity = has_any(rows.relative_humidity);
  const auto repeats = [&](std::size_t i) {
    return (!has_temperature || rows.dry_bulb[i] == rows.dry_bulb[i - 1]) &&
           (!has_humidity || rows.relative_humidity[i] == rows.relative_humidity[i - 1]) &&
           rows.time[i] - rows.time[i - 1] <= ms_per_day;
  };
  std::vector<Interval> found;
  for (std::size_t first = 0, end = 0; first < rows.time.size(); first = end) {
    for (end = first + 1; end < rows.time.size() && repeats(end);) ++end;
    const Interval period{rows.time[first], rows.time[end - 1]};
    if (end - first >= fewest_still_rows && period.span() >= shortest_standstill)
      found.push_back(period);
  }
  return found;
}

/// Whether on most other days it moves by more than the flicker of its last digit, as the air in a
/// sealed case does not.
bool moves_otherwise(const std::vector<double>& time, const std::vector<double>& values,
                     const Periods& still) {
  std::vector<double> daily_ranges;
  Interval range;
  double day_end = -HUGE_VAL;
  double last = no_value;
  double finest_change = HUGE_VAL;
  for (std::size_t i = 0; i < time.size(); ++i) {
    if (std::isnan(values[i]) || still.contains(time[i])) continue;
    if (time[i] >= day_end) {
      day_end = time[i] + ms_per_day;
      range = {values[i], values[i]};
      daily_ranges.push_back(0);
    }
    range.include(values[i]);
    daily_ranges.back() = range.span();
    if (values[i] != last) finest_change = std::fmin(finest_change, std::abs(values[i] - last));
    last = values[i];
  }
  return sampled_median(daily_ranges) > 2.5 * finest_change;
}

} // namespace

std::vector<Suspect> find_suspects(const Series& rows) {
  std::vector<Suspect> found;
  // The first kind that explains some rows is the only one.
  const auto add = [&](SuspectKind kind, const std::vector<Interval>& periods) {
    const Periods explained = periods_of(found);
    const Periods fresh(periods);
    for (const Interval period : fresh.joined()) {
      if (!explained.contains(period.low) || !explained.contains(period.high))
        found.push_back({kind, period.low, period.high});
    }
  };
  add(SuspectKind::clock, find_wrong_dates(rows.time));

  add(SuspectKind::dropout, dropouts_of(rows));

  const std::vector<Interval> standstills = find_standstills(rows);
  const Periods still(standstills);
  if (!standstills.empty() && (moves_otherwise(rows.time, rows.dry_bulb, still) ||
                               moves_otherwise(rows.time, rows.relative_humidity, still)))
    add(SuspectKind::stuck, standstills);

  std::vector<double> starts;
  starts.reserve(found.size());
  for (const Suspect& suspect : found) starts.push_back(suspect.from);
  std::vector<Suspect> sorted;
  sorted.reserve(found.size());
  for (const std::size_t index : rising_order(starts)) sorted.push_back(found[index]);
  return sorted;
}

Periods periods_of(const std::vector<Suspect>& suspects) {
  std::vector<Interval> periods;
  periods.reserve(suspects.size());
  for (const Suspect& suspect : suspects) periods.push_back({suspect.from, suspect.to});
  return Periods(periods);
}

Interval without_wrong_dates(Interval period, const std::vector<Suspect>& suspects,
                             std::span<const double> times) {
  std::vector<Suspect> misdated = suspects;
  std::erase_if(misdated, [](const Suspect& each) { return each.kind != SuspectKind::clock; });
  if (misdated.empty()) return period;
  const Periods wrong = periods_of(misdated);
  Interval rest{HUGE_VAL, -HUGE_VAL};
  for (const double time : times) {
    if (!wrong.contains(time)) rest.include(time);
  }
  if (rest.span() < 0) return period;
  return {wrong.contains(period.low) ? rest.low : period.low,
          wrong.contains(period.high) ? rest.high : period.high};
}

} // namespace wetbulb::records
