#pragma once

#include "wetbulb/plot/chart/chart_plane.hpp"

namespace wetbulb::plot {

std::vector<Tick> scale_ticks(const Scale& scale, double spacing, Dimension dimension,
                              const Units& units);

/// The frame that leaves room for the axes inside `area`.
Box frame_within(const Scene& scene, const Labels& labels, const Box& area);

/// The scales of dry bulb, mixing ratio and, if asked for, dew point.
void draw_axes(Svg& svg, Labels& labels, const Scene& scene, const Plane& plane);

} // namespace wetbulb::plot
