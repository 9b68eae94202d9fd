#include "wetbulb/air/state.hpp"

#include <algorithm>
#include <cmath>

namespace wetbulb {
namespace {

struct WetBulb {
  double reading = no_value;
  Phase phase = Phase::water;
  double other_reading = no_value;
};

/// Finds what one instrument reads in one air.
class BulbFinder {
public:
  BulbFinder(const Model& model, const Psychrometer& instrument, const Air& air, double guess)
      : model_(model), instrument_(instrument), air_(air), guess_(guess) {}

  [[nodiscard]] WetBulb find() const {
    if (model_.bulb == Bulb::water || air_.vapor_pressure > melting_pressures.high)
      return {root(Phase::water)};
    const bool liquid_fits = air_.dry_bulb >= 0 && excess_near_zero(0, Phase::water) <= rounding;
    const bool ice_fits = model_.bulb == Bulb::ice
                              ? excess_near_zero(triple_point, Phase::ice) >= -rounding
                              : excess_near_zero(0, Phase::ice) > 0;
    if (!ice_fits) {
      const double reading = root(Phase::water);
      return {liquid_fits ? std::max(reading, 0.0) : reading};
    }
    if (model_.bulb == Bulb::ice || !liquid_fits) return {root(Phase::ice), Phase::ice};
    return {std::max(root(Phase::water), 0.0), Phase::water, root(Phase::ice)};
  }

private:
  /// In Pa. It keeps a bulb that stands at exactly 0 °C on the liquid side.
  static constexpr double rounding = 1e-9;

  /// How much more vapour the air would hold than it does, if the bulb read this.
  [[nodiscard]] Dual excess(double wet_bulb, Dual surface, Phase phase) const {
    return model_.vapor_pressure_of_bulb(instrument_, constant(air_.dry_bulb), variable(wet_bulb),
                                         surface, phase) -
           air_.vapor_pressure;
  }

  /// Only its sign is right, which is nearly always plain without the curve itself.
  [[nodiscard]] double excess_near_zero(double wet_bulb, Phase phase) const {
    const double rough = excess(wet_bulb, constant(melting_pressures.middle()), phase).value;
    return std::abs(rough) > melting_pressures.span()
               ? rough
               : excess(wet_bulb, model_.saturation(wet_bulb, phase), phase).value;
  }

  /// One Newton step on a Magnus curve, pinned to the true one at the dry bulb where it can be.
  /// It costs a quarter of a true step, and saves one.
  [[nodiscard]] double refined_guess(Phase phase) const {
    const auto [a, b] = magnus_guess(phase);
    const bool pinned = phase == air_.saturation_over;
    const double from = pinned ? air_.dry_bulb : 0;
    const Dual t = variable(guess_);
    const Dual surface = (pinned ? air_.saturation_vapor_pressure : enhanced_melting_pressure) *
                         exp(a * b / (b + from) * (t - from) / (b + t));
    const Dual rough = excess(guess_, surface, phase);
    return rough.slope > 0 ? guess_ - rough.value / rough.slope : guess_;
  }

  [[nodiscard]] double root(Phase phase) const {
    const double t = air_.dry_bulb;
    const bool saturated = air_.vapor_pressure == air_.saturation_vapor_pressure;
    if (saturated && phase == air_.saturation_over) return t;
    // Frost forming on an iced bulb warms it above the air.
    const Interval bracket{-62, phase == Phase::ice ? triple_point : t + (t < 0 ? 1 : 0)};
    const double guess = model_.tables != nullptr ? guess_ : refined_guess(phase);
    const auto balance =
        instrument_.adiabatic ? model_.method->relations->adiabatic_balance : nullptr;
    const auto rising = [&](double wet_bulb) {
      const Dual surface = model_.saturation(wet_bulb, phase);
      if (balance == nullptr) return excess(wet_bulb, surface, phase);
      return balance(air_.enthalpy, air_.mixing_ratio, variable(wet_bulb), surface, model_.pressure,
                     phase);
    };
    return find_root(rising, bracket, guess, model_.last_step);
  }

  const Model& model_;
  const Psychrometer& instrument_;
  const Air& air_;
  double guess_;
};

/// A first wet bulb, from the chord of the saturation curve between dew point and dry bulb.
double guess_wet_bulb(const Model& model, const Air& air, double slope_at_dry_bulb) {
  const double psychrometric = 6.6e-4 * model.pressure;
  const double deficit = air.saturation_vapor_pressure - air.vapor_pressure;
  const double depression = deficit / (psychrometric + slope_at_dry_bulb);
  // The curve flattens towards the wet bulb by about its own relative slope.
  const double flattening =
      1 + 0.5 * depression * slope_at_dry_bulb / air.saturation_vapor_pressure;
  return air.dry_bulb - deficit / (psychrometric + slope_at_dry_bulb / flattening);
}

} // namespace

Air air_at(const Model& model, double dry_bulb, double vapor_pressure, const Line& first,
           const Line& second) {
  return air_at(model, dry_bulb, vapor_pressure,
                model.saturation(dry_bulb, model.humidity_phase(dry_bulb)), first, second);
}

Air air_at(const Model& model, double dry_bulb, double vapor_pressure, Dual saturation,
           const Line& first, const Line& second) {
  Air air;
  air.saturation_over = model.humidity_phase(dry_bulb);
  model.fill_explicit(air, dry_bulb, vapor_pressure, saturation.value);
  for (const Line& line : {first, second}) {
    if (!std::isnan(line.value)) air[line.quantity] = line.value;
  }

  if (vapor_pressure == saturation.value) {
    double& touching = air.saturation_over == Phase::ice ? air.frost_point : air.dew_point;
    if (std::isnan(touching)) touching = dry_bulb;
  }
  if (std::isnan(air.dew_point))
    air.dew_point = model.saturation_temperature(vapor_pressure, Phase::water);
  if (std::isnan(air.frost_point))
    air.frost_point = model.saturation_temperature(vapor_pressure, Phase::ice);

  const auto wet_bulb_of = [&](const Psychrometer& instrument, double given, double guess) {
    return std::isnan(given) ? BulbFinder(model, instrument, air, guess).find()
                             : WetBulb{given, model.bulb_phase(given)};
  };
  const bool ideal = model.psychrometer.adiabatic;
  if (ideal && std::isnan(air.wet_bulb)) air.wet_bulb = air.thermodynamic_wet_bulb;
  const WetBulb wet =
      wet_bulb_of(model.psychrometer, air.wet_bulb, guess_wet_bulb(model, air, saturation.slope));
  const WetBulb thermodynamic =
      ideal ? wet : wet_bulb_of(psychrometers::adiabatic, air.thermodynamic_wet_bulb, wet.reading);
  air.wet_bulb = wet.reading;
  air.bulb = wet.phase;
  air.other_wet_bulb = wet.other_reading;
  air.thermodynamic_wet_bulb = thermodynamic.reading;
  air.thermodynamic_bulb = thermodynamic.phase;
  air.other_thermodynamic_wet_bulb = thermodynamic.other_reading;
  return air;
}

} // namespace wetbulb
