#pragma once

#include "wetbulb/air/solve.hpp"
#include "wetbulb/plot/chart/chart.hpp"

namespace wetbulb::plot {

/// A chart's spec, checked, with its states solved and its range settled.
struct Scene {
  const ChartSpec* spec = nullptr;
  Model model;
  std::optional<Solution> reading;
  std::vector<Air> points;
  /// Each arrow's start, then its end.
  std::vector<Air> arrow_ends;
  Interval dry_bulbs;
  double top_mixing_ratio = 0;

  [[nodiscard]] ChartRange range() const { return {dry_bulbs, top_mixing_ratio}; }
  /// The pressure, method and instrument, for the face of the chart.
  [[nodiscard]] std::string conditions() const;
  [[nodiscard]] bool shows_lines(Quantity family) const;
};

/// Refuses a frame that cannot be that of a chart of this size.
std::optional<Error> check_frame(const ChartSpec& spec, const ChartFrame& frame);

/// `range`, where given, takes the place of the spec's.
Result<Scene> make_scene(const ChartSpec& spec, const ChartRange* range = nullptr);

} // namespace wetbulb::plot
