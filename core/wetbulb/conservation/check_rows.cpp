#include "wetbulb/conservation/check_rows.hpp"

#include "wetbulb/conservation/salts.hpp"
#include "wetbulb/numerics/text.hpp"
#include "wetbulb/units/typed_rows.hpp"

namespace wetbulb {
namespace {

/// Without capitals, spaces or brackets, and with "₂" as "2".
std::string bare(std::string_view name) {
  const std::string small = lower_case(name);
  std::string result;
  for (std::string_view rest = small; !rest.empty();) {
    const char32_t character = take_character(rest);
    if (character >= U'₀' && character <= U'₉') {
      result += static_cast<char>('0' + (character - U'₀'));
    } else if (character > U')' && character <= U'z') {
      result += static_cast<char>(character);
    }
  }
  return result;
}

const Salt* salt_called(std::string_view cell, const Units& units) {
  const std::string name = bare(cell);
  for (const Salt& salt : salts()) {
    if (name == bare(salt.id) || name == bare(units.say(salt.name))) return &salt;
  }
  return nullptr;
}

Result<CheckPoint> point_in(const TypedRow& row, const Units& units) {
  if (row.cells.size() != 3) return row.fault(units, words::check_three_cells);
  const auto temperature = row.number(1, Dimension::temperature, units);
  if (!temperature) return temperature.error();
  const auto reading = row.number(2, Dimension::percent, units);
  if (!reading) return reading.error();
  if (const Salt* salt = salt_called(row.cells[0], units))
    return CheckPoint{*reading, *temperature, std::string(salt->id)};
  if (!leading_number(row.cells[0]))
    return row.fault(units, words::check_unknown_salt{.name = shortened(row.cells[0], 40)});
  const auto dry_bulb = row.number(0, Dimension::temperature, units);
  if (!dry_bulb) return dry_bulb.error();
  if (*temperature > *dry_bulb) return row.fault(units, words::check_three_cells);
  return CheckPoint{*reading, *dry_bulb, std::nullopt, *temperature};
}

} // namespace

Result<std::vector<CheckPoint>> parse_check_rows(std::string_view text, const Units& units) {
  std::vector<CheckPoint> points;
  for (const TypedRow& row : typed_rows(text)) {
    auto point = point_in(row, units);
    if (!point) return point.error();
    points.push_back(std::move(*point));
  }
  if (points.empty()) return units.error(ErrorCode::bad_data, "rows", words::check_needs_point);
  return points;
}

} // namespace wetbulb
