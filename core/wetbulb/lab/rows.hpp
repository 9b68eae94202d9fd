#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "wetbulb/lab/laboratory.hpp"

namespace wetbulb {

/// One measurement by a student.
struct LabRow {
  double air_speed = no_value;
  double dry_bulb = no_value;
  double wet_bulb = no_value;
};

/// Lines of air speed, dry bulb and wet bulb, as typed or pasted from a spreadsheet, in `units`
/// unless a cell names its own. A heading and lines that start with "#" are passed over.
Result<std::vector<LabRow>> parse_lab_rows(std::string_view text, const Units& units);

/// Rows from the model with 0.1 K of scatter, under a first line that says they are simulated.
Result<std::string> simulated_lab_rows(const LabSetup& setup);

} // namespace wetbulb
