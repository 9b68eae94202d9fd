#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "wetbulb/air/solve.hpp"

/// Air that is heated, cooled, humidified, dried or mixed, in steady flow at one pressure: the
/// balances of ASHRAE Fundamentals (2021), ch. 1, section 10.
namespace wetbulb {

enum class StepKind : std::uint8_t { temperature, steam, evaporate, desiccant, mix };
inline constexpr auto step_kind_names =
    std::to_array<std::string_view>({"temperature", "steam", "evaporate", "desiccant", "mix"});

struct ProcessStep {
  StepKind kind = StepKind::temperature;
  /// For `temperature`: what it is heated or cooled to.
  std::optional<double> dry_bulb;
  /// For `steam`, `evaporate` and `desiccant`, one of these two: the kg added to or taken from
  /// each kg of dry air, or the RH to reach. Evaporation stops at saturation.
  std::optional<double> water;
  std::optional<double> relative_humidity;
  /// In °C, of the saturated steam (by default 100) or of the water that evaporates (15).
  std::optional<double> water_temperature;
  /// For `mix`: the other air, without a pressure, and its share of the dry mass from 0 to 1.
  std::optional<Given> air;
  std::optional<double> share;
};

/// Amounts are for each kg of dry air, and negative when removed. Mixing takes neither.
struct StepResult {
  Air air;
  /// In kg. What condenses leaves at the air's temperature, and below 0 °C as frost.
  double water = 0;
  /// In kJ.
  double heat = 0;
  /// In kg: droplets or ice beside the saturated `air`. They settle before the next step.
  double fog = 0;
};

/// In kJ/kg: of dew or droplets, or below 0 °C of frost.
double deposit_enthalpy(double celsius);

/// One step, from air that is solved already.
Result<StepResult> take_step(const Model& model, const Air& from, const ProcessStep& step);

/// An error in a step has the field "steps.<index>.<name>".
Result<std::vector<StepResult>> process(const Given& given, const std::vector<ProcessStep>& steps,
                                        const Options& options = {});

} // namespace wetbulb
