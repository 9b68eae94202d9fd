#pragma once

#include "wetbulb/air/model.hpp"

namespace wetbulb {

/// A state of moist air.
struct Air : Values {
  /// What covers the wet bulb, and the ideal one.
  Phase bulb = Phase::water;
  Phase thermodynamic_bulb = Phase::water;
  /// What the RH refers to.
  Phase saturation_over = Phase::water;
  /// Near freezing a second answer may fit as well. NaN where none does.
  double other_wet_bulb = no_value;
  double other_thermodynamic_wet_bulb = no_value;
  double other_dry_bulb = no_value;
  /// The given pair fell in the step that the method has at 0 °C, so it is met only nearly.
  bool in_freezing_step = false;
};

/// Every quantity of air that is known to be possible. A quantity in `first` or `second` is taken
/// as it stands, not solved for again.
Air air_at(const Model& model, double dry_bulb, double vapor_pressure, const Line& first = {},
           const Line& second = {});

/// As `air_at`, for a caller that has `model.saturation` at the dry bulb already.
Air air_at(const Model& model, double dry_bulb, double vapor_pressure, Dual saturation,
           const Line& first, const Line& second);

} // namespace wetbulb
