#pragma once

#include "wetbulb/records/reader/sheet/finding.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"

/// Checks on a whole series. They change nothing, but may cast doubt on its recipe.
namespace wetbulb::records {

/// What a sheet says of its clock, beside the times of the readings.
struct ClockClues {
  /// The times of rows without a reading.
  std::vector<double> empty_rows;
  /// Every row states the same zone.
  bool keeps_one_zone = false;
};

/// Reports clock changes, resets and repeated times.
void check_clock(const Series& series, const ClockClues& clues, Findings& findings);

/// Reports lone readings far from both neighbours. They are kept: some are real.
void check_spikes(const Series& series, Findings& findings);

} // namespace wetbulb::records
