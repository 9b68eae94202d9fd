#pragma once

#include "wetbulb/air/model.hpp"
#include "wetbulb/records/reader/inference/column.hpp"

/// Whether columns hold one air, by the physics.
namespace wetbulb::records {

/// The first rows of a column of temperatures, in one unit.
struct Temperatures {
  Temperatures(const Column& source, const Unit& in_unit, const Model& model, double scale = 1);

  const Column* column;
  const Unit* unit;
  /// In °C and Pa. NaN where the cell is no temperature.
  std::vector<double> celsius;
  std::vector<double> saturation;
};

enum class Agreement : std::uint8_t {
  none,
  /// The values fit, but vary too little to rule out chance.
  plausible,
  /// They also rise and fall together.
  proven,
};

/// How well the RH that follows from `dry` and `other`, a dew point or a wet bulb, is `humidity`.
Agreement agreement_of(const Temperatures& dry, const Column& humidity, const Temperatures& other,
                       Role role, const Model& model);

} // namespace wetbulb::records
