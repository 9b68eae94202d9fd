#include "wetbulb/air/method.hpp"

namespace wetbulb {
namespace {

using namespace curves;

constexpr Gas mark_e_gas{
    .mass_ratio = 0.62197, .vapor_constant = 461.51, .source = words::source_mark_e};
// 0.00155 is as printed, though Ferrel's 0.00115 was probably meant.
constexpr Psychrometer mark_e_psychrometer{"mark-e", words::instrument_mark_e, words::source_mark_e,
                                           0.00066, 0.00155};
constexpr double corpart_mass_ratio = corpart::water_molar_mass / corpart::air_molar_mass;

} // namespace

std::span<const Method> methods() {
  // A piece that a source lacks is IAPWS's ice, or ASHRAE's gas and heat.
  static const auto table = std::to_array<Method>({
      {.id = "reference",
       .name = words::method_reference,
       .citation = words::method_reference_citation,
       .water = &reference_water,
       .ice = &iapws_ice,
       .enhancement = &real_gas_enhancement,
       .psychrometer = psychrometers::assmann,
       .range = {-100, 100},
       .relations = &gases::real},
      {.id = "ashrae",
       .name = words::method_ashrae,
       .citation = words::method_ashrae_citation,
       .water = &ashrae_water,
       .ice = &ashrae_ice,
       .psychrometer = psychrometers::adiabatic,
       .saturation_over = Phase::ice,
       .range = {-100, 200}},
      {.id = "wmo",
       .name = words::method_wmo,
       .citation = words::method_wmo_citation,
       .water = &wmo_water,
       .ice = &wmo_ice,
       .enhancement = &wmo_enhancement,
       .psychrometer = psychrometers::assmann,
       .range = {-45, 60}},
      {.id = "karp",
       .name = words::method_karp,
       .citation = words::method_karp_citation,
       .water = &karp_water,
       .ice = &karp_ice,
       .gas = {.mass_ratio = 0.622,
               .dry_air_constant = 287.1,
               .vapor_constant = 461.4,
               .source = words::source_karp_gas},
       .heat = {.dry_air = 1.004, .latent = 2500, .vapor = 1.86, .source = words::source_karp_heat},
       .psychrometer = {"karp", words::instrument_karp, words::source_karp_coefficient, 0.00066, 0,
                        0.00058},
       .saturation_over = Phase::ice,
       .range = {-20, 50}},
      {.id = "padfield",
       .name = words::method_padfield,
       .citation = words::method_padfield_citation,
       .water = &padfield_water,
       .ice = &padfield_ice,
       .gas = {.mass_ratio = 0.62,
               .dry_air_constant = 8.31 / 0.029,
               .vapor_constant = 1 / 0.002166,
               .kelvin_offset = 273.16,
               .source = words::source_padfield},
       .heat = {.dry_air = 1.007,
                .latent = 2501,
                .vapor = 1.84,
                .offset = -0.026,
                .cold_dry_air = 1.005,
                .source = words::source_padfield},
       .psychrometer = {"padfield", words::instrument_padfield, words::source_padfield_coefficient,
                        63.0 / 101300, 0, 56.0 / 101300},
       // He claims "the earth's climate", and states his enthalpy up to 60 °C.
       .saturation_over = Phase::ice,
       .range = {-50, 60}},
      {.id = "magnus",
       .name = words::method_magnus,
       .citation = words::method_magnus_citation,
       .water = &magnus_water,
       .ice = &iapws_ice,
       .gas = mark_e_gas,
       // No range is stated. Over this one the curve is within 1 % of the reference.
       .psychrometer = mark_e_psychrometer,
       .bulb = Bulb::water,
       .range = {-25, 100}},
      {.id = "bolton",
       .name = words::method_bolton,
       .citation = words::method_bolton_citation,
       .water = &bolton_water,
       .ice = &iapws_ice,
       .gas = mark_e_gas,
       .psychrometer = mark_e_psychrometer,
       .bulb = Bulb::water,
       .range = {-30, 35}},
      {.id = "corpart",
       .name = words::method_corpart,
       .citation = words::method_corpart_citation,
       .water = &antoine_water,
       .ice = &iapws_ice,
       // Eq. 19 makes the specific humidity ε e/p, so the mixing ratio is ε e/(p − ε e).
       .gas = {.mass_ratio = corpart_mass_ratio,
               .vapor_share = corpart_mass_ratio,
               .dry_air_constant = 8.314 / corpart::air_molar_mass,
               .vapor_constant = 8.314 / corpart::water_molar_mass,
               .source = words::source_corpart_gas},
       .psychrometer = {.id = "corpart",
                        .name = words::instrument_corpart,
                        .source = words::source_corpart_limit,
                        .liquid = limiting_coefficient(),
                        .derivation = limiting_formula},
       .bulb = Bulb::water,
       .range = {0, 30}},
  });
  return table;
}

} // namespace wetbulb
