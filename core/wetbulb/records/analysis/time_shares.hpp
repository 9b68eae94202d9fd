#pragma once

#include "wetbulb/records/analysis/months.hpp"

namespace wetbulb::records {

struct Division {
  TimeShares shares;
  std::vector<Breach> broken_rules;
  Departures departures;
};

Outcome outcome_of(const TimeShares& shares);

/// How `period` divides. Either quantity can show a breach, but a pass takes each that has a rule.
Division divide_time(const Judged& temperature, const Judged& humidity, Interval period);

/// The time, in ms, with an RH above `threshold` and no temperature.
double humid_time_without_temperature(const Judged& temperature, const Judged& humidity,
                                      double threshold);

} // namespace wetbulb::records
