#pragma once

#include <string>
#include <vector>

#include "wetbulb/air/solve.hpp"

namespace wetbulb {

/// One line of a calculation by hand, in °C, Pa and kg.
struct Step {
  std::string title;
  /// "e = …" in symbols. Earlier lines, if any, define a helper.
  std::string equation;
  /// The same with the numbers put in, to seven figures.
  std::string substituted;
  /// The solver's own value, not one worked out from the text.
  double value = 0;
  /// That value as text, with its unit.
  std::string result;
  std::string source;
};

/// How `solve` gets from `given` to its answer.
Result<std::vector<Step>> working(const Given& given, const Options& options = {});

} // namespace wetbulb
