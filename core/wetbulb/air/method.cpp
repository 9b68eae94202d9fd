#include "wetbulb/air/method.hpp"

namespace wetbulb {
namespace {

using namespace curves;

constexpr Gas mark_e_gas{
    .mass_ratio = 0.62197, .vapor_constant = 461.51, .source = "Mark E. (2000)"};
// 0.00155 is as printed, though Ferrel's 0.00115 was probably meant.
constexpr Psychrometer mark_e_psychrometer{"mark-e", "Mark E.’s psychrometer", "Mark E. (2000)",
                                           0.00066, 0.00155};
constexpr double corpart_mass_ratio = corpart::water_molar_mass / corpart::air_molar_mass;

} // namespace

std::span<const Method> methods() {
  // A piece that a source lacks is the reference method's: IAPWS ice, ASHRAE gas and heat.
  static const auto table = std::to_array<Method>({
      {.id = "reference",
       .name = "Reference",
       .citation = "IAPWS (1992, 2011), Murphy & Koop (2005), Hardy (1998) and ASHRAE (2017)",
       .water = &reference_water,
       .ice = &iapws_ice,
       .enhancement = &hardy_enhancement,
       .psychrometer = psychrometers::assmann,
       .range = {-100, 100}},
      {.id = "ashrae",
       .name = "ASHRAE",
       .citation = "ASHRAE Handbook: Fundamentals (2017), ch. 1",
       .water = &ashrae_water,
       .ice = &ashrae_ice,
       .psychrometer = psychrometers::adiabatic,
       .saturation_over = Phase::ice,
       .range = {-100, 200}},
      {.id = "wmo",
       .name = "WMO",
       .citation = "WMO-No. 8, Guide to Instruments and Methods of Observation, Annex 4.B",
       .water = &wmo_water,
       .ice = &wmo_ice,
       .enhancement = &wmo_enhancement,
       .psychrometer = psychrometers::assmann,
       .range = {-45, 60}},
      {.id = "karp",
       .name = "Karp",
       .citation = "Karp (1983), Studies in Conservation 28, 24–28",
       .water = &karp_water,
       .ice = &karp_ice,
       .gas = {.mass_ratio = 0.622,
               .dry_air_constant = 287.1,
               .vapor_constant = 461.4,
               .source = "Karp (1983), eq. 8, 10 and 12"},
       .heat = {.dry_air = 1.004, .latent = 2500, .vapor = 1.86, .source = "Karp (1983), eq. 15"},
       .psychrometer = {"karp", "Karp’s psychrometer", "Karp (1983), eq. 4 and 4a", 0.00066, 0,
                        0.00058},
       .saturation_over = Phase::ice,
       .range = {-20, 50}},
      {.id = "padfield",
       .name = "Padfield",
       .citation = "Padfield, Equations describing the physical properties of moist air",
       .water = &padfield_water,
       .ice = &padfield_ice,
       .gas = {.mass_ratio = 0.62,
               .dry_air_constant = 8.31 / 0.029,
               .vapor_constant = 1 / 0.002166,
               .kelvin_offset = 273.16,
               .source = "Padfield"},
       .heat = {.dry_air = 1.007,
                .latent = 2501,
                .vapor = 1.84,
                .offset = -0.026,
                .cold_dry_air = 1.005,
                .source = "Padfield"},
       .psychrometer = {"padfield", "Padfield’s psychrometer",
                        "Padfield, after Wylie & Lalas (1985)", 63.0 / 101300, 0, 56.0 / 101300},
       // He claims "the earth's climate", and states his enthalpy up to 60 °C.
       .saturation_over = Phase::ice,
       .range = {-50, 60}},
      {.id = "magnus",
       .name = "Magnus",
       .citation = "Mark E. (2000), Calculating Humidity Properties, first curve",
       .water = &magnus_water,
       .ice = &iapws_ice,
       .gas = mark_e_gas,
       // No range is stated. Over this one the curve is within 1 % of the reference.
       .psychrometer = mark_e_psychrometer,
       .bulb = Bulb::water,
       .range = {-25, 100}},
      {.id = "bolton",
       .name = "Bolton",
       .citation =
           "Mark E. (2000), Calculating Humidity Properties, second curve, after Bolton (1980)",
       .water = &bolton_water,
       .ice = &iapws_ice,
       .gas = mark_e_gas,
       .psychrometer = mark_e_psychrometer,
       .bulb = Bulb::water,
       .range = {-30, 35}},
      {.id = "corpart",
       .name = "Corpart",
       .citation = "Corpart, Restagno & Boulogne (2024), American Journal of Physics 92, 36–42",
       .water = &antoine_water,
       .ice = &iapws_ice,
       // Eq. 19 makes the specific humidity ε e/p, so the mixing ratio is ε e/(p − ε e).
       .gas = {.mass_ratio = corpart_mass_ratio,
               .vapor_share = corpart_mass_ratio,
               .dry_air_constant = 8.314 / corpart::air_molar_mass,
               .vapor_constant = 8.314 / corpart::water_molar_mass,
               .source = "Corpart et al. (2024), eq. 12 and 19"},
       .psychrometer = {.id = "corpart",
                        .name = "Corpart’s limit",
                        .source = "Corpart et al. (2024), eq. 18",
                        .liquid = limiting_coefficient(),
                        .derivation = limiting_formula},
       .bulb = Bulb::water,
       .range = {0, 30}},
  });
  return table;
}

} // namespace wetbulb
