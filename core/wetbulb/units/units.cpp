#include "wetbulb/units/units.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb {
namespace {

// Exact by the international yard and pound (1959) and the International Table Btu.
constexpr double foot = 0.3048;
constexpr double cubic_foot = foot * foot * foot;
constexpr double pound = 0.45359237;
constexpr double grain = pound / 7000;
constexpr double btu_per_pound = 2.326;
constexpr double millimetre_of_mercury = 133.322387415;
// US tables put zero enthalpy at dry air of 0 °F, which is 32 °F × 0.240 Btu/(lb °F) lower.
constexpr double btu_per_pound_at_freezing = 7.68;

constexpr auto us = System::us;
using D = Dimension;

// The first unit of each dimension is the one that SI users get.
constexpr auto unit_table = std::to_array<Unit>({
    {"C", "°C", D::temperature, 1, 0, 1, {}, "celsius ℃"},
    {"F", "°F", D::temperature, 5.0 / 9, 32, 1, us, "fahrenheit ℉"},
    {"K", "K", D::temperature, 1, zero_celsius, 2, {}, "kelvin"},
    {"hPa", "hPa", D::pressure, 100, 0, 1},
    {"mbar", "mbar", D::pressure, 100, 0, 1, {}, "mb millibar"},
    {"kPa", "kPa", D::pressure, 1000, 0, 2},
    {"Pa", "Pa", D::pressure, 1, 0, 0},
    {"mmHg", "mmHg", D::pressure, millimetre_of_mercury, 0, 1, {}, "torr"},
    {"inHg", "inHg", D::pressure, 25.4 * millimetre_of_mercury, 0, 2, us, "\"hg in"},
    {"psi", "psi", D::pressure, 6894.757293168, 0, 2, {}, "psia"},
    {"m", "m", D::length, 1, 0, 0, {}, "metres meters"},
    {"ft", "ft", D::length, foot, 0, 0, us, "feet '"},
    {"g/kg", "g/kg", D::mass_ratio, 1e-3, 0, 2},
    {"gr/lb", "gr/lb", D::mass_ratio, grain / pound, 0, 1, us, "gpp"},
    {"g/m3", "g/m³", D::vapor_density, 1e-3, 0, 2},
    {"gr/ft3", "gr/ft³", D::vapor_density, grain / cubic_foot, 0, 2, us},
    {"kJ/kg", "kJ/kg", D::enthalpy, 1, 0, 1},
    {"Btu/lb", "Btu/lb", D::enthalpy, btu_per_pound, btu_per_pound_at_freezing, 1, us},
    {"%", "%", D::percent, 1, 0, 1, {}, "%rh rh %rf %hr points"},
    {"kg/m3", "kg/m³", D::air_density, 1, 0, 3},
    {"lb/ft3", "lb/ft³", D::air_density, pound / cubic_foot, 0, 4, us},
    {"m3/kg", "m³/kg", D::specific_volume, 1, 0, 3},
    {"ft3/lb", "ft³/lb", D::specific_volume, cubic_foot / pound, 0, 2, us},
    {"m/s", "m/s", D::speed, 1, 0, 1},
    {"ft/min", "ft/min", D::speed, foot / 60, 0, 0, us, "fpm"},
    {"km/h", "km/h", D::speed, 1 / 3.6, 0, 1},
    {"mm", "mm", D::radius, 1e-3, 0, 1},
    {"cm", "cm", D::radius, 1e-2, 0, 2},
    {"in", "in", D::radius, foot / 12, 0, 2, us, "\" inch"},
    {"m3", "m³", D::volume, 1, 0, 0},
    {"ft3", "ft³", D::volume, cubic_foot, 0, 0, us, "cuft"},
    // A litre of water weighs a kilogram to 0.2 % at room temperature.
    {"L", "L", D::water, 1, 0, 1},
    {"pt", "US pt", D::water, 0.473176473, 0, 1, us},
    {"kg", "kg", D::mass, 1, 0, 1},
    {"lb", "lb", D::mass, pound, 0, 1, us, "lbs"},
    {"g", "g", D::mass, 1e-3, 0, 0},
    {"g", "g", D::small_mass, 1e-3, 0, 0},
    {"oz", "oz", D::small_mass, pound / 16, 0, 1, us},
    {"W", "W", D::power, 1, 0, 0},
    {"Btu/h", "Btu/h", D::power, btu_per_pound* pound / 3.6, 0, 0, us},
    {"kW", "kW", D::large_power, 1000, 0, 1},
    {"Btu/h", "Btu/h", D::large_power, btu_per_pound* pound / 3.6, 0, 0, us},
    {"kJ/kg", "kJ/kg", D::heat, 1, 0, 1},
    {"Btu/lb", "Btu/lb", D::heat, btu_per_pound, 0, 1, us},
    {"m3/h", "m³/h", D::air_flow, 1, 0, 0},
    {"cfm", "cfm", D::air_flow, 60 * cubic_foot, 0, 0, us},
    {"1", "", D::plain, 1, 0, 2},
});

/// Dimensions whose small values would otherwise be shown as zero.
int least_figures(Dimension dimension) {
  switch (dimension) {
  case D::mass_ratio:
  case D::vapor_density:
  case D::vapor_pressure: return 3;
  case D::volume:
  case D::water:
  case D::small_mass:
  case D::large_power:
  case D::speed:
  case D::plain: return 2;
  default: return 0;
  }
}

std::string with_symbol(std::string number, std::string_view symbol) {
  // The no-break space keeps a number and its unit on one line.
  if (!symbol.empty()) number.append("\u00A0").append(symbol);
  return number;
}

} // namespace

std::span<const Unit> all_units() { return unit_table; }

std::optional<Error> Units::choose(Dimension dimension, std::string_view unit_id) {
  const auto index = static_cast<std::size_t>(dimension);
  std::string choices;
  for (const Unit& unit : unit_table) {
    if (unit.dimension != dimension || index >= chosen_dimensions) continue;
    if (unit.id == unit_id) {
      chosen_[index] = &unit;
      return std::nullopt;
    }
    choices.append(choices.empty() ? "" : ", ").append(unit.id);
  }
  return error(ErrorCode::unknown_option, "units",
               words::input_unknown_unit{.choices = choices,
                                         .dimension = dimension_names[index],
                                         .name = shortened(unit_id, 40)});
}

Unit Units::operator[](Dimension dimension) const {
  if (dimension == D::temperature_difference) {
    const Unit base = (*this)[D::temperature];
    return {base.id, base.size == 1 ? "K" : base.symbol, dimension, base.size};
  }
  if (dimension == D::vapor_pressure) {
    Unit unit = (*this)[D::pressure];
    unit.decimals += unit.size > 1 ? 1 : 0;
    return unit;
  }
  const auto index = static_cast<std::size_t>(dimension);
  if (index < chosen_dimensions && chosen_[index] != nullptr) return *chosen_[index];
  const Unit* found = &unit_table.back();
  for (auto unit = unit_table.rbegin(); unit != unit_table.rend(); ++unit) {
    if (unit->dimension != dimension) continue;
    if (unit->preferred_by == system_) return *unit;
    found = &*unit;
  }
  return *found;
}

std::string Units::localized(std::string ascii) const {
  std::replace(ascii.begin(), ascii.end(), '.', decimal_mark());
  if (ascii.starts_with('-')) ascii.replace(0, 1, "−");
  return ascii;
}

std::string Units::number(double value, int decimals) const {
  return localized(fixed(value, decimals));
}

std::string Units::round_number(double value, int decimals) const {
  return localized(fixed_at_most(value, decimals));
}

int Units::decimals(double value, Dimension dimension) const {
  const Unit unit = (*this)[dimension];
  const int figures = least_figures(dimension);
  if (figures == 0) return unit.decimals;
  return std::clamp(decimals_for(unit.from_api(value), figures), unit.decimals, 6);
}

std::string Units::show(double value, Dimension dimension) const {
  const Unit unit = (*this)[dimension];
  return with_symbol(number(unit.from_api(value), decimals(value, dimension)), unit.symbol);
}

std::string Units::show_round(double value, Dimension dimension) const {
  const Unit unit = (*this)[dimension];
  return with_symbol(round_number(unit.from_api(value), decimals(value, dimension)), unit.symbol);
}

std::string Units::difference(double value, Dimension dimension, int decimals) const {
  return number(value / (*this)[dimension].size, decimals);
}

} // namespace wetbulb
