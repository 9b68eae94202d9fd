#pragma once

#include "wetbulb/plot/chart/chart_plane.hpp"

namespace wetbulb::plot {

/// Draws what moves: the reading, points and arrows. Their labels keep clear of the frame's.
ChartMarks draw_marks(const Scene& scene, const ChartFrame& frame);

} // namespace wetbulb::plot
