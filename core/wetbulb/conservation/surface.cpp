#include "wetbulb/conservation/surface.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/pair.hpp"
#include "wetbulb/conservation/preservation.hpp"

namespace wetbulb {
namespace {

/// `spread` is the standard uncertainty of the RH at the surface, if there is one.
MouldRemedy remedy_for(const Model& model, const Solution& room, std::optional<double> surface,
                       double spread, const Guideline& limits) {
  constexpr Interval margins{1, 25};
  const double margin = margins.clamp(coverage_factor * spread);
  const auto saturated = [&](double at) { return model.saturation(at, Phase::water).value; };
  const double safe = humid_above - margin;
  const double within_limits = std::max(1.0, limits.relative_humidity.high - margin);
  const double coldest = std::min(room.dry_bulb, surface.value_or(room.dry_bulb));
  const double dried =
      std::min(safe * saturated(coldest) / saturated(room.dry_bulb), within_limits);

  const double wanted = surface ? safe : std::min(safe, within_limits);
  const Unit unit = model.units[Dimension::temperature];
  const double warmed = unit.to_api(std::ceil(unit.from_api(
      model.saturation_temperature(100 * room.vapor_pressure / wanted, Phase::water))));
  // More heat than 30 °C does its own harm to a collection. And a surface that would have to be
  // warmer than its room is not the trouble: the room is too damp itself.
  const double warmest = std::min(30.0, surface ? room.dry_bulb : limits.dry_bulb.high);
  return {std::floor(dried), warmed <= warmest ? warmed : no_value};
}

} // namespace

Result<SurfaceAir> cold_surface(const Given& given, const Surface& surface,
                                const Options& options) {
  constexpr Input temperature_input{"temperature", words::name_surface_temperature,
                                    Dimension::temperature, temperature_range};
  constexpr Input limit_input{
      "humidityLimit", words::name_humidity_limit, Dimension::percent, {1, 100}};
  if (auto error =
          check({{temperature_input, surface.temperature}, {limit_input, surface.humidity_limit}},
                options.units))
    return *error;
  const auto air = solve(given, options);
  if (!air) return air.error();
  const Model model = *make_model(options, given);

  const double t = surface.temperature;
  SurfaceAir result{{t, std::min(100.0, 100 * (std::min(air->vapor_pressure, model.most_vapor(t)) /
                                               model.saturated(t)))}};
  if (std::isnan(air->dew_point)) return result;

  const Quantity point = air->frost_point < 0 ? Quantity::frost_point : Quantity::dew_point;
  result.deposit = side_of_freezing(std::min(t, (*air)[point]));
  result.condensation_point = (*air)[point];
  result.margin = t - result.condensation_point;
  result.verdict = verdict_for(-result.margin,
                               air->uncertainty ? coverage_factor * (*air->uncertainty)[point] : 0);

  const auto at_limit = find_air(model, {{Quantity::relative_humidity, surface.humidity_limit},
                                         {Quantity::vapor_pressure, air->vapor_pressure}});
  if (at_limit) {
    // Frost forms before the RH over water reaches 100 %.
    result.lowest_temperature = std::max(at_limit->dry_bulb, result.condensation_point);
  } else if (100 * air->vapor_pressure / model.saturated(temperature_range.high) >
             surface.humidity_limit) {
    return options.units.error(ErrorCode::unreachable, "humidityLimit", words::surface_unreachable);
  }
  return result;
}

Result<SurfaceMould> surface_mould(const Given& given, std::optional<double> temperature,
                                   const Options& options, const std::optional<Limits>& limits) {
  const auto guideline = limits ? resolve_limits(*limits, options.units) : Guideline{};
  if (!guideline) return guideline.error();
  const auto solved = solve(given, options);
  if (!solved) return solved.error();
  const Model model = *make_model(options, given);
  const Solution room = over_water(model, *solved);
  Climate there{room.dry_bulb, std::min(100.0, room.relative_humidity)};
  double humidity = there.relative_humidity;
  double spread = room.uncertainty ? room.uncertainty->relative_humidity : 0;
  if (temperature) {
    const auto surface = cold_surface(given, {*temperature}, options);
    if (!surface) return surface.error();
    const double percent = 100 / model.saturation(*temperature, Phase::water).value;
    humidity = percent * room.vapor_pressure;
    there = {*temperature, std::min({100.0, humidity, percent * model.most_vapor(*temperature)})};
    spread = room.uncertainty ? percent * room.uncertainty->vapor_pressure : 0;
  }
  const auto found = mould(there, options.units);
  if (!found) return found.error();
  const Verdict verdict =
      verdict_for(humidity - found->critical_humidity, coverage_factor * spread);
  SurfaceMould result{*found, there,
                      verdict == Verdict::too_close &&
                          growing_temperatures.contains(there.dry_bulb)};
  if (result.risk != MouldRisk::unlikely)
    result.remedy = remedy_for(model, room, temperature, spread, *guideline);
  // A surface that is wet stays at 100 % until it has passed the dew point.
  if (result.risk == MouldRisk::growth)
    result.warmer_by += std::fmax(0, room.dew_point - there.dry_bulb);
  return result;
}

} // namespace wetbulb
