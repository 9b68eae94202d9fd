#pragma once

#include <string_view>

#include "wetbulb/air/psychrometer.hpp"
#include "wetbulb/numerics/root.hpp"

namespace wetbulb {

struct Method;

/// How a method relates the volume and the enthalpy of moist air to its state. Temperatures are in
/// °C, pressures in Pa, and enthalpies in kJ for each kg of dry air.
struct GasRelations {
  /// The volume over that of an ideal gas.
  Dual (*compressibility)(Dual dry_bulb, Dual vapor_pressure, double pressure);
  /// The most passes that settle a vapour pressure which depends on its own compressibility.
  int compressibility_passes = 0;
  double (*enthalpy)(const Method& method, double dry_bulb, double mixing_ratio, double pressure);
  /// Its inverse. `side` is ice for air below 0 °C.
  Dual (*vapor_pressure_of_enthalpy)(const Method& method, Dual enthalpy, Dual dry_bulb,
                                     double pressure, Phase side);
  /// Of the air that adiabatic saturation takes to `wet_bulb`, where saturation is `surface`.
  Dual (*adiabatic_vapor_pressure)(const Method& method, Dual dry_bulb, Dual wet_bulb, Dual surface,
                                   double pressure, Phase phase);
  /// Optional, and quicker than that where the air's enthalpy is known: a balance of heat that
  /// rises through zero at the adiabatic wet bulb.
  Dual (*adiabatic_balance)(double enthalpy, double mixing_ratio, Dual wet_bulb, Dual surface,
                            double pressure, Phase phase) = nullptr;
  /// In K: the Newton step that ends a solver in a long run of states.
  double last_step_in_bulk = finest_newton_step;

  /// The same in writing, as for a `Curve`. Where these are empty, a relation is written from the
  /// method's constants. In the last two, each {} stands for the wet bulb.
  Term source;
  std::string_view compressibility_formula;
  std::string_view enthalpy_formula;
  std::string_view vapor_pressure_formula;
  std::string_view adiabatic_water_formula;
  std::string_view adiabatic_ice_formula;
};

namespace gases {

/// From a method's `gas` and `heat`.
extern const GasRelations ideal;
/// The fits of real_gas.hpp. A method's `heat` then serves only to lay out the Mollier chart.
extern const GasRelations real;

} // namespace gases
} // namespace wetbulb
