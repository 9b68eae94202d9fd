#pragma once

#include <span>
#include <vector>

namespace wetbulb {

/// A value with a weight, or with whatever else should travel with it through a sort.
struct Ranked {
  double value = 0;
  double weight = 1;
};

/// By value, then by weight. No value may be NaN.
void sort_ranked(std::vector<Ranked>& items);

/// The value below which `share` of the weight lies, of sorted items; NaN if there are none.
double percentile(const std::vector<Ranked>& sorted, double share);

/// The median of at most some thousands of `values`, evenly picked, leaving out NaN.
double typical(std::span<const double> values);

/// The typical size of the steps between neighbours that differ.
double typical_step(std::span<const double> values);

} // namespace wetbulb
