#pragma once

#include <string>
#include <vector>

#include "wetbulb/units/units.hpp"

namespace wetbulb {

/// What lets someone recognise their psychrometer.
struct InstrumentDrawing {
  std::string_view id;
  std::string name;
  std::string description;
  /// A small standalone image.
  std::string svg;
};

/// The kinds of psychrometer that people own.
std::vector<InstrumentDrawing> instrument_drawings(const Units& units = {});

} // namespace wetbulb
