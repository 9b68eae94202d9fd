#pragma once

#include "wetbulb/conservation/guidelines.hpp"
#include "wetbulb/conservation/mould.hpp"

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

/// Two ways to make mould `unlikely`, with room for the reading's uncertainty. Each is enough by
/// itself, and is a whole number in the user's units.
struct MouldRemedy {
  /// Over water: what the room's air is to be dried to, at its present temperature.
  double relative_humidity = no_value;
  /// What the surface, or else the room, is to be warmed to. NaN if that is over 30 °C, or for a
  /// surface over the room's own temperature.
  double temperature = no_value;
};

/// Mould in a room, or on a surface in it. `warmer_by` includes drying a surface that is wet.
struct SurfaceMould : Mould {
  /// The air there, with its RH over water.
  Climate air;
  /// Whether the reading's uncertainty leaves open which side of the critical RH that is on.
  bool is_too_close = false;
  /// Unless the risk is `unlikely` already.
  std::optional<MouldRemedy> remedy;
};

/// Without a `temperature` in °C, the surface is as warm as the air. With `limits`, no remedy
/// leaves the room damper or warmer than they allow.
Result<SurfaceMould> surface_mould(const Given& given, std::optional<double> temperature,
                                   const Options& options = {},
                                   const std::optional<Limits>& limits = {});

} // namespace wetbulb
