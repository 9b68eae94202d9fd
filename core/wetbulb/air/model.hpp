#pragma once

#include <optional>
#include <string>

#include "wetbulb/air/atmosphere.hpp"
#include "wetbulb/air/method.hpp"
#include "wetbulb/air/quantity.hpp"
#include "wetbulb/numerics/interpolant.hpp"

namespace wetbulb {

constexpr Phase side_of_freezing(double celsius) { return celsius < 0 ? Phase::ice : Phase::water; }

/// In Pa: every method's saturation pressure at 0 °C, over either phase, lies well inside this.
inline constexpr Interval melting_pressures{600, 630};

/// In Pa, roughly: saturation in air at 0 °C, with an enhancement factor. For first guesses only.
inline constexpr double enhanced_melting_pressure = 613.7;

/// The constants a and b of WMO's exp(a t/(b + t)), from which solvers take their first guess.
constexpr std::pair<double, double> magnus_guess(Phase phase) {
  return phase == Phase::ice ? std::pair{22.46, 272.62} : std::pair{17.62, 243.12};
}

/// What is left out is the method's own.
struct Options {
  std::string method = "reference";
  std::optional<Instrument> instrument;
  std::optional<Bulb> bulb;
  /// What RH refers to below 0 °C.
  std::optional<Phase> saturation_over;
  /// Standard uncertainties of the given values, taken as independent.
  std::optional<Given> uncertainty;
  /// For the numbers in messages and figures only.
  Units units;
};

/// All air in which one quantity has one value: a line on the psychrometric chart.
struct Line {
  Quantity quantity = Quantity::dry_bulb;
  double value = no_value;
};

/// One model's saturation curves, tabulated for a long run of states.
struct SaturationTables {
  /// If it does, they are those of the pure phases, and the enhancement factor is applied after.
  bool pressure_varies = false;
  Interpolant water{temperature_range};
  Interpolant ice{{temperature_range.low, 0}};
  /// Their inverses in kelvin, against `log_stretch` times the logarithm of the pressure in Pa.
  static constexpr double log_stretch = 4;
  Interpolant dew_point{{0, 11 * log_stretch}};
  Interpolant frost_point{{0, 6.375 * log_stretch}};
};

/// A method with its options settled, at one pressure. It holds every relation between the
/// quantities and checks nothing. Temperatures are in °C and pressures in Pa.
struct Model {
  const Method* method = nullptr;
  Psychrometer psychrometer;
  Bulb bulb = Bulb::automatic;
  Phase saturation_over = Phase::water;
  double pressure = standard_pressure;
  Units units;
  /// Optional. Whoever sets it must leave the method alone from then on, and the pressure too
  /// unless the tables say that it varies.
  SaturationTables* tables = nullptr;
  /// In K. A solver ends with a Newton step this small, which leaves some 0.05 of its square.
  double last_step = finest_newton_step;

  /// The pressure and method in words, the phase of the RH if it is `freezing`, and the instrument
  /// if a wet bulb is used or shown.
  [[nodiscard]] Message conditions(bool freezing, bool with_wet_bulb = true) const;

  /// Saturation pressure in air, the enhancement factor included, and its slope.
  [[nodiscard]] Dual saturation(double celsius, Phase phase) const;
  /// Its inverse. NaN below `coldest_dew_point`, and for ice above the triple point.
  [[nodiscard]] double saturation_temperature(double vapor_pressure, Phase phase) const;

  /// The phase that RH refers to at this dry bulb.
  [[nodiscard]] Phase humidity_phase(double dry_bulb) const {
    return dry_bulb < 0 ? saturation_over : Phase::water;
  }
  /// The vapour pressure at 100 % RH.
  [[nodiscard]] double saturated(double dry_bulb) const {
    return saturation(dry_bulb, humidity_phase(dry_bulb)).value;
  }
  /// The vapour pressure past which water, or below freezing frost, settles on a surface.
  [[nodiscard]] double most_vapor(double celsius) const {
    return std::min(saturation(celsius, side_of_freezing(celsius)).value, saturated(celsius));
  }
  /// What covers a wet bulb that reads this.
  [[nodiscard]] Phase bulb_phase(double wet_bulb) const;

  /// The volume over that of an ideal gas. 1 by every published method.
  [[nodiscard]] Dual compressibility(Dual dry_bulb, Dual vapor_pressure) const;
  [[nodiscard]] double mixing_ratio(double vapor_pressure) const;
  [[nodiscard]] Dual vapor_pressure_of_mixing_ratio(Dual mixing_ratio) const;
  [[nodiscard]] double enthalpy(double dry_bulb, double mixing_ratio) const;
  /// Fills in every quantity that needs no solver.
  void fill_explicit(Values& values, double dry_bulb, double vapor_pressure,
                     double saturation) const;

  /// The vapour pressure that a wet bulb shows, from the saturation pressure on its surface.
  [[nodiscard]] Dual vapor_pressure_of_bulb(const Psychrometer& instrument, Dual dry_bulb,
                                            Dual wet_bulb, Dual surface, Phase phase) const;

  /// The vapour pressure at which `quantity` (not the dry bulb or pressure) has `value`. `side` is
  /// ice for a frozen wet bulb and, for the others, for air below 0 °C. Fixing it keeps this
  /// smooth.
  [[nodiscard]] Dual vapor_pressure_on(Quantity quantity, Dual value, Dual dry_bulb,
                                       Phase side) const;
  /// The same along `line`, with the slope by dry bulb. `air_side` is ice for air below 0 °C.
  [[nodiscard]] Dual vapor_pressure_on(const Line& line, double dry_bulb, Phase air_side) const;
  [[nodiscard]] double vapor_pressure_on(const Line& line, double dry_bulb) const;
};

constexpr bool is_wet_bulb(Quantity quantity) {
  return quantity == Quantity::wet_bulb || quantity == Quantity::thermodynamic_wet_bulb;
}

/// The model for `options`, at the pressure that `site` states.
Result<Model> make_model(const Options& options, const Given& site = {});

} // namespace wetbulb
