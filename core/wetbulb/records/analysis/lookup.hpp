#pragma once

#include "wetbulb/records/analysis/track.hpp"

namespace wetbulb::records {

/// Reads a track at any times. It is quick where each time is a little after the last.
class Lookup {
public:
  explicit Lookup(const Track& track) : track_(track) {}

  /// The reading that stands for `time`, or NaN.
  double standing_at(double time);
  /// On a straight line between readings. NaN in a gap, but for the half step at its edges.
  double between_at(double time);

private:
  /// The index of the first reading at or after `time`.
  std::size_t seek(double time);

  const Track& track_;
  std::size_t next_ = 0;
};

} // namespace wetbulb::records
