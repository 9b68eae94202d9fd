#pragma once

#include "wetbulb/records/reader/inference/draft.hpp"

/// The steps of `find_clock` that come after the dates.
namespace wetbulb::records {

std::optional<Role> headed_role(const Column& column);
bool is_headed_as_time(const Column& column);
ClockFormat clock_format_of(const Column& column);

/// For each table whose dates have no clock of their own, the columns that give it one.
void find_times_of_day(Draft& draft);

} // namespace wetbulb::records
