#pragma once

#include "wetbulb/plot/figures/time_graph.hpp"

namespace wetbulb::plot {

/// The RH by day and hour: under, within or over the `limits`, or without any, about its mean.
/// It shares the time axis of a `TimeGraph` of that `period`. Empty for less than three days.
std::string draw_day_map(const records::Track& humidity, Interval limits, Interval period,
                         double width, const Units& units);

} // namespace wetbulb::plot
