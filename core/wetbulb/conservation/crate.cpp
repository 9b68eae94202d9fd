#include "wetbulb/conservation/crate.hpp"

#include "wetbulb/air/state.hpp"
#include "wetbulb/conservation/preservation.hpp"

namespace wetbulb {

Result<CrateAir> packed_crate(const Given& given, const Crate& crate, const Options& options) {
  // Where the wood's isotherm means something.
  constexpr Interval fitted{-30, 70};
  constexpr Input start_input{"dryBulb", words::name_temperature, Dimension::temperature, fitted};
  constexpr Input end_input{"crate.dryBulb", words::name_temperature, Dimension::temperature,
                            fitted};
  constexpr Input volume_input{
      "crate.volume", words::name_case_volume, Dimension::volume, {1e-4, 1e3}};
  constexpr Input wood_input{"crate.woodMass", words::name_wood_mass, Dimension::mass, {0, 1e5}};
  const auto start = solve(given, options);
  if (!start) return start.error();
  if (auto error = check({{start_input, start->dry_bulb},
                          {end_input, crate.dry_bulb},
                          {volume_input, crate.volume},
                          {wood_input, crate.wood_mass}},
                         options.units))
    return *error;

  Model model = *make_model(options, given);
  model.saturation_over = Phase::water;
  // In kg, in the wood and the air together.
  const auto water = [&](const Climate& climate) {
    const double vapor = model.saturated(climate.dry_bulb) * climate.relative_humidity / 100;
    return crate.wood_mass * wood_moisture(climate) / 100 +
           crate.volume * air_at(model, climate.dry_bulb, vapor).absolute_humidity;
  };
  const Climate before{start->dry_bulb, std::min(100.0, 100 * start->vapor_pressure /
                                                            model.saturated(start->dry_bulb))};
  const double total = water(before);
  const auto surplus = [&](double humidity) { return total - water({crate.dry_bulb, humidity}); };
  const double dampest = 100 * model.most_vapor(crate.dry_bulb) / model.saturated(crate.dry_bulb);
  const double condensate = std::max(0.0, surplus(dampest));
  const Climate after{crate.dry_bulb,
                      condensate > 0
                          ? dampest
                          : find_root(
                                [&](double humidity) {
                                  return Dual{-surplus(humidity), 0};
                                },
                                {0, dampest}, std::min(before.relative_humidity, dampest))};
  CrateAir result{after, wood_moisture(before), wood_moisture(after), condensate};
  if (crate.wood_mass > 0 && std::min(before.dry_bulb, after.dry_bulb) < 0)
    result.warnings.push_back(options.units.warning(
        "outside-range", after.dry_bulb < 0 ? "crate.dryBulb" : "dryBulb", words::crate_frozen));
  return result;
}

} // namespace wetbulb
