#pragma once

#include "wetbulb/conservation/showcase.hpp"
#include "wetbulb/records/analysis/record.hpp"

namespace wetbulb {

/// What a case would have made of the room in `series`, if it began at `start` % RH and was never
/// serviced. It is taken to be as warm as the room, and stands still through gaps.
Result<Series> series_in_case(const Series& series, const Showcase& spec, double start,
                              const ReportSpec& report = {});

} // namespace wetbulb
