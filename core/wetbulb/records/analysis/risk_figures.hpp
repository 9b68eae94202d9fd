#pragma once

#include "wetbulb/conservation/risks.hpp"
#include "wetbulb/records/analysis/track.hpp"

namespace wetbulb::records {

/// The risks in `period`, from whole tracks: running means reach back before it.
Risks risks_of(const Track& temperature, const Track& humidity, Interval period);

} // namespace wetbulb::records
