#include "wetbulb/air/real_gas.hpp"

#include "wetbulb/air/gas_relations.hpp"

namespace wetbulb {
namespace {

Dual compressibility(Dual dry_bulb, Dual vapor_pressure, double pressure) {
  // A solver may stray beyond dry air and pure vapour.
  const Dual x = vapor_pressure * (1 / pressure);
  constexpr Interval possible{-0.01, 1};
  return real_gas::compressibility(
      dry_bulb, pressure, possible.contains(x.value) ? x : constant(possible.clamp(x.value)));
}

double enthalpy(const Method& /*method*/, double dry_bulb, double mixing_ratio, double pressure) {
  const real_gas::Enthalpy parts = real_gas::enthalpy(constant(dry_bulb), pressure);
  return parts.dry.value +
         mixing_ratio * (parts.vapor.value - parts.crowding.value * mixing_ratio /
                                                 (real_gas::mass_ratio + mixing_ratio));
}

Dual vapor_pressure_of_enthalpy(const Method& /*method*/, Dual enthalpy, Dual dry_bulb,
                                double pressure, Phase /*side*/) {
  const real_gas::Enthalpy parts = real_gas::enthalpy(dry_bulb, pressure);
  // Far below dry air's, the formula has a pole.
  const Dual surplus = enthalpy - parts.dry;
  return pressure * parts.mole_fraction(surplus.value < -1000 ? constant(-1000) : surplus,
                                        constant(1), constant(0));
}

Dual adiabatic_vapor_pressure(const Method& /*method*/, Dual dry_bulb, Dual wet_bulb, Dual surface,
                              double pressure, Phase phase) {
  return pressure * real_gas::adiabatic_mole_fraction(dry_bulb, wet_bulb, surface * (1 / pressure),
                                                      pressure, phase);
}

Dual adiabatic_balance(double enthalpy, double mixing_ratio, Dual wet_bulb, Dual surface,
                       double pressure, Phase phase) {
  return real_gas::saturated_surplus(enthalpy - mixing_ratio *
                                                    real_gas::condensed_enthalpy(wet_bulb, phase),
                                     wet_bulb, surface * (1 / pressure), pressure, phase);
}

} // namespace

// Macros, since only string literals can be joined when compiling.
#define PARTS_AT_DRY_BULB                                                                          \
  "k = (220 / ({td} + 220))^2\n"                                                                   \
  "hd = {td} × (1.00325 + 2.726e-5 × {td}) + 2.701e-6 × (101325 − {p} × k)\n"                \
  "L = 2499.98 + 1.8802 × {td}\n"                                                                 \
  "K = 5.697e-4 × {p} × k^2\n"
#define VAPOR_PRESSURE_FROM_A_AND_B "{p} × 2 × a / (b + (b^2 − 2.48778 × K × a)^0.5)"
#define ADIABATIC(CONDENSED)                                                                       \
  PARTS_AT_DRY_BULB                                                                                \
  "kw = (220 / ({} + 220))^2\n"                                                                    \
  "hdw = {} × (1.00325 + 2.726e-5 × {}) + 2.701e-6 × (101325 − {p} × kw)\n"                  \
  "Lw = 2499.98 + 1.8802 × {}\n"                                                                  \
  "Kw = 5.697e-4 × {p} × kw^2\n"                                                                 \
  "hc = " CONDENSED "\n"                                                                           \
  "y = {ew} / {p}\n"                                                                               \
  "a = hdw − hd + 0.621945 × y / (1 − y) × (Lw − hc − Kw × y)\n"                        \
  "b = 0.621945 × (L − hc) + a\n" VAPOR_PRESSURE_FROM_A_AND_B

const GasRelations gases::real{
    .compressibility = compressibility,
    // It changes so little with the vapour pressure that each pass gains more than a digit.
    .compressibility_passes = 9,
    .enthalpy = enthalpy,
    .vapor_pressure_of_enthalpy = vapor_pressure_of_enthalpy,
    .adiabatic_vapor_pressure = adiabatic_vapor_pressure,
    .adiabatic_balance = adiabatic_balance,
    // This leaves under 1e-6 K, and spares each solver a step. Published methods keep every digit.
    .last_step_in_bulk = 3e-3,
    .source = words::source_real_gas,
    .compressibility_formula =
        "k = (220 / ({td} + 220))^2\n"
        "y = {e} / {p}\n"
        "1 + {p} × (8.26e-9 − k × (1.431e-8 + y × (2.93e-8 + 6.25e-7 × k × y)))",
    .enthalpy_formula = PARTS_AT_DRY_BULB "hd + {x} × (L − K × {e} / {p})",
    .vapor_pressure_formula =
        PARTS_AT_DRY_BULB "a = {h} − hd\nb = 0.621945 × L + a\n" VAPOR_PRESSURE_FROM_A_AND_B,
    .adiabatic_water_formula = ADIABATIC("4.186 × {}"),
    .adiabatic_ice_formula = ADIABATIC("2.1 × {} − 333.4")};

} // namespace wetbulb
