#pragma once

#include <vector>

#include "wetbulb/lab/rows.hpp"

namespace wetbulb {

struct FitSpec {
  std::vector<LabRow> rows;
  /// The room's, and its standard uncertainty in points.
  double relative_humidity = no_value;
  double humidity_uncertainty = 0;
  double emissivity = corpart::water_emissivity;
  double pressure = standard_pressure;
  Units units;
};

struct RadiusFit {
  /// In m, as are the standard uncertainties: from the scatter, and with the room's RH as well.
  double bulb_radius = 0;
  double scatter_uncertainty = 0;
  double uncertainty = 0;
  /// Measured less fitted depression in K, row by row, and their standard deviation.
  std::vector<double> residuals;
  double scatter = 0;
  std::vector<Warning> warnings;
  /// Row by row, in 1/K: the psychrometer coefficient of the fitted bulb at that row's speed.
  std::vector<double> coefficients;
};

/// The radius of the sphere whose depressions fit the rows best, by least squares.
Result<RadiusFit> fit_bulb_radius(const FitSpec& spec);

} // namespace wetbulb
