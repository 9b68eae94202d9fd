#pragma once

#include "wetbulb/conservation/guidelines.hpp"

namespace wetbulb {

/// A wall, a window, or an object just out of cold storage.
struct Surface {
  double temperature = no_value;
  /// The RH that the air on it should stay under.
  double humidity_limit = 75;
};

struct SurfaceAir {
  /// The air touching the surface. It gives up water rather than pass saturation.
  Climate air;
  /// `outside`: water or frost forms. `too_close`: it may, within the reading's uncertainty.
  Verdict verdict = Verdict::inside;
  /// Where it starts to: the dew point, or below freezing the frost point. NaN for dry air.
  double condensation_point = no_value;
  Phase deposit = Phase::water;
  /// How much warmer than that the surface is, in K.
  double margin = no_value;
  /// The coldest surface that keeps within the limit. NaN if any in range does.
  double lowest_temperature = no_value;
};

Result<SurfaceAir> cold_surface(const Given& given, const Surface& surface,
                                const Options& options = {});

} // namespace wetbulb
