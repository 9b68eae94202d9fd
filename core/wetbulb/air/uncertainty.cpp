#include "wetbulb/air/uncertainty.hpp"

#include <cmath>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb {
namespace {

/// A small change of state.
struct Shift {
  double dry_bulb = 0;
  double vapor_pressure = 0;
  double pressure = 0;
};

/// How one quantity changes with the state, to first order.
struct Gradient : Shift {
  [[nodiscard]] double along(const Shift& shift) const {
    return dry_bulb * shift.dry_bulb + vapor_pressure * shift.vapor_pressure +
           pressure * shift.pressure;
  }
};

/// Every phase is held as it is in `air`, so that no derivative straddles a step at freezing.
/// `denser` is the model at a slightly higher pressure, or null where the pressure is certain.
Gradient gradient(const Model& model, const Model* denser, const Air& air, Quantity quantity) {
  const double t = air.dry_bulb;
  const double value = air[quantity];
  if (quantity == Quantity::dry_bulb) return {{1, 0, 0}};
  if (quantity == Quantity::pressure) return {{0, 0, 1}};
  if (std::isnan(value)) return {{no_value, no_value, no_value}};

  const auto by_pressure = [&](auto value_in) {
    return denser == nullptr
               ? 0
               : (value_in(*denser) - value_in(model)) / (denser->pressure - model.pressure);
  };
  if (quantity == Quantity::saturation_vapor_pressure) {
    const auto saturation = [&](const Model& with) {
      return with.saturation(t, air.saturation_over);
    };
    return {{saturation(model).slope, 0,
             by_pressure([&](const Model& with) { return saturation(with).value; })}};
  }
  if (quantity == Quantity::density || quantity == Quantity::dry_air_density) {
    // Central differences are exact to rounding, since densities are so nearly linear.
    const auto at = [&](const Model& with, double warmer, double damper) {
      Values values;
      with.fill_explicit(values, t + warmer, air.vapor_pressure + damper,
                         air.saturation_vapor_pressure);
      return values[quantity];
    };
    constexpr double nudge = 1e-3;
    return {{(at(model, nudge, 0) - at(model, -nudge, 0)) / (2 * nudge),
             (at(model, 0, 1) - at(model, 0, -1)) / 2,
             by_pressure([&](const Model& with) { return at(with, 0, 0); })}};
  }

  // Differentiate the quantity's line, e = E(value, t, p), implicitly.
  Phase side = side_of_freezing(t);
  if (is_wet_bulb(quantity))
    side = quantity == Quantity::wet_bulb ? air.bulb : air.thermodynamic_bulb;
  const Dual by_value = model.vapor_pressure_on(quantity, variable(value), constant(t), side);
  const Dual by_dry_bulb = model.vapor_pressure_on(quantity, constant(value), variable(t), side);
  const double with_pressure = by_pressure([&](const Model& with) {
    return with.vapor_pressure_on(quantity, constant(value), constant(t), side).value;
  });
  return {
      {-by_dry_bulb.slope / by_value.slope, 1 / by_value.slope, -with_pressure / by_value.slope}};
}

std::optional<Error> check_spread(const Input& input, const std::optional<double>& value,
                                  const std::optional<double>& spread, const Units& units) {
  if (!spread) return std::nullopt;
  if (value && std::isfinite(*spread) && *spread >= 0) return std::nullopt;
  const std::string field = fill("uncertainty.{}", {input.field});
  if (!value) {
    return units.error(ErrorCode::conflict, field,
                       words::air_uncertainty_not_given{.name = input.name});
  }
  return units.error(std::isfinite(*spread) ? ErrorCode::out_of_range : ErrorCode::not_a_number,
                     field, words::air_bad_uncertainty{.name = input.name});
}

/// The uncertainty of the pressure on the spot, from those of whatever it was found from.
Result<double> pressure_spread(const Model& model, const Given& given, const Given& uncertainty) {
  // A pressure that is assumed may be uncertain too.
  if (auto error =
          check_spread(info(Quantity::pressure), model.pressure, uncertainty.pressure, model.units))
    return *error;
  if (auto error = check_spread(altitude_input, given.altitude, uncertainty.altitude, model.units))
    return *error;
  if (auto error = check_spread(sea_level_input, given.sea_level_pressure,
                                uncertainty.sea_level_pressure, model.units))
    return *error;
  double spread = uncertainty.pressure.value_or(0);
  if (!given.altitude || !(uncertainty.altitude || uncertainty.sea_level_pressure)) return spread;
  const auto at = [&](double higher, double denser) {
    const double altitude = *given.altitude + higher;
    return given.sea_level_pressure
               ? pressure_from_report(*given.sea_level_pressure + denser, altitude)
               : pressure_at_altitude(altitude);
  };
  spread = std::hypot(spread, (at(0.5, 0) - at(-0.5, 0)) * uncertainty.altitude.value_or(0));
  return std::hypot(spread,
                    (at(0, 0.5) - at(0, -0.5)) * uncertainty.sea_level_pressure.value_or(0));
}

} // namespace

Result<Values> propagate(const Model& model, const Given& given, const Air& air,
                         const Given& uncertainty) {
  for (const QuantityInfo& quantity : std::span(quantities).first(givable_quantities)) {
    if (auto error =
            check_spread(quantity, given.*quantity.given, uncertainty.*quantity.given, model.units))
      return *error;
  }
  const auto pair = given_pair(given, model.units);
  if (!pair) return pair.error();
  const auto pressure = pressure_spread(model, given, uncertainty);
  if (!pressure) return pressure.error();

  std::optional<Model> denser;
  if (*pressure > 0) denser.emplace(model).pressure *= 1 + 1e-6;
  std::array<Gradient, quantities.size()> gradients;
  for (std::size_t i = 0; i < quantities.size(); ++i)
    gradients[i] = gradient(model, denser ? &*denser : nullptr, air, quantities[i].quantity);
  const Gradient& a = gradients[static_cast<std::size_t>(pair->first.quantity)];
  const Gradient& b = gradients[static_cast<std::size_t>(pair->second.quantity)];
  // The shift of state that changes the two given quantities and the pressure by these amounts.
  const auto shift_for = [&](double first, double second, double denser) {
    first -= a.pressure * denser;
    second -= b.pressure * denser;
    const double determinant = a.dry_bulb * b.vapor_pressure - a.vapor_pressure * b.dry_bulb;
    return Shift{(first * b.vapor_pressure - second * a.vapor_pressure) / determinant,
                 (second * a.dry_bulb - first * b.dry_bulb) / determinant, denser};
  };
  const auto spread_of = [&](const Line& line) {
    return (uncertainty.*info(line.quantity).given).value_or(0);
  };
  const std::array shifts{shift_for(spread_of(pair->first), 0, 0),
                          shift_for(0, spread_of(pair->second), 0), shift_for(0, 0, *pressure)};

  Values spreads;
  for (const QuantityInfo& quantity : quantities) {
    const Gradient& change = gradients[static_cast<std::size_t>(quantity.quantity)];
    double variance = 0;
    for (const Shift& shift : shifts) variance += change.along(shift) * change.along(shift);
    spreads[quantity.quantity] = std::sqrt(variance);
  }
  for (const Line& line : {pair->first, pair->second}) spreads[line.quantity] = spread_of(line);
  return spreads;
}

} // namespace wetbulb
