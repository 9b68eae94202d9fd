#pragma once

#include <vector>

#include "wetbulb/numerics/root.hpp"

namespace wetbulb::records {

/// Periods of time, joined where they overlap, so that thousands are quick to ask.
class Periods {
public:
  explicit Periods(const std::vector<Interval>& periods);

  [[nodiscard]] bool contains(double time) const;
  /// In order of time.
  [[nodiscard]] const std::vector<Interval>& joined() const { return joined_; }

private:
  std::vector<Interval> joined_;
};

} // namespace wetbulb::records
