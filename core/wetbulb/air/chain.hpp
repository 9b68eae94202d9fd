#pragma once

#include "wetbulb/air/process.hpp"

/// The steps of a process as a plant runs them: with a flow of air, and with set points.
namespace wetbulb {

struct Chain {
  Given given;
  std::vector<ProcessStep> steps;
  /// In m³/h, of the air at the start. Air that is mixed in adds to it.
  std::optional<double> air_flow;
};

/// What a step comes to. `idle`: the air is beyond the RH to reach already, and is left alone.
enum class StepEffect : std::uint8_t { heats, cools, dew, frost, dampens, dries, mixes, idle };
inline constexpr auto step_effect_names = std::to_array<std::string_view>(
    {"heats", "cools", "dew", "frost", "dampens", "dries", "mixes", "idle"});

struct ChainStep : StepResult {
  StepEffect effect = StepEffect::idle;
  /// For `dew` and `frost`: the temperature in °C from which it settles.
  double condensation_point = no_value;
  /// In kg/h and in W, negative when removed. NaN without a flow, and after mixing at a share of 1.
  double water_flow = no_value;
  double power = no_value;
};

struct ChainResult {
  Air start;
  std::vector<ChainStep> steps;
  /// In kg/kg: the mixing ratio at the end, less that at the start.
  double water_change = 0;
};

/// As `process`, except that a step which cannot move the RH the way it is asked to is idle.
Result<ChainResult> run_chain(const Chain& chain, const Options& options = {});

} // namespace wetbulb
