#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace wetbulb {

/// What a number measures. The first `chosen_dimensions` have a unit that the user may choose.
enum class Dimension : std::uint8_t {
  temperature,            ///< °C
  pressure,               ///< Pa
  length,                 ///< m
  mass_ratio,             ///< kg/kg
  vapor_density,          ///< kg/m³
  enthalpy,               ///< kJ/kg
  temperature_difference, ///< K; follows the temperature unit
  vapor_pressure,         ///< Pa; follows the pressure unit
  percent,
  air_density,     ///< kg/m³
  specific_volume, ///< m³/kg
  speed,           ///< m/s
  radius,          ///< m
  volume,          ///< m³
  water,           ///< kg of liquid
  power,           ///< W
  mass,            ///< kg
  plain,
  small_mass,  ///< kg; shown in grams or ounces
  heat,        ///< kJ for each kg of dry air: a difference of enthalpy
  large_power, ///< W; shown in kW
  air_flow,    ///< m³/h
};
inline constexpr std::size_t chosen_dimensions = 6;
inline constexpr auto dimension_names = std::to_array<std::string_view>({"temperature",
                                                                         "pressure",
                                                                         "length",
                                                                         "massRatio",
                                                                         "vaporDensity",
                                                                         "enthalpy",
                                                                         "temperatureDifference",
                                                                         "vaporPressure",
                                                                         "percent",
                                                                         "airDensity",
                                                                         "specificVolume",
                                                                         "speed",
                                                                         "radius",
                                                                         "volume",
                                                                         "water",
                                                                         "power",
                                                                         "mass",
                                                                         "plain",
                                                                         "smallMass",
                                                                         "heat",
                                                                         "largePower",
                                                                         "airFlow"});
static_assert(dimension_names.size() == static_cast<std::size_t>(Dimension::air_flow) + 1);

} // namespace wetbulb
