#include "wetbulb/air/model.hpp"

#include <cmath>

namespace wetbulb {
namespace {

Dual in_air(const Method& method, double pressure, double celsius, Phase phase, Dual pure) {
  const Enhancement* factor = method.enhancement;
  if (factor == nullptr) return pure;
  return pure *
         (phase == Phase::ice ? factor->over_ice : factor->over_water)(celsius, pure, pressure);
}

Dual saturation_by_formula(const Method& method, double pressure, double celsius, Phase phase) {
  return in_air(method, pressure, celsius, phase, method.curve(phase).at(celsius));
}

/// Saturation at a temperature that may itself be a function of something.
Dual saturation_at(const Model& model, Dual celsius, Phase phase) {
  const Dual pressure = model.saturation(celsius.value, phase);
  return {pressure.value, pressure.slope * celsius.slope};
}

/// The vapour pressure e that is `ideal` of the compressibility at e.
template <class Ideal> Dual with_compressibility(const Model& model, Dual dry_bulb, Ideal ideal) {
  Dual vapor = ideal(constant(1));
  for (int pass = 0; pass < model.method->relations->compressibility_passes; ++pass) {
    const double before = vapor.value;
    vapor = ideal(model.compressibility(dry_bulb, vapor));
    if (std::abs(vapor.value - before) <= 1e-13 * model.pressure) break;
  }
  return vapor;
}

double solved_saturation_temperature(const Model& model, double vapor_pressure, Phase phase,
                                     double last_step) {
  const bool ice = phase == Phase::ice;
  const Interval bracket{coldest_dew_point, ice ? triple_point : 130};
  // No curve exceeds 1e-6 Pa at the cold end.
  if (vapor_pressure < 1e-6 &&
      vapor_pressure < model.saturation(bracket.low, phase).value * (1 - 1e-12))
    return no_value;
  if (ice && vapor_pressure > melting_pressures.low &&
      vapor_pressure > model.saturation(bracket.high, phase).value * (1 + 1e-12))
    return no_value;
  const auto [a, b] = magnus_guess(phase);
  const double logarithm = std::log(
      vapor_pressure / (model.method->enhancement != nullptr ? enhanced_melting_pressure : 611.2));
  const double guess = b * logarithm / (a - logarithm);
  // This quotient is nearly the logarithm of their ratio, which is nearly straight: two steps do.
  const auto excess = [&](double t) {
    const Dual saturated = model.saturation(t, phase);
    return (saturated - vapor_pressure) / (saturated + vapor_pressure);
  };
  return find_root(excess, bracket, guess, last_step);
}

} // namespace

Dual Model::saturation(double celsius, Phase phase) const {
  const auto exact = [&](double t) { return saturation_by_formula(*method, pressure, t, phase); };
  if (tables == nullptr) return exact(celsius);
  Interpolant& table = phase == Phase::ice ? tables->ice : tables->water;
  if (!tables->pressure_varies) return table.at(celsius, exact);
  return in_air(*method, pressure, celsius, phase, table.at(celsius, method->curve(phase).at));
}

double Model::saturation_temperature(double vapor_pressure, Phase phase) const {
  if (phase == Phase::ice && vapor_pressure > melting_pressures.high) return no_value;
  if (tables != nullptr && !tables->pressure_varies) {
    constexpr double stretch = SaturationTables::log_stretch;
    const auto exact = [&](double stretched) {
      const double vapor = std::exp(stretched / stretch);
      const double celsius = solved_saturation_temperature(*this, vapor, phase, finest_newton_step);
      return Dual{celsius + zero_celsius,
                  vapor / stretch / saturation_by_formula(*method, pressure, celsius, phase).slope};
    };
    Interpolant& table = phase == Phase::ice ? tables->frost_point : tables->dew_point;
    if (const auto kelvin = table.look_up(stretch * std::log(vapor_pressure), exact))
      return kelvin->value - zero_celsius;
  }
  return solved_saturation_temperature(*this, vapor_pressure, phase, last_step);
}

Phase Model::bulb_phase(double wet_bulb) const {
  if (bulb == Bulb::ice) return wet_bulb <= triple_point ? Phase::ice : Phase::water;
  return bulb == Bulb::automatic ? side_of_freezing(wet_bulb) : Phase::water;
}

Dual Model::compressibility(Dual dry_bulb, Dual vapor_pressure) const {
  return method->relations->compressibility(dry_bulb, vapor_pressure, pressure);
}

// Karp (1983), eq. 12.
double Model::mixing_ratio(double vapor_pressure) const {
  return method->gas.mass_ratio * vapor_pressure /
         (pressure - method->gas.vapor_share * vapor_pressure);
}

Dual Model::vapor_pressure_of_mixing_ratio(Dual mixing_ratio) const {
  return method->gas.vapor_pressure(mixing_ratio, pressure);
}

double Model::enthalpy(double dry_bulb, double mixing_ratio) const {
  return method->relations->enthalpy(*method, dry_bulb, mixing_ratio, pressure);
}

// Karp (1983), eq. 8, 10 and 11.
void Model::fill_explicit(Values& values, double dry_bulb, double vapor_pressure,
                          double saturation) const {
  const Gas& gas = method->gas;
  const double kelvin_times_z = (dry_bulb + gas.kelvin_offset) *
                                compressibility(constant(dry_bulb), constant(vapor_pressure)).value;
  values.dry_bulb = dry_bulb;
  values.pressure = pressure;
  values.vapor_pressure = vapor_pressure;
  values.saturation_vapor_pressure = saturation;
  values.relative_humidity = 100 * (vapor_pressure / saturation);
  values.mixing_ratio = mixing_ratio(vapor_pressure);
  values.specific_humidity = values.mixing_ratio / (1 + values.mixing_ratio);
  values.absolute_humidity = vapor_pressure / (gas.vapor_constant * kelvin_times_z);
  values.dry_air_density = (pressure - vapor_pressure) / (gas.dry_air_constant * kelvin_times_z);
  values.density = values.dry_air_density + values.absolute_humidity;
  values.specific_volume = 1 / values.dry_air_density;
  values.enthalpy = enthalpy(dry_bulb, values.mixing_ratio);
}

Dual Model::vapor_pressure_of_bulb(const Psychrometer& instrument, Dual dry_bulb, Dual wet_bulb,
                                   Dual surface, Phase phase) const {
  if (instrument.adiabatic)
    return method->relations->adiabatic_vapor_pressure(*method, dry_bulb, wet_bulb, surface,
                                                       pressure, phase);
  // The psychrometer equation: Karp (1983), eq. 3.
  return surface -
         instrument.coefficient(dry_bulb, wet_bulb, phase) * pressure * (dry_bulb - wet_bulb);
}

Dual Model::vapor_pressure_on(Quantity quantity, Dual value, Dual dry_bulb, Phase side) const {
  const Gas& gas = method->gas;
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
    return with_compressibility(*this, dry_bulb, [&](Dual z) {
      return value * gas.vapor_constant * (dry_bulb + gas.kelvin_offset) * z;
    });
  case Quantity::enthalpy:
    return method->relations->vapor_pressure_of_enthalpy(*method, value, dry_bulb, pressure, side);
  case Quantity::specific_volume:
    return with_compressibility(*this, dry_bulb, [&](Dual z) {
      return pressure - gas.dry_air_constant * (dry_bulb + gas.kelvin_offset) * z / value;
    });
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
