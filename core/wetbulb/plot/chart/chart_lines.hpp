#pragma once

#include "wetbulb/plot/chart/chart_plane.hpp"

namespace wetbulb::plot {

std::vector<LegendEntry> line_legend(const Scene& scene);

/// The saturation curve and the chosen line families, as many lines of each as there is room for.
void draw_lines(Svg& svg, Labels& labels, const Scene& scene, const Plane& plane);

} // namespace wetbulb::plot
