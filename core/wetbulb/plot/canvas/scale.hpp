#pragma once

#include <string>
#include <vector>

#include "wetbulb/numerics/root.hpp"
#include "wetbulb/units/units.hpp"

namespace wetbulb::plot {

/// Maps values to pixels and back.
struct Scale {
  Interval values;
  /// Where `values.low` and `values.high` fall; a y scale runs backwards.
  Interval pixels;

  [[nodiscard]] double operator()(double value) const {
    return pixels.low + (value - values.low) / values.span() * pixels.span();
  }
  [[nodiscard]] double value_at(double pixel) const {
    return values.low + (pixel - pixels.low) / pixels.span() * values.span();
  }
};

struct Tick {
  /// In API units.
  double value = 0;
  std::string label;
};

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`.
double round_step(double least);

/// Ticks that are round in the user's unit and at least `least_step` (in API units) apart.
std::vector<Tick> round_ticks(Interval range, double least_step, Dimension dimension,
                              const Units& units);

/// `range` widened to multiples of `step`, which is in the user's unit.
Interval rounded_outwards(Interval range, double step, const Unit& unit);

} // namespace wetbulb::plot
