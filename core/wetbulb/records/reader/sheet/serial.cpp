#include "wetbulb/records/reader/sheet/serial.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {
namespace {

constexpr auto labels =
    std::to_array<std::string_view>({"s/n", "serial", "seriennummer", "serienummer", "de série",
                                     "de serie", "di serie", "registration number"});

bool is_part_of_code(char c) { return is_digit(c) || (c >= 'a' && c <= 'z') || c == '-'; }

/// The first word soon after a label that has four digits or more, not all of them zero.
std::string serial_in(std::string_view line) {
  const std::string text = lower_case(line);
  std::size_t at = std::string::npos;
  for (const std::string_view label : labels) {
    if (const std::size_t found = text.find(label); found != std::string::npos)
      at = std::min(at, found + label.size());
  }
  if (at == std::string::npos) return "";
  constexpr std::size_t reach = 16;
  for (std::size_t start = at; start < std::min(text.size(), at + reach);) {
    std::size_t end = start;
    while (end < text.size() && is_part_of_code(text[end])) ++end;
    const std::string_view word = line.substr(start, end - start);
    if (std::count_if(word.begin(), word.end(), is_digit) >= 4 &&
        word.find_first_of("123456789") != std::string_view::npos)
      return std::string(word);
    start = end + 1;
  }
  return "";
}

} // namespace

std::string serial_of(const SheetReport& sheet, std::string_view sensor, bool is_alone) {
  std::vector<std::string> lines;
  for (const Channel& channel : sheet.recipe.columns) {
    if (channel.column >= sheet.columns.size()) continue;
    const ColumnReport& column = sheet.columns[channel.column];
    if (is_measured(channel.role) && channel.sensor == sensor) lines.push_back(column.heading);
    if (is_alone && channel.role == Role::ignored && column.heading.size() < 20)
      lines.push_back(column.heading + " " + column.example);
  }
  const std::size_t table =
      sheet.recipe.heading_line > 0 ? sheet.recipe.heading_line : sheet.recipe.first_line;
  for (const GridRow& row : sheet.grid) {
    if (!is_alone || row.line >= table) break;
    std::string& line = lines.emplace_back();
    for (const std::string& cell : row.cells) line.append(cell).append(" ");
  }
  for (const std::string& line : lines) {
    if (std::string serial = serial_in(line); !serial.empty()) return serial;
  }
  return "";
}

} // namespace wetbulb::records
