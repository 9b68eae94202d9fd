#pragma once

#include "wetbulb/plot/chart/chart_plane.hpp"

namespace wetbulb::plot {

/// Draws what stands still: caption, legend, axes, zones, grid and line families.
ChartFrame draw_base(Svg& svg, const Scene& scene);

} // namespace wetbulb::plot
