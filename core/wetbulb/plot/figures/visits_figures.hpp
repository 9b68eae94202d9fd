#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wetbulb/conservation/guidelines.hpp"
#include "wetbulb/plot/canvas/labels.hpp"

namespace wetbulb {

/// A reading taken by hand.
struct Visit : Climate {
  /// The wall clock in ms, as if UTC.
  double time = no_value;
  /// What the room's own hygrometer read, in %.
  std::optional<double> hygrometer;
};

struct VisitsSpec {
  plot::Canvas canvas{640, 200};
  /// In any order.
  std::vector<Visit> visits;
  std::optional<Limits> limits;
  Units units;
};

/// Standalone SVG images.
struct VisitsFigures {
  std::string dry_bulb;
  std::string relative_humidity;
  /// The hygrometer's reading less the true RH. Empty if no visit has one.
  std::string hygrometer_error;
};

/// One place's readings over time, with its limits.
Result<VisitsFigures> visits_figures(const VisitsSpec& spec);

} // namespace wetbulb
