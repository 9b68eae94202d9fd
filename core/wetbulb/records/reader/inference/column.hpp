#pragma once

#include <array>

#include "wetbulb/air/quantity.hpp"
#include "wetbulb/records/reader/inference/sample.hpp"
#include "wetbulb/records/reader/sheet/recipe.hpp"
#include "wetbulb/records/reader/text/words.hpp"

namespace wetbulb::records {

/// What is known of a column, or of one kind of row, before it has a role.
struct Column {
  std::string heading;
  std::vector<Word> words;
  Cells cells;
  /// For each cell; NaN where it is no number.
  std::vector<double> numbers;
  /// By `CellKind`.
  std::array<std::size_t, 5> counts{};
  /// What its first number's cell, or the cell beside that, states.
  const Unit* unit = nullptr;
  /// NaN without numbers.
  double median = no_value;
  Interval range{HUGE_VAL, -HUGE_VAL};
  /// As written: "2024.0" has one, and is whole all the same.
  bool has_fractions = false;
  bool are_whole = true;
  ChannelChoice choice;

  [[nodiscard]] std::size_t count(CellKind kind) const {
    return counts[static_cast<std::size_t>(kind)];
  }
  [[nodiscard]] std::size_t filled() const { return cells.size() - count(CellKind::blank); }
  /// Whether most of its filled cells are of this kind.
  [[nodiscard]] bool is(CellKind kind) const { return 2 * count(kind) > filled(); }
  [[nodiscard]] bool holds_whole_numbers(Interval within) const {
    return is(CellKind::number) && are_whole && within.contains(range.low) &&
           within.contains(range.high);
  }
  /// Whether it has enough rows to vary, and does not.
  [[nodiscard]] bool is_constant() const {
    return count(CellKind::number) > 2 && range.span() == 0;
  }
  /// Whether each number is one more than the last.
  [[nodiscard]] bool counts_rows() const;
  [[nodiscard]] std::size_t distinct() const;
  [[nodiscard]] std::string_view example() const;
};

/// Numbers that are among the recipe's missing values do not count.
Column column_of(std::string heading, Cells cells, const Recipe& recipe);

/// The decimal mark of all numbers that show one beyond doubt. Empty if they differ.
std::string decimal_mark_in(const std::vector<const SampleRow*>& rows);

} // namespace wetbulb::records
