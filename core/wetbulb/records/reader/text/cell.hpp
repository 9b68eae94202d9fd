#pragma once

#include <optional>
#include <string_view>

#include "wetbulb/units/units.hpp"

namespace wetbulb::records {

struct CellNumber {
  double value = 0;
  /// The unit written after it, if any.
  const Unit* unit = nullptr;
  /// As in "1,234" and "1.234", its mark could also group thousands.
  bool may_be_grouped = false;
  /// The decimal mark that was read, or 0.
  char mark = 0;
};

/// A cell that is one number, perhaps with a unit of temperature, humidity or pressure.
std::optional<CellNumber> number_in(std::string_view cell);

/// An empty cell, or a mark such as "NA" or "---" that stands for one.
bool is_blank(std::string_view cell);

} // namespace wetbulb::records
