#include "wetbulb/conservation/conditioning.hpp"

#include <algorithm>

#include "wetbulb/air/pair.hpp"

namespace wetbulb {
namespace {

Direction direction_of(double kelvins_or_points) {
  if (std::abs(kelvins_or_points) < 1) return Direction::none;
  return kelvins_or_points > 0 ? Direction::up : Direction::down;
}

} // namespace

Result<Conditioning> conditioning(const Given& given, const Room& room, const Options& options) {
  constexpr Input volume_input{"volume", words::name_room_volume, Dimension::volume, {0.001, 1e7}};
  constexpr Input changes_input{"airChanges", words::name_air_changes, Dimension::plain, {0, 100}};
  if (auto error =
          check({{volume_input, room.volume}, {changes_input, room.air_changes}}, options.units))
    return *error;
  const auto now = solve(given, options);
  if (!now) return now.error();
  const Model model = *make_model(options, given);
  const auto outdoor = solve_climate(model, room.outdoor, "outdoor");
  if (!outdoor) return outdoor.error();
  const auto target = solve_climate(model, room.target, "target");
  if (!target) return target.error();

  Conditioning result;
  // Warming or cooling alone keeps the vapour pressure, and takes no water.
  Values warmed;
  model.fill_explicit(warmed, target->dry_bulb, now->vapor_pressure,
                      target->saturation_vapor_pressure);
  result.water_once = room.volume * (target->absolute_humidity - warmed.absolute_humidity);

  const double dry_air_per_hour = room.air_changes * room.volume * target->dry_air_density;
  const double warmed_outdoor = model.enthalpy(target->dry_bulb, outdoor->mixing_ratio);
  constexpr double watts_per_kilojoule_an_hour = 1000.0 / 3600;
  result.water_per_day = 24 * dry_air_per_hour * (target->mixing_ratio - outdoor->mixing_ratio);
  result.sensible_power =
      watts_per_kilojoule_an_hour * dry_air_per_hour * (warmed_outdoor - outdoor->enthalpy);
  result.latent_power =
      watts_per_kilojoule_an_hour * dry_air_per_hour * (target->enthalpy - warmed_outdoor);

  result.ventilated_humidity =
      std::min(100.0, 100 * outdoor->vapor_pressure / now->saturation_vapor_pressure);
  result.ventilation_change = result.ventilated_humidity - now->relative_humidity;
  result.airing = direction_of(result.ventilation_change);
  result.heat = direction_of(target->dry_bulb - now->dry_bulb);
  result.water = direction_of(target->relative_humidity - warmed.relative_humidity);

  const auto heated = find_air(model, {{Quantity::relative_humidity, target->relative_humidity},
                                       {Quantity::vapor_pressure, now->vapor_pressure}});
  const bool wetter = target->relative_humidity > now->relative_humidity;
  if (heated && !wetter) {
    result.heating_temperature = heated->dry_bulb;
  } else {
    result.warnings.push_back(options.units.warning("unreachable", "target.relativeHumidity",
                                                    wetter ? words::room_heating_only_dries
                                                           : words::room_heating_out_of_range));
  }
  return result;
}

} // namespace wetbulb
