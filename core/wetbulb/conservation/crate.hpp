#pragma once

#include "wetbulb/air/solve.hpp"

namespace wetbulb {

/// A sealed crate with wood in it, once all of it has reached another temperature.
struct Crate {
  double dry_bulb = no_value;
  /// Of its air, in m³.
  double volume = 1;
  /// In kg, dry: the crate's inner walls, frames and stretchers.
  double wood_mass = 0;
};

struct CrateAir {
  /// Over water.
  Climate air;
  /// In % of dry mass, before and after.
  double starting_moisture = 0;
  double wood_moisture = 0;
  /// Water or frost, in kg.
  double condensate = 0;
  std::vector<Warning> warnings;
};

/// The wood starts in balance with the air of `given`, and their water is conserved.
Result<CrateAir> packed_crate(const Given& given, const Crate& crate, const Options& options = {});

} // namespace wetbulb
