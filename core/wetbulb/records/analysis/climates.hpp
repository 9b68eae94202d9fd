#pragma once

#include "wetbulb/records/analysis/statistics.hpp"

namespace wetbulb::records {

/// Adds what needs temperature and RH together to an analysis that has their tracks.
void add_climates(Analysis& analysis, const Model& model, const MouldModel& mould);

/// `swings` has the range within a day for each reading.
Summary summary_of(const Track& track, const std::vector<double>& swings);

} // namespace wetbulb::records
