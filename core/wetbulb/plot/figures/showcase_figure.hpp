#pragma once

#include "wetbulb/conservation/showcase.hpp"
#include "wetbulb/plot/canvas/labels.hpp"

namespace wetbulb {

/// A case's RH as it drifts towards its room's, with the drift allowed, as a standalone SVG image.
Result<std::string> drift_figure(const Showcase& spec, const Upkeep& upkeep,
                                 const plot::Canvas& canvas = {}, const Units& units = {});

} // namespace wetbulb
