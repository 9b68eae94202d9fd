#pragma once

#include "wetbulb/records/analysis/statistics.hpp"

namespace wetbulb::records {

/// One quantity in the period, with what the guideline made of it.
struct Judged {
  const Track& track;
  /// Whether the sensor has this quantity at any time.
  bool exists = false;
  Rules rules;
  Marks marks;
  Marks proven;
  std::vector<bool> is_high;
};

/// What needs both quantities held against the guideline, over some time.
struct Shares {
  /// In ms: the time that has every quantity which exists.
  double covered = 0;
  double within_limits = no_value;
  Tally tally;
  /// In ms: the time beyond the limits that the tally leaves out.
  double outside_unjudged = 0;
};

Shares shares_of(const Judged& temperature, const Judged& humidity, Interval period);

/// Each calendar month that `readings` touches. `extent` is the time that could have been covered.
std::vector<Month> months_of(const Judged& temperature, const Judged& humidity, Interval extent,
                             Interval readings);

} // namespace wetbulb::records
