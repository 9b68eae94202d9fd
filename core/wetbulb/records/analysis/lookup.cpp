#include "wetbulb/records/analysis/lookup.hpp"

#include <cmath>

#include "wetbulb/air/quantity.hpp"

namespace wetbulb::records {

std::size_t Lookup::seek(double time) {
  const std::vector<double>& times = track_.time;
  const auto is_first_after = [&](std::size_t i) {
    return i <= times.size() && (i == times.size() || times[i] >= time) &&
           (i == 0 || times[i - 1] < time);
  };
  if (!is_first_after(next_) && !is_first_after(++next_))
    next_ = track_.readings_in({time, HUGE_VAL}).first;
  return next_;
}

double Lookup::standing_at(double time) {
  const std::size_t after = seek(time);
  if (after < track_.time.size() && track_.start[after] <= time) return track_.value[after];
  return after > 0 && time < track_.end(after - 1) ? track_.value[after - 1] : no_value;
}

double Lookup::between_at(double time) {
  const std::size_t after = seek(time);
  if (after == 0 || after == track_.time.size() || track_.gap_after[after - 1])
    return standing_at(time);
  const double share =
      (time - track_.time[after - 1]) / (track_.time[after] - track_.time[after - 1]);
  return std::lerp(track_.value[after - 1], track_.value[after], share);
}

} // namespace wetbulb::records
