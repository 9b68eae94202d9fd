#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wetbulb/records/reader/text/rows.hpp"

namespace wetbulb::records {

enum class CellKind : std::uint8_t { blank, number, date, time, text };

CellKind kind_of(std::string_view cell);

struct SampleRow {
  /// From 1. It is 0 beyond the head, where lines are not counted.
  std::size_t line = 0;
  std::string_view raw;
  Cells cells;
  std::vector<CellKind> kinds;

  [[nodiscard]] std::size_t count(CellKind kind) const;
  [[nodiscard]] std::size_t filled() const { return cells.size() - count(CellKind::blank); }
  /// How many cells it has, without empty ones at its end.
  [[nodiscard]] std::size_t width() const;
  /// What rows of one table share: the column of their first date or time, or `numbers_only`.
  /// Nothing for a row that can be no table's.
  [[nodiscard]] std::optional<std::size_t> anchor() const;
  [[nodiscard]] bool holds_readings() const { return anchor() && count(CellKind::number) > 0; }
};

inline constexpr std::size_t numbers_only = SIZE_MAX;

/// A sheet's head, and stretches of its middle and tail, split in one way.
struct Sample {
  std::string separator;
  std::vector<double> positions;
  std::vector<SampleRow> rows;
  bool is_whole = false;
};

/// A heading may look like a date or a number, as "PM2.5 (µg/m3)" and "0.3" do. Its row is known
/// by how it differs from the rows below, and every cell of it is then marked as text.
void mark_headings(Sample& sample);

/// The head reaches well beyond `first_line`, and beyond a preamble of any length.
Sample sample_of(std::string_view text, std::string separator, std::vector<double> positions,
                 std::size_t first_line);

} // namespace wetbulb::records
