#pragma once

#include <vector>

#include "wetbulb/air/solve.hpp"

namespace wetbulb {

struct Room {
  double volume = no_value;      ///< m³
  double air_changes = no_value; ///< per hour
  Climate outdoor;
  Climate target;
};

/// Which way something has to go, or goes. `none` where it is too little to matter.
enum class Direction : std::uint8_t { none, up, down };
inline constexpr auto direction_names = std::to_array<std::string_view>({"none", "up", "down"});

/// For the air alone: walls and contents hold far more water and heat. Negative means "remove".
struct Conditioning {
  /// Kg, or litres, to bring the room's air to the target once.
  double water_once = 0;
  /// Kg a day to bring the incoming outdoor air to the target.
  double water_per_day = 0;
  double latent_power = 0;   ///< W, likewise
  double sensible_power = 0; ///< W, likewise
  /// The temperature at which the room's air has the target RH. NaN, with a warning, where
  /// heating cannot get there.
  double heating_temperature = no_value;
  /// The RH of outdoor air at the room's present temperature, at most 100 %, and that less the
  /// room's.
  double ventilated_humidity = 0;
  double ventilation_change = 0;
  std::vector<Warning> warnings;
  /// What reaching the target takes of the temperature and of the water, and what airing does to
  /// the RH. Less than a degree, or than a point of RH, counts as nothing.
  Direction heat = Direction::none;
  Direction water = Direction::none;
  Direction airing = Direction::none;
};

Result<Conditioning> conditioning(const Given& given, const Room& room,
                                  const Options& options = {});

} // namespace wetbulb
