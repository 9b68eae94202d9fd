#include "wetbulb/records/reader/sheet/recipe.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/units/checks.hpp"
#include "wetbulb/units/table.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb {
namespace {

constexpr Input scale_input{"scale", words::name_scale, Dimension::plain, {1e-6, 1e6}};
constexpr Input zone_input{"zone", words::name_zone, Dimension::plain, {-1440, 1440}};

std::vector<ChannelChoice> chosen(const std::vector<Channel>& channels) {
  std::vector<ChannelChoice> choices;
  choices.reserve(channels.size());
  for (const Channel& channel : channels)
    choices.push_back({channel.column, channel.text, channel.role, channel.unit, channel.scale,
                       channel.sensor, channel.unit_beside});
  return choices;
}

std::optional<Error> check_channel(const ChannelChoice& choice, const Units& units) {
  if (auto error = check(scale_input, choice.scale.value_or(1), units)) return error;
  if (!choice.unit || choice.unit->empty()) return std::nullopt;
  std::string known;
  for (const Unit& unit : all_units()) {
    if (choice.role && is_measured(*choice.role) && unit.dimension != dimension_of(*choice.role))
      continue;
    if (unit.id == *choice.unit) return std::nullopt;
    known.append(known.empty() ? "" : ", ").append(unit.id);
  }
  return unknown_option("unit", *choice.unit, known, units);
}

} // namespace

std::optional<std::size_t> Recipe::find(Role role) const {
  for (const Channel& channel : columns) {
    if (channel.role == role) return channel.column;
  }
  return std::nullopt;
}

std::vector<std::size_t> Recipe::panels() const {
  std::vector<std::size_t> panel_of;
  panel_of.reserve(columns.size());
  std::size_t dates = 0;
  for (const Channel& channel : columns) {
    if (channel.role == Role::date) ++dates;
    panel_of.push_back(std::max<std::size_t>(dates, 1) - 1);
  }
  return panel_of;
}

RecipeChoices choices_from(const Recipe& recipe) {
  return {recipe.separator,          recipe.positions,  recipe.decimal_mark, recipe.heading_line,
          recipe.heading_rows,       recipe.first_line, recipe.width,        recipe.date_format,
          recipe.clock_format,       recipe.date_order, recipe.start_date,   recipe.zone,
          recipe.typical_year,       recipe.missing,    recipe.blocks,       chosen(recipe.columns),
          chosen(recipe.quantities), recipe.confirmed};
}

std::optional<Error> check(const RecipeChoices& choices, const Units& units) {
  const std::string separator = choices.separator.value_or("");
  if (separator.size() > 1 || separator.find_first_of("\"\r\n") == 0)
    return units.error(ErrorCode::unknown_option, "separator", words::recipe_bad_separator);
  const std::string mark = choices.decimal_mark.value_or("");
  if (!mark.empty() && mark != "." && mark != ",")
    return unknown_option("decimalMark", mark, "“.”, “,”", units);
  const std::vector<double> positions = choices.positions.value_or(std::vector<double>{});
  if (!std::is_sorted(positions.begin(), positions.end()) ||
      std::any_of(positions.begin(), positions.end(), [](double at) { return !std::isfinite(at); }))
    return units.error(ErrorCode::out_of_range, "positions", words::recipe_bad_positions);
  if (auto error = check(zone_input, choices.zone.value_or(0), units)) return error;
  if (choices.start_date && !choices.start_date->empty()) {
    if (const auto start = records::unambiguous_time(*choices.start_date, units); !start)
      return start.error();
  }
  for (const auto* channels : {&choices.columns, &choices.quantities}) {
    for (const ChannelChoice& choice : *channels) {
      if (auto error = check_channel(choice, units)) return error;
    }
  }
  return std::nullopt;
}

} // namespace wetbulb
