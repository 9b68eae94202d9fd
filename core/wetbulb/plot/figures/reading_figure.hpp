#pragma once

#include "wetbulb/air/quantity.hpp"
#include "wetbulb/plot/canvas/labels.hpp"

namespace wetbulb {

/// The dry and the wet bulb of `given` on two thermometers' scales, for a student to read off.
Result<std::string> reading_figure(const Given& given, const plot::Canvas& canvas = {240, 300},
                                   const Units& units = {});

} // namespace wetbulb
