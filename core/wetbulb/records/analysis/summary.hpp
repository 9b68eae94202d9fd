#pragma once

#include "wetbulb/records/analysis/record.hpp"

namespace wetbulb {

/// Time in a calendar month against the outer limits, in hours. Either channel can show a breach.
struct MonthTally {
  /// Midnight on its first day.
  double start = 0;
  /// With any reading; known to be within the limits; and known to be beyond one.
  double read = 0;
  double within = 0;
  double beyond = 0;
  double too_damp = 0;
  double too_dry = 0;
  double too_warm = 0;
  double too_cold = 0;
};

/// A reading at a time of the wall clock. A quantity that is missing is NaN.
struct TimedClimate : Climate {
  double time = no_value;
};

/// All that a list of rooms needs of a logger's record. It is small enough to keep.
struct LoggerSummary {
  /// Those with readings, in order.
  std::vector<MonthTally> months;
  /// Nothing where all is excluded.
  std::optional<TimedClimate> latest;
};

Result<LoggerSummary> summarise(const Series& series, const ReportSpec& spec = {});

namespace records {

/// Midnight on the first day of the month that is `later` months after that of `time`.
double month_start(double time, int later = 0);

/// Adds `hours` of one climate to `month`.
void tally(MonthTally& month, const Climate& climate, const std::optional<Guideline>& limits,
           double hours);

} // namespace records
} // namespace wetbulb
