#include "wetbulb/records/series/append.hpp"

#include <algorithm>

#include "wetbulb/numerics/ranking.hpp"

namespace wetbulb {
namespace {

using records::difference;
using records::is_rounding;

void add_row(Series& into, const Series& from, std::size_t row, bool with_pressure) {
  into.time.push_back(from.time[row]);
  into.dry_bulb.push_back(from.dry_bulb[row]);
  into.relative_humidity.push_back(from.relative_humidity[row]);
  if (with_pressure) into.pressure.push_back(from.pressure.empty() ? no_value : from.pressure[row]);
}

/// Compares the last row of `result` with the second's `row`, and fills its blanks from that.
void share_row(Appended& result, const Series& second, std::size_t row) {
  Series& series = result.series;
  const Climate apart = difference(series, series.time.size() - 1, second, row);
  if (std::isnan(series.dry_bulb.back())) series.dry_bulb.back() = second.dry_bulb[row];
  if (std::isnan(series.relative_humidity.back()))
    series.relative_humidity.back() = second.relative_humidity[row];
  ++result.shared;
  if (is_rounding(apart)) return;
  if (result.disagreements++ == 0) result.first_disagreement = series.time.back();
  Climate& largest = result.largest_difference;
  largest = {std::max(largest.dry_bulb, apart.dry_bulb),
             std::max(largest.relative_humidity, apart.relative_humidity)};
}

} // namespace

Climate records::difference(const Series& first, std::size_t a, const Series& second,
                            std::size_t b) {
  return {std::fmax(0, std::abs(first.dry_bulb[a] - second.dry_bulb[b])),
          std::fmax(0, std::abs(first.relative_humidity[a] - second.relative_humidity[b]))};
}

Result<Appended> append_series(const Series& first, const Series& second, const Units& units) {
  for (const Series* series : {&first, &second}) {
    if (auto error = check(*series, units)) return *error;
  }
  const std::vector<std::size_t> ours = rising_order(first.time);
  const std::vector<std::size_t> theirs = rising_order(second.time);
  const bool with_pressure = !first.pressure.empty() || !second.pressure.empty();
  const double close = 3 * median_step(first.time);
  Appended result{{first.name}};
  for (std::size_t a = 0, b = 0; a < ours.size() || b < theirs.size();) {
    const double our_time = a < ours.size() ? first.time[ours[a]] : HUGE_VAL;
    const double their_time = b < theirs.size() ? second.time[theirs[b]] : HUGE_VAL;
    if (their_time < our_time) {
      result.interleaved += a > 0 && their_time > first.time[ours[a - 1]] &&
                                    our_time - first.time[ours[a - 1]] <= close
                                ? 1U
                                : 0U;
      add_row(result.series, second, theirs[b++], with_pressure);
      ++result.added;
      continue;
    }
    add_row(result.series, first, ours[a++], with_pressure);
    // When summer time ends an hour comes twice, and the second download may hold only its repeat.
    const bool next_fits_better = their_time == our_time && a < ours.size() &&
                                  first.time[ours[a]] == our_time &&
                                  !is_rounding(difference(first, ours[a - 1], second, theirs[b])) &&
                                  is_rounding(difference(first, ours[a], second, theirs[b]));
    if (their_time == our_time && !next_fits_better) share_row(result, second, theirs[b++]);
  }
  return result;
}

} // namespace wetbulb
