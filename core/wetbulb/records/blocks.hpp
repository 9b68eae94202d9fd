#pragma once

#include "wetbulb/records/layout.hpp"

namespace wetbulb::records {

/// Follows the headings that come again down a table, as where downloads were pasted together.
/// They may bring other units, another order of columns, or another logger.
class Blocks {
public:
  explicit Blocks(const TableLayout& layout);

  void see_undated(const Cells& cells);
  void see_dated(const Stamp& stamp);

  /// The line above each block's headings. A block begins where the times start over.
  [[nodiscard]] const std::vector<std::string>& titles() const { return titles_; }
  /// The unit that a later heading gave this column, if any.
  [[nodiscard]] const Unit* unit(std::size_t column) const { return units_[column]; }
  /// Whether the latest headings put other quantities in the columns.
  [[nodiscard]] bool reordered() const { return reordered_; }

private:
  bool read_heading(const Cells& cells);
  [[nodiscard]] bool starts_over(const Stamp& stamp) const;

  const TableLayout& layout_;
  std::vector<const Unit*> units_;
  std::vector<std::string> titles_;
  std::string title_;
  std::optional<Stamp> first_;
  Stamp last_;
  bool after_heading_ = false;
  bool reordered_ = false;
};

} // namespace wetbulb::records
