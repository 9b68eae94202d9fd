#include "wetbulb/air/model.hpp"

namespace wetbulb {
namespace {

Dual dry_air_enthalpy(const Heat& heat, Dual dry_bulb, Phase side) {
  return side == Phase::ice ? heat.cold_dry_air * dry_bulb : heat.dry_air * dry_bulb + heat.offset;
}

// Karp (1983), eq. 15.
double enthalpy(const Method& method, double dry_bulb, double mixing_ratio, double /*pressure*/) {
  const Heat& heat = method.heat;
  return dry_air_enthalpy(heat, constant(dry_bulb), side_of_freezing(dry_bulb)).value +
         mixing_ratio * (heat.latent + heat.vapor * dry_bulb);
}

Dual vapor_pressure_of_enthalpy(const Method& method, Dual enthalpy, Dual dry_bulb, double pressure,
                                Phase side) {
  const Heat& heat = method.heat;
  return method.gas.vapor_pressure((enthalpy - dry_air_enthalpy(heat, dry_bulb, side)) /
                                       (heat.latent + heat.vapor * dry_bulb),
                                   pressure);
}

/// Adiabatic saturation. ASHRAE (2017), ch. 1, eq. 33 (liquid) and 35 (ice), multiplied through by
/// the pressure of the saturated air's dry part, so that it has no pole at the boiling point.
Dual adiabatic_vapor_pressure(const Method& method, Dual t, Dual tw, Dual surface, double pressure,
                              Phase phase) {
  const Gas& gas = method.gas;
  const bool ice = phase == Phase::ice;
  const Dual latent = ice ? 2830 - 0.24 * tw : 2501 - 2.326 * tw;
  const Dual uptake = ice ? 2830 + 1.86 * t - 2.1 * tw : 2501 + 1.86 * t - 4.186 * tw;
  const Dual dry_part = pressure - gas.vapor_share * surface;
  const Dual numerator = latent * gas.mass_ratio * surface - 1.006 * (t - tw) * dry_part;
  return pressure * numerator / (gas.mass_ratio * uptake * dry_part + gas.vapor_share * numerator);
}

} // namespace

const GasRelations gases::ideal{.compressibility = [](Dual, Dual, double) { return constant(1); },
                                .enthalpy = enthalpy,
                                .vapor_pressure_of_enthalpy = vapor_pressure_of_enthalpy,
                                .adiabatic_vapor_pressure = adiabatic_vapor_pressure};

} // namespace wetbulb
