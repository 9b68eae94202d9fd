#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wetbulb/air/model.hpp"

namespace wetbulb {

/// In %. Sensors overshoot 100 % in wet air; anything beyond this is a mark for a missing value.
inline constexpr Interval logged_humidity{0, 110};

/// One sensor's readings in file order. A missing value is NaN.
struct Series {
  std::string name;
  /// The file's wall clock in ms, as if UTC.
  std::vector<double> time;
  std::vector<double> dry_bulb;
  /// Up to 110 % is kept as read.
  std::vector<double> relative_humidity;
  /// On the spot, in Pa. Empty where the file has none.
  std::vector<double> pressure;
};

/// Whether a series' columns are of one length and its times are usable.
std::optional<Error> check(const Series& series, const Units& units = {});

} // namespace wetbulb
