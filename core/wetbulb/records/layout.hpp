#pragma once

#include "wetbulb/records/headings.hpp"
#include "wetbulb/records/sample.hpp"

namespace wetbulb::records {

struct Column : ColumnReport {
  Meaning meaning;
  /// Its role rests on a unit or on its place, and no heading names it.
  bool guessed = false;
  /// It dates the columns from here on, which are a table of their own.
  bool opens_panel = false;
  /// Each row states its unit in the next column.
  bool unit_beside = false;
  /// Its whole numbers count tenths.
  bool in_tenths = false;
};

/// Where a sheet's table is and what its columns hold.
struct TableLayout {
  char separator = ',';
  std::size_t first_line = 0;
  std::vector<Column> columns;
  /// How many columns have a heading; 0 without headings.
  std::size_t headed = 0;
  /// An EnergyPlus weather file, whose columns are fixed and unnamed.
  bool energy_plus = false;
  /// Its times are written like "9.30", so "0.25" is no fraction of a day.
  bool dotted_times = false;
  /// What the lines above the table say, if anything.
  std::optional<DateOrder> stated_order;
  const Unit* stated_unit = nullptr;
  std::optional<double> altitude;
  std::string title;

  /// The first column with this role.
  [[nodiscard]] std::optional<std::size_t> find(Role role) const;
  /// How many tables stand side by side, and one of them with the others' columns ignored.
  [[nodiscard]] std::size_t panel_count() const;
  [[nodiscard]] TableLayout panel(std::size_t index) const;
};

std::string line_of(const Cells& cells);

TableLayout layout_of(std::string_view text, const std::vector<ColumnChoice>& choices);

} // namespace wetbulb::records
