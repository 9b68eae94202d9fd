#include "wetbulb/plot/canvas/scale.hpp"

#include <cmath>

namespace wetbulb::plot {
namespace {

/// Keeps a limit that is round, but for rounding, on its tick.
constexpr double slack = 1e-7;

} // namespace

double round_step(double least) {
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1.0, 2.0, 5.0}) {
    if (factor * power >= least * (1 - slack)) return factor * power;
  }
  return 10 * power;
}

std::vector<Tick> round_ticks(Interval range, double least_step, Dimension dimension,
                              const Units& units) {
  const Unit unit = units[dimension];
  const double step = round_step(least_step / unit.size);
  const double first = std::ceil(unit.from_api(range.low) / step - slack);
  const double last = std::floor(unit.from_api(range.high) / step + slack);
  constexpr int most_ticks = 2000;
  std::vector<Tick> ticks;
  for (int i = 0; i < most_ticks && first + i <= last; ++i) {
    const double shown = (first + i) * step;
    // Exactly 0 °C matters: it decides between water and ice.
    const double value = std::abs(unit.to_api(shown)) < slack * least_step ? 0 : unit.to_api(shown);
    ticks.push_back({range.clamp(value), units.round_number(shown)});
  }
  return ticks;
}

Interval rounded_outwards(Interval range, double step, const Unit& unit) {
  return {unit.to_api(std::floor(unit.from_api(range.low) / step + slack) * step),
          unit.to_api(std::ceil(unit.from_api(range.high) / step - slack) * step)};
}

} // namespace wetbulb::plot
