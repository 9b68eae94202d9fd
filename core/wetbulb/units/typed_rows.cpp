#include "wetbulb/units/typed_rows.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb {
namespace {

/// Tries the separators in turn, the comma last since it may be a decimal mark.
std::vector<std::string> cells_of(std::string_view line) {
  std::vector<std::string> cells;
  for (const char separator : {'\t', ';', ' ', ','}) {
    cells.clear();
    for (std::string_view cell : split(line, separator)) {
      cell = trim(cell);
      if (cell.ends_with(',')) cell.remove_suffix(1);
      if (cell.size() > 1 && cell.front() == '"' && cell.back() == '"')
        cell = cell.substr(1, cell.size() - 2);
      if (separator == ' ' && !cells.empty() && !leading_number(cell)) {
        cells.back() += cell;
      } else if (!cell.empty()) {
        cells.emplace_back(cell);
      }
    }
    if (cells.size() == 3) break;
  }
  return cells;
}

} // namespace

Error TypedRow::fault(const Units& units, const Message& message) const {
  return units.error(ErrorCode::bad_data, "rows",
                     words::fit_in_line{.line = line, .message = message});
}

Result<double> TypedRow::number(std::size_t cell, Dimension dimension, const Units& units) const {
  const auto value = parse_typed(cells[cell], dimension, units);
  if (!value) return fault(units, value.error().content);
  return *value;
}

std::vector<TypedRow> typed_rows(std::string_view text) {
  std::vector<TypedRow> rows;
  std::size_t number = 0;
  for (std::string_view line :
       split(text, text.find('\n') == std::string_view::npos ? '\r' : '\n')) {
    ++number;
    line = trim(line);
    if (line.empty() || line.starts_with('#')) continue;
    auto cells = cells_of(line);
    const bool has_number = std::any_of(cells.begin(), cells.end(), [](const std::string& cell) {
      return leading_number(cell).has_value();
    });
    if (has_number || !rows.empty()) rows.push_back({number, std::move(cells)});
  }
  return rows;
}

} // namespace wetbulb
