#pragma once

#include <string>
#include <vector>

#include "wetbulb/lab/rows.hpp"
#include "wetbulb/plot/canvas/labels.hpp"

namespace wetbulb {

struct LabFigureSpec : LabSetup {
  plot::Canvas canvas;
  /// For the depression figure: measurements, whether they are simulated, and their fitted radius.
  std::vector<LabRow> rows;
  bool simulated = false;
  std::optional<double> fitted_radius;
};

/// The two thermometers with their readings, and the wet bulb's heat balance.
Result<std::string> thermometers_figure(const LabFigureSpec& spec);
/// The psychrometer coefficient against air speed, after Corpart et al. (2024), Fig. 2.
Result<std::string> coefficient_figure(const LabFigureSpec& spec);
/// The wet-bulb depression against air speed, after their Fig. 5a.
Result<std::string> depression_figure(const LabFigureSpec& spec);

/// The laboratory's answer for a figure whose size is checked too.
Result<LabResult> laboratory_for(const LabFigureSpec& spec);

} // namespace wetbulb
