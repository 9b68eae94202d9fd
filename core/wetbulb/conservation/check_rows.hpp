#pragma once

#include <string_view>

#include "wetbulb/conservation/calibration.hpp"

namespace wetbulb {

/// The points of a hygrometer's check, as typed or pasted. A line has the dry bulb, the wet bulb
/// and the reading; or a salt by its formula or name, its temperature and the reading.
Result<std::vector<CheckPoint>> parse_check_rows(std::string_view text, const Units& units = {});

} // namespace wetbulb
