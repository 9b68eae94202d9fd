#pragma once

#include "wetbulb/records/analysis/statistics.hpp"

namespace wetbulb {

/// All that a list of rooms needs of a logger's record. It is small enough to keep.
struct LoggerSummary {
  /// Those of the period that have readings, in order.
  std::vector<MonthTally> months;
  /// Of the whole record, and neither excluded nor suspect.
  std::optional<TimedClimate> latest;
  bool has_suspects = false;
  /// Empty without readings in the period.
  std::vector<Rating> ratings;
};

/// From `analyse`, so that a list never disagrees with a report. The period may be empty.
Result<LoggerSummary> summarise(const Series& series, const ReportSpec& spec = {});

namespace records {

/// Each quantity's last reading up to `time`, if that is within half an hour of it.
TimedClimate reading_at(const Record& record, double time);

/// Midnight on the first day of the month that is `later` months after that of `time`.
double month_start(double time, int later = 0);

} // namespace records
} // namespace wetbulb
