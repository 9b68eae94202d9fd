#pragma once

#include <span>
#include <vector>

#include "wetbulb/air/quantity.hpp"

namespace wetbulb::records {

/// Runs of one quantity's readings that jump away faster than air can, and jump back or reach an
/// end of the record. `time` is sorted.
std::vector<Interval> find_dropouts(std::span<const double> time, std::span<const double> values,
                                    Quantity quantity);

} // namespace wetbulb::records
