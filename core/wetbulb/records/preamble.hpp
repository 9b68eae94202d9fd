#pragma once

#include "wetbulb/records/layout.hpp"

namespace wetbulb::records {

/// Takes a date format, a unit or an altitude from the lines above the body.
void read_preamble(const Sample& sample, TableLayout& layout);

} // namespace wetbulb::records
