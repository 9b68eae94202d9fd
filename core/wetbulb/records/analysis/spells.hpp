#pragma once

#include "wetbulb/air/quantity.hpp"
#include "wetbulb/records/analysis/track.hpp"

namespace wetbulb {

/// An unbroken spell beyond one limit.
struct Excursion {
  Quantity quantity = Quantity::dry_bulb;
  bool above = false;
  /// The time of its first reading.
  double start = 0;
  double hours = 0;
  double extreme = 0;
};

namespace records {

/// In order of time. A dropout of an hour or so does not end one, and counts in its length.
std::vector<Excursion> spells_beyond(const Track& track, Quantity quantity, Interval limits);

} // namespace records
} // namespace wetbulb
