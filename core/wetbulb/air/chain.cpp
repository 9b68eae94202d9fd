#include "wetbulb/air/chain.hpp"

#include <algorithm>
#include <string>

namespace wetbulb {
namespace {

/// A humidistat does not switch on when the air is past its set point.
bool is_idle(const Model& model, const Air& from, const ProcessStep& step) {
  if (step.kind == StepKind::temperature || step.kind == StepKind::mix || step.water) return false;
  const double wanted = step.relative_humidity.value_or(no_value);
  if (!Interval{0, 100}.contains(wanted)) return false;
  const double most = 100 * model.most_vapor(from.dry_bulb) / model.saturated(from.dry_bulb);
  const double change = std::min(wanted, most) - from.relative_humidity;
  constexpr double rounding = 1e-6;
  return step.kind == StepKind::desiccant ? wanted >= from.relative_humidity : change < rounding;
}

StepEffect effect_of(const Air& from, StepKind kind, const StepResult& result) {
  if (kind == StepKind::mix) return StepEffect::mixes;
  if (kind == StepKind::desiccant) return StepEffect::dries;
  if (kind != StepKind::temperature) return StepEffect::dampens;
  // Less than this is what rounding leaves of air that is saturated already.
  constexpr double least_deposit = 1e-9;
  if (result.water < -least_deposit)
    return result.air.dry_bulb < 0 ? StepEffect::frost : StepEffect::dew;
  return result.air.dry_bulb < from.dry_bulb ? StepEffect::cools : StepEffect::heats;
}

Result<ChainStep> run_step(const Model& model, const Air& from, const ProcessStep& step) {
  if (is_idle(model, from, step)) return ChainStep{{.air = from}};
  const auto taken = take_step(model, from, step);
  if (!taken) return taken.error();
  ChainStep result{*taken, effect_of(from, step.kind, *taken)};
  if (result.effect == StepEffect::dew || result.effect == StepEffect::frost)
    result.condensation_point =
        std::min(from.dry_bulb, from.frost_point < 0 ? from.frost_point : from.dew_point);
  return result;
}

} // namespace

Result<ChainResult> run_chain(const Chain& chain, const Options& options) {
  constexpr Input flow_input{"airFlow", words::process_air_flow, Dimension::air_flow, {0, 1e7}};
  const auto start = solve(chain.given, options);
  if (!start) return start.error();
  if (auto error = check(flow_input, chain.air_flow.value_or(0), options.units)) return *error;
  const Model model = *make_model(options, chain.given);
  ChainResult result{*start};
  Air air = result.start;
  double dry_air_per_hour = chain.air_flow.value_or(no_value) / air.specific_volume;
  for (const ProcessStep& step : chain.steps) {
    auto done = run_step(model, air, step);
    if (!done) return within("steps." + std::to_string(result.steps.size()), done.error());
    if (step.kind == StepKind::mix) {
      const double kept = 1 - step.share.value_or(0);
      dry_air_per_hour = kept > 0 ? dry_air_per_hour / kept : no_value;
    }
    constexpr double watts_per_kilojoule_an_hour = 1000.0 / 3600;
    done->water_flow = dry_air_per_hour * done->water;
    done->power = dry_air_per_hour * done->heat * watts_per_kilojoule_an_hour;
    air = done->air;
    result.steps.push_back(*done);
  }
  result.water_change = air.mixing_ratio - result.start.mixing_ratio;
  return result;
}

} // namespace wetbulb
