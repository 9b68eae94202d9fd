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
  /// When the time that it stands for begins.
  std::vector<double> start;

  [[nodiscard]] double end(std::size_t reading) const { return start[reading] + weight[reading]; }
  [[nodiscard]] double duration() const;
  /// The time-weighted mean of one number for each reading; NaN without readings.
  [[nodiscard]] double mean_of(std::span<const double> numbers) const;
  /// The share of the time, in %, for which `numbers` are within `range`. NaN is not judged.
  [[nodiscard]] double share_within(std::span<const double> numbers, Interval range) const;
  /// The indices from its first reading in `period` to after its last.
  [[nodiscard]] std::pair<std::size_t, std::size_t> readings_in(Interval period) const;
  /// The readings from `first` to before `end`.
  [[nodiscard]] Track part(std::size_t first, std::size_t end) const;
  void add(double at, double reading, Interval span, bool breaks_off);
};

/// A reading on a limit stays on it through a change of units.
constexpr bool is_within(double value, Interval range) {
  return value >= range.low - 1e-9 && value <= range.high + 1e-9;
}

/// The step at which readings at these sorted times usually come. A minute for a lone one.
double usual_step(std::span<const double> time);

/// The track of `values` at these sorted times.
Track make_track(std::span<const double> time, std::span<const double> values);

/// The same for a logger that writes only changes: each value holds until the next, and the last
/// until `until`, but none beyond 30 days. Steady spells are filled with readings, so that they can
/// be cut and judged.
Track make_held_track(std::span<const double> time, std::span<const double> values, double until);

/// Whether a track's gaps look like the steady spells of such a logger.
bool looks_held(const Track& track);

} // namespace wetbulb::records
