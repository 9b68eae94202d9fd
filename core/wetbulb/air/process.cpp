#include "wetbulb/air/process.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "wetbulb/air/pair.hpp"
#include "wetbulb/air/real_gas.hpp"

namespace wetbulb {
namespace {

/// In kg/kg: far more than any plant adds.
constexpr double most_water = 0.5;

/// In kJ/kg: the line through the steam table's 100 and 110 °C, within 1 kJ/kg up to 120 °C.
double steam_enthalpy(double celsius) { return 2675.6 + 1.55 * (celsius - 100); }

template <class Function> double bisect(Function rising, Interval bracket) {
  return find_root([&](double x) { return Dual{rising(x), 0}; }, bracket, bracket.middle());
}

/// Takes one air through one step.
class Stepper {
public:
  Stepper(const Model& model, const Air& from) : model_(model), from_(from) {}

  [[nodiscard]] Result<StepResult> take(const ProcessStep& step) const {
    if (step.kind == StepKind::temperature) return bring_to(step.dry_bulb.value_or(no_value));
    return step.kind == StepKind::mix ? mix(step) : exchange_water(step);
  }

private:
  [[nodiscard]] double vapor_of(double mixing_ratio) const {
    return model_.vapor_pressure_of_mixing_ratio(constant(mixing_ratio)).value;
  }

  /// How much of `water` is vapour at that temperature.
  [[nodiscard]] double held(double celsius, double water) const {
    const double most = model_.most_vapor(celsius);
    return vapor_of(water) <= most ? water : model_.mixing_ratio(most);
  }

  [[nodiscard]] Air air_with(double celsius, double water) const {
    return air_at(model_, celsius, std::min(vapor_of(water), model_.most_vapor(celsius)));
  }

  [[nodiscard]] Result<StepResult> bring_to(double celsius) const {
    if (auto error = check({{info(Quantity::dry_bulb), celsius}}, model_.units)) return *error;
    const Air air = air_with(celsius, from_.mixing_ratio);
    const double water = held(celsius, from_.mixing_ratio) - from_.mixing_ratio;
    return StepResult{air, water,
                      air.enthalpy - from_.enthalpy - water * deposit_enthalpy(celsius)};
  }

  /// The air and fog that hold this water and enthalpy between them. Where that takes both
  /// droplets and ice, they are at 0 °C.
  [[nodiscard]] Result<StepResult> settle(double water, double enthalpy,
                                          std::string_view field) const {
    const auto surplus = [&](double celsius) {
      const double vapor = held(celsius, water);
      return model_.enthalpy(celsius, vapor) + (water - vapor) * deposit_enthalpy(celsius) -
             enthalpy;
    };
    constexpr double rounding = 1e-9;
    if (surplus(temperature_range.low) > rounding || surplus(temperature_range.high) < -rounding)
      return model_.units.error(ErrorCode::unreachable, field, words::process_out_of_range);
    const double found = bisect(surplus, temperature_range);
    const double celsius = std::abs(found) < rounding ? 0 : found;
    return StepResult{.air = air_with(celsius, water), .fog = water - held(celsius, water)};
  }

  [[nodiscard]] Result<StepResult> mix(const ProcessStep& step) const {
    constexpr Input share_input{"share", words::name_share, Dimension::plain, {0, 1}};
    const double share = step.share.value_or(no_value);
    if (auto error = check({{share_input, share}}, model_.units)) return *error;
    const Given given = step.air.value_or(Given{});
    if (given.pressure || given.altitude || given.sea_level_pressure)
      return model_.units.error(ErrorCode::conflict, "air", words::process_one_pressure);
    const auto pair = given_pair(given, model_.units);
    if (!pair) return within("air", pair.error());
    const auto other = solve_pair(model_, *pair);
    if (!other) return within("air", other.error());
    return settle(std::lerp(from_.mixing_ratio, other->mixing_ratio, share),
                  std::lerp(from_.enthalpy, other->enthalpy, share), "share");
  }

  /// The air's enthalpy with `added` more water. An ideal desiccant holds what it takes as liquid
  /// at the air's new temperature.
  [[nodiscard]] double enthalpy_after(const ProcessStep& step, double added, double celsius) const {
    if (step.kind == StepKind::steam)
      return from_.enthalpy + added * steam_enthalpy(step.water_temperature.value_or(100));
    const double liquid =
        step.kind == StepKind::desiccant ? celsius : step.water_temperature.value_or(15);
    return from_.enthalpy +
           added * real_gas::condensed_enthalpy(constant(liquid), Phase::water).value;
  }

  /// The same air's temperature, were all its water vapour.
  [[nodiscard]] double temperature_after(const ProcessStep& step, double added) const {
    return bisect(
        [&](double celsius) {
          return model_.enthalpy(celsius, from_.mixing_ratio + added) -
                 enthalpy_after(step, added, celsius);
        },
        temperature_range);
  }

  /// In Pa: how far the vapour then lies above that RH, or above where frost forms if that is less.
  [[nodiscard]] double vapor_beyond(const ProcessStep& step, double added, double humidity) const {
    const double celsius = temperature_after(step, added);
    return vapor_of(from_.mixing_ratio + added) -
           std::min(model_.saturated(celsius) * humidity / 100, model_.most_vapor(celsius));
  }

  [[nodiscard]] Result<double> water_to_reach(const ProcessStep& step, double humidity) const {
    const Units& units = model_.units;
    if (auto error = check({{info(Quantity::relative_humidity), humidity}}, units)) return *error;
    const bool dries = step.kind == StepKind::desiccant;
    const double change = humidity - from_.relative_humidity;
    if (std::abs(change) < 1e-6) return 0.0;
    if (dries != (change < 0))
      return units.error(ErrorCode::unreachable, "relativeHumidity",
                         dries ? words::process_only_dries : words::process_only_dampens);
    const auto beyond = [&](double added) { return vapor_beyond(step, added, humidity); };
    if (!dries && beyond(most_water) < 0)
      return units.error(ErrorCode::unreachable, "relativeHumidity", words::process_out_of_range);
    return bisect(beyond, dries ? Interval{-from_.mixing_ratio, 0} : Interval{0, most_water});
  }

  /// Negative where it is taken.
  [[nodiscard]] Result<double> water_added(const ProcessStep& step) const {
    if (step.water.has_value() == step.relative_humidity.has_value())
      return model_.units.error(step.water ? ErrorCode::conflict : ErrorCode::missing, "water",
                                words::process_needs_one);
    if (step.relative_humidity) return water_to_reach(step, *step.relative_humidity);
    const bool dries = step.kind == StepKind::desiccant;
    const double amount = step.water.value_or(no_value);
    const Input input{"water",
                      words::name_water_amount,
                      Dimension::mass_ratio,
                      {0, dries ? from_.mixing_ratio : most_water}};
    if (auto error = check({{input, amount}}, model_.units)) return *error;
    const auto beyond = [&](double added) { return vapor_beyond(step, added, 100); };
    if (step.kind == StepKind::evaporate && beyond(amount) > 0) return bisect(beyond, {0, amount});
    return dries ? -amount : amount;
  }

  [[nodiscard]] Result<StepResult> exchange_water(const ProcessStep& step) const {
    const Input supply{"waterTemperature", words::name_water_temperature, Dimension::temperature,
                       step.kind == StepKind::steam ? Interval{100, 120} : Interval{0, 100}};
    if (auto error = check({{supply, step.water_temperature.value_or(100)}}, model_.units))
      return *error;
    const auto added = water_added(step);
    if (!added) return added.error();
    auto result = settle(from_.mixing_ratio + *added,
                         enthalpy_after(step, *added, temperature_after(step, *added)),
                         step.water ? "water" : "relativeHumidity");
    if (result) result->water = *added;
    return result;
  }

  const Model& model_;
  const Air& from_;
};

} // namespace

double deposit_enthalpy(double celsius) {
  return real_gas::condensed_enthalpy(constant(celsius), side_of_freezing(celsius)).value;
}

Result<StepResult> take_step(const Model& model, const Air& from, const ProcessStep& step) {
  return Stepper(model, from).take(step);
}

Result<std::vector<StepResult>> process(const Given& given, const std::vector<ProcessStep>& steps,
                                        const Options& options) {
  const auto start = solve(given, options);
  if (!start) return start.error();
  const Model model = *make_model(options, given);
  std::vector<StepResult> results;
  for (const ProcessStep& step : steps) {
    const Air& from = results.empty() ? static_cast<const Air&>(*start) : results.back().air;
    const auto result = take_step(model, from, step);
    if (!result) return within("steps." + std::to_string(results.size()), result.error());
    results.push_back(*result);
  }
  return results;
}

} // namespace wetbulb
