#pragma once

#include "wetbulb/records/analysis/track.hpp"

/// Moving windows over a track. Each function gives a number for each reading; lengths are in ms.
namespace wetbulb::records {

/// The largest less the smallest in the `window` that ends with the reading.
std::vector<double> moving_range(const Track& track, double window);

/// The time-weighted mean from `reach.low` (negative) to `reach.high` after the reading.
std::vector<double> moving_mean(const Track& track, Interval reach);

/// The departure from the mean of the `window` centred on the reading.
std::vector<double> departures(const Track& track, double window);

/// The time with readings from `reach.low` to `reach.high` after the reading.
std::vector<double> covered_time(const Track& track, Interval reach);

/// Makes NaN of those `numbers` whose window is less than four fifths covered.
void drop_uncovered(std::vector<double>& numbers, const Track& track, Interval reach);

} // namespace wetbulb::records
