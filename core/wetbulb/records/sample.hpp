#pragma once

#include <string>
#include <vector>

#include "wetbulb/records/rows.hpp"

namespace wetbulb::records {

enum class CellKind : unsigned char { blank, number, date, time, text };

struct SampleRow {
  Cells cells;
  std::vector<CellKind> kinds;
  std::size_t line = 0;

  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return column < cells.size() ? cells[column] : "";
  }
  [[nodiscard]] CellKind kind(std::size_t column) const {
    return column < kinds.size() ? kinds[column] : CellKind::blank;
  }
  [[nodiscard]] std::size_t count(CellKind kind) const;
  [[nodiscard]] std::size_t filled() const { return kinds.size() - count(CellKind::blank); }
  /// A number, and at least one more cell that is a number, date or time.
  [[nodiscard]] bool looks_like_data() const;
};

/// The start of a sheet, split by the separator that makes most sense of it.
struct Sample {
  char separator = ',';
  std::vector<SampleRow> rows;
  /// The first row of the table's body, or `rows.size()` if there is none.
  std::size_t first_data = 0;
  std::size_t width = 0;

  /// How many rows of the body have a cell of this kind in `column`.
  [[nodiscard]] std::size_t count(std::size_t column, CellKind kind) const;
  [[nodiscard]] std::size_t body_rows() const;
};

Sample sample_of(std::string_view text);

} // namespace wetbulb::records
