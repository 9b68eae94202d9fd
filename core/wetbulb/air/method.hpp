#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "wetbulb/air/curves.hpp"
#include "wetbulb/air/gas_relations.hpp"
#include "wetbulb/numerics/root.hpp"

namespace wetbulb {

/// What covers the wet bulb below 0 °C.
enum class Bulb : std::uint8_t { automatic, water, ice };
inline constexpr auto bulb_names = std::to_array<std::string_view>({"auto", "water", "ice"});

/// The ideal-gas constants of a method. The defaults are those of ASHRAE (2017), ch. 1.
struct Gas {
  /// The mixing ratio is mass_ratio e / (p − vapor_share e).
  double mass_ratio = 0.621945;
  double vapor_share = 1;
  double dry_air_constant = 287.042;          ///< J/(kg K)
  double vapor_constant = 287.042 * 1.607858; ///< J/(kg K)
  double kelvin_offset = zero_celsius;
  Term source = words::source_ashrae;

  [[nodiscard]] Dual vapor_pressure(Dual mixing_ratio, double pressure) const {
    return pressure * mixing_ratio / (mass_ratio + vapor_share * mixing_ratio);
  }
};

/// h = dry_air t + offset + x (latent + vapor t), in kJ/kg. The defaults are ASHRAE's, eq. 30.
struct Heat {
  double dry_air = 1.006;
  double latent = 2501;
  double vapor = 1.86;
  double offset = 0;
  /// Below 0 °C this takes the place of `dry_air`, and there is no offset.
  double cold_dry_air = dry_air;
  Term source = words::source_ashrae;
};

/// One publication's way of calculating, as data for the one solver.
struct Method {
  std::string_view id;
  Term name;
  Term citation;
  const Curve* water;
  const Curve* ice;
  /// None where the source treats the vapour as if it were alone.
  const Enhancement* enhancement = nullptr;
  Gas gas;
  Heat heat;
  Psychrometer psychrometer;
  Bulb bulb = Bulb::automatic;
  Phase saturation_over = Phase::water;
  /// In °C. Beyond it an answer carries a warning.
  Interval range;
  const GasRelations* relations = &gases::ideal;
  /// For programs that read it. The core itself asks `relations`.
  bool is_real_gas = relations == &gases::real;

  [[nodiscard]] const Curve& curve(Phase phase) const {
    return phase == Phase::ice ? *ice : *water;
  }
};

/// All methods, the default first.
std::span<const Method> methods();

} // namespace wetbulb
