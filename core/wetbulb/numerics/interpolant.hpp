#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "wetbulb/numerics/root.hpp"

namespace wetbulb {

/// Stands in for a costly positive function (double → Dual) that is asked for many times. It keeps
/// Hermite cubics over short steps, each made when first needed. A step is used only if its middle,
/// where a cubic errs most, is true to 1e-12; so around a kink the function itself answers.
class Interpolant {
public:
  explicit Interpolant(Interval range)
      : low_(range.low), steps_(static_cast<std::size_t>(range.span() * steps_per_unit)) {}

  /// `function` must be the same in every call.
  template <class Function> Dual at(double x, Function function) {
    const double place = (x - low_) * steps_per_unit;
    if (!(place >= 0 && place < static_cast<double>(steps_.size()))) return function(x);
    const auto index = static_cast<std::size_t>(place);
    const double start = low_ + static_cast<double>(index) * width;
    Step& step = steps_[index];
    if (step.state == State::unmade)
      step = Step::through(function(start), function(start + width / 2), function(start + width));
    return step.state == State::trusted ? step.at(x - start) : function(x);
  }

private:
  static constexpr double steps_per_unit = 32;
  static constexpr double width = 1 / steps_per_unit;
  enum class State : std::uint8_t { unmade, trusted, rejected };

  struct Step {
    Dual start;
    double square = 0;
    double cube = 0;
    State state = State::unmade;

    static Step through(Dual start, Dual middle, Dual end) {
      const double chord = (end.value - start.value) / width;
      Step step{start, (3 * chord - 2 * start.slope - end.slope) / width,
                (start.slope + end.slope - 2 * chord) / (width * width)};
      const bool true_enough = std::abs(step.at(width / 2).value / middle.value - 1) < 1e-12;
      step.state = true_enough ? State::trusted : State::rejected;
      return step;
    }

    [[nodiscard]] Dual at(double x) const {
      return {start.value + x * (start.slope + x * (square + x * cube)),
              start.slope + x * (2 * square + 3 * x * cube)};
    }
  };

  double low_;
  std::vector<Step> steps_;
};

} // namespace wetbulb
