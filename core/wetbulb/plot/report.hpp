#pragma once

#include <string>

#include "wetbulb/plot/labels.hpp"
#include "wetbulb/records/statistics.hpp"

namespace wetbulb {

/// A sensor's climate. Each figure is a standalone SVG image, or empty without its readings.
struct Report {
  Statistics statistics;
  std::string dry_bulb_figure;
  std::string humidity_figure;
  std::string dew_point_figure;
  std::string swing_figure;
  std::string chart;
};

/// `width` is that of each figure, in pixels.
Result<Report> report(const Series& series, const ReportSpec& spec = {}, double width = 700);

} // namespace wetbulb
