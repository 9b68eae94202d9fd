#pragma once

#include "wetbulb/records/reader/inference/draft.hpp"

/// What a finished draft shows of itself, with which it is drafted again.
namespace wetbulb::records {

struct Hints {
  /// They are taken as if the user had chosen them.
  std::vector<ChannelChoice> columns;
  /// For the temperatures that state none.
  const Unit* temperature_unit = nullptr;
  Findings findings;
};

/// Where a dew point or a wet bulb shows which columns are the pair, or what their unit is.
std::optional<Hints> hints_from_physics(const Draft& draft);

/// Where a temperature or an RH is without its other half, and an unused column could be that.
std::optional<Hints> hints_for_halves(const Draft& draft);

} // namespace wetbulb::records
