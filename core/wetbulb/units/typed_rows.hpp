#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "wetbulb/units/typed.hpp"

namespace wetbulb {

struct TypedRow {
  /// Counted from 1.
  std::size_t line = 0;
  std::vector<std::string> cells;

  /// An error in the field "rows" that names this line.
  [[nodiscard]] Error fault(const Units& units, const Message& message) const;
  [[nodiscard]] Result<double> number(std::size_t cell, Dimension dimension,
                                      const Units& units) const;
};

/// Lines that should have three cells each, as typed or pasted from a spreadsheet. A heading and
/// lines that start with "#" are passed over.
std::vector<TypedRow> typed_rows(std::string_view text);

} // namespace wetbulb
