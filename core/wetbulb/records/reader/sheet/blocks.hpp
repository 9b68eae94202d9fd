#pragma once

#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/text/rows.hpp"

namespace wetbulb::records {

/// Follows the headings that come again down a table, as where downloads were pasted together.
/// They may bring other units, another order of columns, or another logger.
class Blocks {
public:
  /// `channels` are the columns that are read.
  Blocks(const Recipe& recipe, std::vector<Channel> channels);

  /// A row before the recipe's first line.
  void see_above(const Cells& cells, std::size_t line);
  void see_undated(const Cells& cells);
  void see_dated(double time);

  /// The line above each block's headings. A block begins where the times start over.
  [[nodiscard]] const std::vector<std::string>& titles() const { return titles_; }
  /// The unit that a later heading gave this column, if it is another than at the top.
  [[nodiscard]] const Unit* unit(std::size_t column) const { return units_[column]; }
  /// Whether the latest headings put other quantities in the columns.
  [[nodiscard]] bool reordered() const { return reordered_; }
  /// Where each table is one column "Value": what the lines above this one name, if it is not the
  /// first.
  [[nodiscard]] const std::optional<Sense>& named_reading() const { return named_; }

private:
  [[nodiscard]] bool has_bare_values() const;
  void see_named(const Cells& cells);
  void begin_named_block(double time);
  bool read_heading(const Cells& cells);

  const Recipe& recipe_;
  std::vector<Channel> channels_;
  std::vector<Cells> top_headings_;
  std::vector<const Unit*> units_;
  std::vector<std::string> titles_{""};
  std::string title_;
  double first_ = no_value;
  double last_ = no_value;
  bool after_heading_ = false;
  bool reordered_ = false;
  std::optional<Sense> named_;
  /// Since the last dated row: whether any line stood above the headings, and which reading and
  /// place they named.
  bool has_preamble_ = false;
  std::optional<Sense> announced_;
  std::string place_;
};

} // namespace wetbulb::records
