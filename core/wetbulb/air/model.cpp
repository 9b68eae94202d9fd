#include "wetbulb/air/model.hpp"

#include <cmath>

namespace wetbulb {
namespace {

Dual dry_air_enthalpy(const Heat& heat, Dual dry_bulb, Phase side) {
  return side == Phase::ice ? heat.cold_dry_air * dry_bulb : heat.dry_air * dry_bulb + heat.offset;
}

Dual saturation_by_formula(const Method& method, double pressure, double celsius, Phase phase) {
  const Dual pure = method.curve(phase).at(celsius);
  const Enhancement* factor = method.enhancement;
  if (factor == nullptr) return pure;
  return pure *
         (phase == Phase::ice ? factor->over_ice : factor->over_water)(celsius, pure, pressure);
}

/// Saturation at a temperature that may itself be a function of something.
Dual saturation_at(const Model& model, Dual celsius, Phase phase) {
  const Dual pressure = model.saturation(celsius.value, phase);
  return {pressure.value, pressure.slope * celsius.slope};
}

/// Adiabatic saturation. ASHRAE (2017), ch. 1, eq. 33 (liquid) and 35 (ice), multiplied through by
/// the pressure of the saturated air's dry part, so that it has no pole at the boiling point.
Dual adiabatic_vapor_pressure(const Gas& gas, double pressure, Dual t, Dual tw, Dual surface,
                              Phase phase) {
  const bool ice = phase == Phase::ice;
  const Dual latent = ice ? 2830 - 0.24 * tw : 2501 - 2.326 * tw;
  const Dual uptake = ice ? 2830 + 1.86 * t - 2.1 * tw : 2501 + 1.86 * t - 4.186 * tw;
  const Dual dry_part = pressure - gas.vapor_share * surface;
  const Dual numerator = latent * gas.mass_ratio * surface - 1.006 * (t - tw) * dry_part;
  return pressure * numerator / (gas.mass_ratio * uptake * dry_part + gas.vapor_share * numerator);
}

} // namespace

Dual Model::saturation(double celsius, Phase phase) const {
  const auto exact = [&](double t) { return saturation_by_formula(*method, pressure, t, phase); };
  if (tables == nullptr) return exact(celsius);
  return (phase == Phase::ice ? tables->ice : tables->water).at(celsius, exact);
}

double Model::saturation_temperature(double vapor_pressure, Phase phase) const {
  const bool ice = phase == Phase::ice;
  const Interval bracket{coldest_dew_point, ice ? triple_point : 130};
  // No curve exceeds 1e-6 Pa at the cold end.
  if (vapor_pressure < 1e-6 && vapor_pressure < saturation(bracket.low, phase).value * (1 - 1e-12))
    return no_value;
  if (ice && vapor_pressure > melting_pressures.low &&
      (vapor_pressure > melting_pressures.high ||
       vapor_pressure > saturation(bracket.high, phase).value * (1 + 1e-12))) {
    return no_value;
  }
  const auto [a, b] = magnus_guess(phase);
  const double logarithm = std::log(
      vapor_pressure / (method->enhancement != nullptr ? enhanced_melting_pressure : 611.2));
  const double guess = b * logarithm / (a - logarithm);
  // This quotient is nearly the logarithm of their ratio, which is nearly straight: two steps do.
  const auto excess = [&](double t) {
    const Dual saturated = saturation(t, phase);
    return (saturated - vapor_pressure) / (saturated + vapor_pressure);
  };
  return find_root(excess, bracket, guess);
}

Phase Model::bulb_phase(double wet_bulb) const {
  if (bulb == Bulb::ice) return wet_bulb <= triple_point ? Phase::ice : Phase::water;
  return bulb == Bulb::automatic ? side_of_freezing(wet_bulb) : Phase::water;
}

// Karp (1983), eq. 12.
double Model::mixing_ratio(double vapor_pressure) const {
  return method->gas.mass_ratio * vapor_pressure /
         (pressure - method->gas.vapor_share * vapor_pressure);
}

Dual Model::vapor_pressure_of_mixing_ratio(Dual mixing_ratio) const {
  return pressure * mixing_ratio /
         (method->gas.mass_ratio + method->gas.vapor_share * mixing_ratio);
}

// Karp (1983), eq. 15.
double Model::enthalpy(double dry_bulb, double mixing_ratio) const {
  const Heat& heat = method->heat;
  return dry_air_enthalpy(heat, constant(dry_bulb), side_of_freezing(dry_bulb)).value +
         mixing_ratio * (heat.latent + heat.vapor * dry_bulb);
}

// Karp (1983), eq. 8, 10 and 11.
void Model::fill_explicit(Values& values, double dry_bulb, double vapor_pressure,
                          double saturation) const {
  const Gas& gas = method->gas;
  const double kelvin = dry_bulb + gas.kelvin_offset;
  values.dry_bulb = dry_bulb;
  values.pressure = pressure;
  values.vapor_pressure = vapor_pressure;
  values.saturation_vapor_pressure = saturation;
  values.relative_humidity = 100 * (vapor_pressure / saturation);
  values.mixing_ratio = mixing_ratio(vapor_pressure);
  values.specific_humidity = values.mixing_ratio / (1 + values.mixing_ratio);
  values.absolute_humidity = vapor_pressure / (gas.vapor_constant * kelvin);
  values.dry_air_density = (pressure - vapor_pressure) / (gas.dry_air_constant * kelvin);
  values.density = values.dry_air_density + values.absolute_humidity;
  values.specific_volume = 1 / values.dry_air_density;
  values.enthalpy = enthalpy(dry_bulb, values.mixing_ratio);
}

Dual Model::vapor_pressure_of_bulb(const Psychrometer& instrument, Dual dry_bulb, Dual wet_bulb,
                                   Dual surface, Phase phase) const {
  if (instrument.adiabatic)
    return adiabatic_vapor_pressure(method->gas, pressure, dry_bulb, wet_bulb, surface, phase);
  // The psychrometer equation: Karp (1983), eq. 3.
  return surface -
         instrument.coefficient(dry_bulb, wet_bulb, phase) * pressure * (dry_bulb - wet_bulb);
}

Dual Model::vapor_pressure_on(Quantity quantity, Dual value, Dual dry_bulb, Phase side) const {
  const Gas& gas = method->gas;
  const Heat& heat = method->heat;
  switch (quantity) {
  case Quantity::wet_bulb:
    return vapor_pressure_of_bulb(psychrometer, dry_bulb, value, saturation_at(*this, value, side),
                                  side);
  case Quantity::thermodynamic_wet_bulb:
    return vapor_pressure_of_bulb(psychrometers::adiabatic, dry_bulb, value,
                                  saturation_at(*this, value, side), side);
  case Quantity::relative_humidity:
    return value / 100 *
           saturation_at(*this, dry_bulb, side == Phase::ice ? saturation_over : Phase::water);
  case Quantity::dew_point: return saturation_at(*this, value, Phase::water);
  case Quantity::frost_point: return saturation_at(*this, value, Phase::ice);
  case Quantity::vapor_pressure: return value;
  case Quantity::mixing_ratio: return vapor_pressure_of_mixing_ratio(value);
  case Quantity::specific_humidity:
    return pressure * value / (gas.mass_ratio * (1 - value) + gas.vapor_share * value);
  case Quantity::absolute_humidity:
    return value * gas.vapor_constant * (dry_bulb + gas.kelvin_offset);
  case Quantity::enthalpy:
    return vapor_pressure_of_mixing_ratio((value - dry_air_enthalpy(heat, dry_bulb, side)) /
                                          (heat.latent + heat.vapor * dry_bulb));
  case Quantity::specific_volume:
    return pressure - gas.dry_air_constant * (dry_bulb + gas.kelvin_offset) / value;
  default: return constant(no_value);
  }
}

Dual Model::vapor_pressure_on(const Line& line, double dry_bulb, Phase air_side) const {
  return vapor_pressure_on(line.quantity, constant(line.value), variable(dry_bulb),
                           is_wet_bulb(line.quantity) ? bulb_phase(line.value) : air_side);
}

double Model::vapor_pressure_on(const Line& line, double dry_bulb) const {
  return vapor_pressure_on(line, dry_bulb, side_of_freezing(dry_bulb)).value;
}

} // namespace wetbulb
