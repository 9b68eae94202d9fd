#include "wetbulb/records/reader/sheet/row_order.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"

namespace wetbulb::records {

Repeats repeats_in(const std::vector<double>& times,
                   std::initializer_list<const std::vector<double>*> columns) {
  Repeats repeats{std::vector<bool>(times.size())};
  const std::vector<std::size_t> order = rising_order(times);
  for (std::size_t at = 1; at < order.size(); ++at) {
    const std::size_t row = order[at];
    const std::size_t before = order[at - 1];
    if (times[row] != times[before]) continue;
    repeats.is_copy[row] = std::all_of(columns.begin(), columns.end(), [&](const auto* column) {
      return column->empty() || !(std::abs((*column)[row] - (*column)[before]) > 0);
    });
    ++(repeats.is_copy[row] ? repeats.copies : repeats.conflicts);
  }
  return repeats;
}

bool is_only_unsorted(const std::vector<double>& times) {
  // A reset leaves its rows far from the others, or in among them at odd moments.
  constexpr double widest_gap = 35 * ms_per_day;
  const std::vector<std::size_t> order = rising_order(times);
  std::vector<double> sorted;
  sorted.reserve(order.size());
  for (const std::size_t row : order) sorted.push_back(times[row]);
  const double usual = median_step(sorted);
  std::size_t regular = 0;
  std::size_t seams = 0;
  std::size_t turns = 0;
  for (std::size_t at = 1; at < order.size(); ++at) {
    const double step = sorted[at] - sorted[at - 1];
    const bool is_seam = order[at] != order[at - 1] + 1;
    if (is_seam && step > std::max(widest_gap, 3 * usual)) return false;
    regular += step == usual ? 1U : 0U;
    seams += is_seam ? 1U : 0U;
    turns += times[at] < times[at - 1] ? 1U : 0U;
  }
  const bool is_by_time_of_day = std::fmod(median_step(times), ms_per_day) == 0;
  const bool is_in_pieces = seams <= 3 * turns && 4 * seams <= times.size();
  const bool is_shuffled = turns >= 3 && 5 * regular >= 4 * times.size();
  return is_by_time_of_day || is_in_pieces || is_shuffled;
}

} // namespace wetbulb::records
