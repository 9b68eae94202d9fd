#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace wetbulb::test {

/// The standard's distributions differ between libraries; these give the same numbers everywhere.
class Random {
public:
  explicit Random(std::uint32_t seed) : engine_(seed) {}

  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_()) / 4294967296.0;
  }
  bool one_in(unsigned count) { return engine_() % count == 0; }
  double normal() {
    const double radius = std::sqrt(-2 * std::log(1 - between(0, 1)));
    return radius * std::cos(between(0, 2 * std::numbers::pi));
  }

private:
  std::mt19937 engine_;
};

} // namespace wetbulb::test
