#pragma once

#include "wetbulb/plot/canvas/figure.hpp"

namespace wetbulb::plot {

/// An axis of wall-clock times, with ticks on whole minutes, hours, days, months or years.
Axis time_axis(Interval period);

} // namespace wetbulb::plot
