#pragma once

#include <string>

#include "wetbulb/plot/canvas/labels.hpp"
#include "wetbulb/records/analysis/statistics.hpp"

namespace wetbulb {

/// Where time lies in a graph: `times` runs across `pixels`.
struct TimeFrame {
  Interval times;
  Interval pixels;
};

/// Each is a standalone SVG image, or empty without its readings.
struct ReportFigures {
  std::string dry_bulb_figure;
  std::string humidity_figure;
  std::string dew_point_figure;
  std::string swing_figure;
  std::string chart;
  /// Empty where mould could not grow.
  std::string mould_figure;
  /// The same for all of its graphs over time.
  TimeFrame frame;
  /// The RH by day and hour. Empty for less than three days.
  std::string day_map;
};

/// A sensor's climate.
struct Report : ReportFigures {
  Statistics statistics;
};

/// Draws what `analyse` found with the same `spec`. `width` is that of each figure, in pixels.
Result<ReportFigures> draw_report(const Traces& traces, const ReportSpec& spec = {},
                                  double width = 700);

/// One of several sensors in a figure.
struct Overlaid {
  std::string name;
  records::Track dry_bulb;
  records::Track relative_humidity;
  records::Track dew_point;
  /// Its wild readings are left out.
  std::vector<Suspect> suspects;
};

inline constexpr std::size_t most_overlaid = 5;

/// Temperature, RH and dew point for up to five sensors, with the limits and period of `spec`.
Result<ReportFigures> draw_overlay(const std::vector<Overlaid>& sensors,
                                   const ReportSpec& spec = {}, double width = 700);

/// `analyse` and `draw_report` in one.
Result<Report> report(const Series& series, const ReportSpec& spec = {}, double width = 700);

} // namespace wetbulb
