#pragma once

#include <string>

#include "wetbulb/air/model.hpp"
#include "wetbulb/plot/canvas/labels.hpp"

namespace wetbulb {

struct CurvesFigureSpec {
  plot::Canvas canvas;
  Phase over = Phase::water;
  Units units;
};

/// Each pure-phase saturation curve's departure from the reference, against temperature.
Result<std::string> curves_figure(const CurvesFigureSpec& spec);

struct SeaLevelFigureSpec {
  plot::Canvas canvas;
  /// Its dry and wet bulb are held while the pressure changes.
  Given reading{.dry_bulb = 20, .wet_bulb = 15};
  Options options;
};

/// The RH error of a sea-level chart against altitude, with the cabin pressures of Karp (1983).
Result<std::string> sea_level_figure(const SeaLevelFigureSpec& spec);

} // namespace wetbulb
