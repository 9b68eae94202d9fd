#include "wetbulb/records/analysis/periods.hpp"

#include <algorithm>

#include "wetbulb/numerics/ranking.hpp"

namespace wetbulb::records {

Periods::Periods(const std::vector<Interval>& periods) {
  std::vector<double> starts;
  starts.reserve(periods.size());
  for (const Interval period : periods) starts.push_back(period.low);
  for (const std::size_t index : rising_order(starts)) {
    if (joined_.empty() || periods[index].low > joined_.back().high)
      joined_.push_back(periods[index]);
    else
      joined_.back().include(periods[index].high);
  }
}

bool Periods::contains(double time) const {
  const auto next = std::partition_point(joined_.begin(), joined_.end(),
                                         [&](Interval period) { return period.high < time; });
  return next != joined_.end() && next->contains(time);
}

} // namespace wetbulb::records
