#include "wetbulb/records/reader/inference/column.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/reader/sheet/body.hpp"
#include "wetbulb/records/reader/sheet/heading.hpp"
#include "wetbulb/records/reader/text/cell.hpp"

namespace wetbulb::records {
namespace {

/// As the floor "2F" and the case "12C" are.
bool may_be_code(std::string_view cell) {
  return cell.size() >= 2 && cell.size() <= 5 && !is_digit(cell.back()) && cell.back() != '%' &&
         std::all_of(cell.begin(), cell.end() - 1, is_digit);
}

} // namespace

bool Column::counts_rows() const {
  const auto breaks_off = [](double a, double b) { return b != a + 1; };
  // The rest of the sample comes in stretches.
  const auto head = std::span(numbers).first(std::min<std::size_t>(numbers.size(), 20));
  return !has_fractions && head.size() > 1 &&
         std::adjacent_find(head.begin(), head.end(), breaks_off) == head.end();
}

std::size_t Column::distinct() const {
  std::map<std::string, std::size_t> seen;
  for (const std::string_view cell : cells) {
    if (!cell.empty()) ++seen[std::string(cell)];
  }
  return seen.size();
}

std::string_view Column::example() const {
  const auto found = std::find_if_not(cells.begin(), cells.end(), is_blank);
  return found == cells.end() ? "" : *found;
}

Column column_of(std::string heading, Cells cells, const Recipe& recipe) {
  Column column{std::move(heading), {}, std::move(cells)};
  column.words = words_of(column.heading);
  const bool has_codes = std::any_of(column.cells.begin(), column.cells.end(), may_be_code) &&
                         !plain_sense(column.heading).value_or(Sense{}).is_worded;
  for (const std::string_view cell : column.cells) {
    const auto number = has_codes && may_be_code(cell) ? std::nullopt : number_in(cell);
    CellKind kind = number ? CellKind::number : kind_of(cell);
    if (!number && kind == CellKind::number) kind = CellKind::text;
    if (is_missing(recipe, cell, number)) kind = CellKind::blank;
    ++column.counts[static_cast<std::size_t>(kind)];
    const double value = kind == CellKind::number ? value_by(recipe, *number) : no_value;
    column.numbers.push_back(value);
    if (std::isnan(value)) continue;
    if (column.count(CellKind::number) == 1) column.unit = number->unit;
    column.range.include(value);
    column.are_whole = column.are_whole && value == std::floor(value);
    column.has_fractions = column.has_fractions || number->mark != 0;
  }
  column.median = sampled_median(column.numbers);
  return column;
}

std::string decimal_mark_in(const std::vector<const SampleRow*>& rows) {
  std::string marks;
  for (const SampleRow* row : rows) {
    for (const std::string_view cell : row->cells) {
      const auto number = number_in(cell);
      if (number && number->mark != 0 && !number->may_be_grouped &&
          marks.find(number->mark) == std::string::npos)
        marks += number->mark;
    }
  }
  return marks.size() == 1 ? marks : "";
}

} // namespace wetbulb::records
