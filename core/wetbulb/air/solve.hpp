#pragma once

#include <optional>
#include <vector>

#include "wetbulb/air/state.hpp"

namespace wetbulb {

struct Solution : Air {
  std::vector<Warning> warnings;
  /// Present when `Options::uncertainty` is.
  std::optional<Values> uncertainty;
};

/// Every quantity of moist air from any two independent ones.
Result<Solution> solve(const Given& given, const Options& options = {});

/// The same for a caller that keeps its model from call to call. Sets the model's pressure.
Result<Solution> solve(Model& model, const Given& given, const std::optional<Given>& uncertainty);

/// Saturation pressure in Pa at a temperature in °C. Without `pressure` it is that of the pure
/// phase; with it, that in air, which includes the method's enhancement factor.
Result<double> saturation_pressure(double temperature, Phase over, const Options& options = {},
                                   std::optional<double> pressure = {});

/// The inverse of `saturation_pressure`: the dew point over water, the frost point over ice.
Result<double> saturation_temperature(double vapor_pressure, Phase over,
                                      const Options& options = {},
                                      std::optional<double> pressure = {});

/// What a chart or table for sea level would have made of the same two readings (Karp 1983).
struct SeaLevelError {
  /// NaN where such a chart has no air for them at all.
  double relative_humidity = no_value;
  /// Its RH less the true one, in points.
  double error = no_value;
  /// Whether that is half a point or more, about what a chart can be read to.
  bool matters = true;
};

Result<SeaLevelError> sea_level_error(const Given& given, const Options& options = {});

} // namespace wetbulb
