#pragma once

#include "wetbulb/records/analysis/statistics.hpp"

namespace wetbulb::records {

/// The period, where an end that is open is the record's own.
Interval extent_of(const Record& record, Interval period);

/// Adds the time that has either quantity, and the breaks in it, to an analysis with its tracks.
void add_hours(Analysis& analysis, const Periods& excluded);

} // namespace wetbulb::records
