#pragma once

#include "wetbulb/records/reader/sheet/recipe.hpp"
#include "wetbulb/records/reader/text/rows.hpp"

namespace wetbulb::records {

/// Puts each row's date and time together from however many columns hold them.
class RowClock {
public:
  /// For the table `panel`, where several stand side by side.
  explicit RowClock(const Recipe& recipe, std::size_t panel = 0);

  /// Whether the recipe gives any row a date.
  [[nodiscard]] bool has_dates() const;

  /// Rows must come in order, since one may lean on the row before.
  std::optional<Stamp> read(const Cells& cells);

private:
  [[nodiscard]] bool has(Role role) const { return columns_[index_of(role)].has_value(); }
  [[nodiscard]] std::string_view cell(Role role) const;
  /// 0 without such a column, and NaN if its cell is no number.
  [[nodiscard]] double number(Role role) const;
  [[nodiscard]] std::optional<Stamp> date() const;
  [[nodiscard]] std::optional<Stamp> date_from_parts() const;
  /// Returns false if the row has none.
  bool add_time_of_day(Stamp& stamp) const;

  const Recipe& recipe_;
  std::array<std::optional<std::size_t>, role_names.size()> columns_;
  const Cells* cells_ = nullptr;
  std::optional<Stamp> last_;
};

} // namespace wetbulb::records
