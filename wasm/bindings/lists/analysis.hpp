#pragma once

#include "shared.hpp"
#include "wetbulb/records/analysis/statistics.hpp"

/// What the lists of reports and of rooms both use. report.cpp defines them.
namespace wetbulb::wasm {

Names names(Bridge& tag, Hemisphere kind);
void members(Bridge& b, Departures& departures);
void members(Bridge& b, MonthTally& month);
void members(Bridge& b, TimedClimate& reading);

} // namespace wetbulb::wasm
