#pragma once

#include "wetbulb/plot/canvas/figure.hpp"
#include "wetbulb/records/analysis/track.hpp"

namespace wetbulb::plot {

/// Limits to draw behind a quantity. A side at the end of `whole` is open.
struct LimitsBand {
  Term name;
  Interval limits{no_value, no_value};
  Interval whole{-HUGE_VAL, HUGE_VAL};

  [[nodiscard]] std::vector<double> closed_sides() const;
};

struct TimeGraphLayout {
  Canvas canvas;
  Units units;
  Interval period;
  Term title;
  Dimension dimension = Dimension::plain;
  /// What must be in view, beside the limits.
  Interval values;
  LimitsBand band;
  std::vector<LegendEntry> legend;
};

/// A figure of one quantity over time, with its limits drawn.
class TimeGraph : public Figure {
public:
  explicit TimeGraph(const TimeGraphLayout& layout);

  /// Draws `values`, one for each of a track's readings, thinned to the figure's pixels.
  void trace(const records::Track& track, const std::vector<double>& values, const Stroke& stroke,
             double shift = 0);
  /// The same, but where a day is too narrow to read, the days' mean with their range as a band.
  /// A `name` is written at the line's end.
  void trend(const records::Track& track, const Stroke& stroke, bool with_range = true,
             const std::string& name = {});
  void shade(Interval period);
  /// Marks periods, each wide enough to see. One that is out of view is marked at the edge.
  void flag(const std::vector<Interval>& periods, Ink ink);
  /// A line across the graph, with its `label` at the top.
  void moment(double time, const std::string& label);

private:
  Interval times_;
  Interval values_;
  bool shows_days_;
};

/// Whether `TimeGraph::trend` draws the days' means for this period.
bool shows_days(Interval period, const Canvas& canvas);

} // namespace wetbulb::plot
