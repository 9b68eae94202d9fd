#include "wetbulb/records/reader/text/cell.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {

std::optional<CellNumber> number_in(std::string_view cell) {
  // Spreadsheets mark a number kept as text with an apostrophe.
  consume(cell, "'");
  // And their accounting formats write −5 as "(5)" or "5-".
  const bool bracketed = cell.size() > 2 && cell.front() == '(' && cell.back() == ')';
  const bool negative = bracketed || (cell.size() > 1 && cell.back() == '-');
  if (negative) cell = cell.substr(bracketed ? 1 : 0, cell.size() - (bracketed ? 2 : 1));
  const auto number = leading_number(cell);
  if (!number || !std::isfinite(number->value)) return std::nullopt;
  CellNumber result{negative ? -std::abs(number->value) : number->value, nullptr,
                    number->may_be_grouped, number->mark};
  std::string_view rest = number->rest;
  if (rest.empty() || rest == "°") return result;
  if (rest.starts_with("g/")) {
    result.unit = spelled_unit(rest, rest.starts_with("g/m") ? Dimension::vapor_density
                                                             : Dimension::mass_ratio);
    return result.unit == nullptr ? std::nullopt : std::optional(result);
  }
  if (rest.size() > 12 || std::any_of(rest.begin(), rest.end(), is_digit)) return std::nullopt;
  // Whatever stands before the letter is a degree sign, however mangled.
  while (rest.size() > 1 && (static_cast<unsigned char>(rest[0]) >= 0x80 || rest[0] == '?') &&
         static_cast<unsigned char>(rest.back()) < 0x80)
    rest.remove_prefix(1);
  const bool percent = rest.starts_with('%');
  for (const Dimension dimension : {percent ? Dimension::percent : Dimension::temperature,
                                    Dimension::pressure, Dimension::percent}) {
    result.unit = spelled_unit(percent ? "%" : rest, dimension);
    if (result.unit != nullptr) return result;
  }
  return std::nullopt;
}

bool is_blank(std::string_view cell) {
  if (cell.find_first_not_of("-.*?/") == std::string_view::npos) return true;
  if (cell.size() > 7 || is_digit(cell[0])) return false;
  const std::string mark = fill(" {} ", {lower_case(cell)});
  return std::string_view(" na n/a #n/a n.a. nan null none m missing – — ").find(mark) !=
         std::string_view::npos;
}

} // namespace wetbulb::records
