#pragma once

#include "wetbulb/records/reader/sheet/finding.hpp"
#include "wetbulb/records/reader/sheet/log.hpp"

/// Checks on a whole series. They change nothing, but may cast doubt on its recipe.
namespace wetbulb::records {

/// Reports clock changes, resets and repeated times.
void check_clock(const Series& series, Findings& findings);

/// Reports lone readings far from both neighbours. They are kept: some are real.
void check_spikes(const Series& series, Findings& findings);

} // namespace wetbulb::records
