#pragma once

#include <string>

#include "wetbulb/conservation/calibration.hpp"
#include "wetbulb/plot/canvas/labels.hpp"

namespace wetbulb {

/// The hygrometer against the reference, before and after the offset, after Corpart et al. (2024),
/// Fig. 5b.
Result<std::string> calibration_figure(const HygrometerCheck& spec,
                                       const plot::Canvas& canvas = {});

} // namespace wetbulb
