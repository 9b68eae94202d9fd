#pragma once

#include <span>
#include <vector>

#include "wetbulb/numerics/root.hpp"

namespace wetbulb::records {

/// One quantity over time: sorted, without missing values, each reading weighted by the time
/// that it stands for.
struct Track {
  std::vector<double> time;
  std::vector<double> value;
  /// In ms: half way to each neighbour, or half the usual step into a gap or past an end.
  std::vector<double> weight;
  /// Whether the record breaks off after this reading.
  std::vector<bool> gap_after;

  [[nodiscard]] double duration() const;
  /// The time-weighted mean of one number for each reading; NaN without readings.
  [[nodiscard]] double mean_of(std::span<const double> numbers) const;
  /// The share of the time, in %, for which `numbers` are within `range`.
  [[nodiscard]] double share_within(std::span<const double> numbers, Interval range) const;
};

/// The track of `values` at these sorted times.
Track make_track(std::span<const double> time, std::span<const double> values);

/// For each reading, the largest less the smallest in the `window` (ms) that ends with it.
std::vector<double> moving_range(const Track& track, double window);

/// For each reading, its departure from the time-weighted mean of the `window` centred on it.
std::vector<double> departures(const Track& track, double window);

} // namespace wetbulb::records
