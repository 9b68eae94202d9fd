#pragma once

#include "wetbulb/records/analysis/today.hpp"

namespace wetbulb {

struct Tile : Today {
  /// The week up to now as a small SVG image, with the limits as a band.
  std::string figure;
};

Result<Tile> board_tile(const TodaySpec& spec);

} // namespace wetbulb
