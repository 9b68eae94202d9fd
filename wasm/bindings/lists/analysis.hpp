#pragma once

#include "shared.hpp"
#include "wetbulb/records/analysis/statistics.hpp"

/// What the lists of reports and of rooms both use.
namespace wetbulb::wasm {

/// For a number that is left out where it is NaN, so that what is given out can be handed back.
inline void number_or_nothing(Bridge& b, std::string_view key, double& value) {
  std::optional<double> given = std::isnan(value) ? std::nullopt : std::optional(value);
  b(key, given);
  value = given.value_or(no_value);
}

Names names(Bridge& tag, Hemisphere kind);
Names names(Bridge& tag, Holding kind);
Names names(Bridge& tag, Risk kind);
void members(Bridge& b, Rating& rating);
void members(Bridge& b, Risks& risks);
void members(Bridge& b, ReportSpec& spec);
void members(Bridge& b, TimeShares& shares);
void members(Bridge& b, Departures& departures);
void members(Bridge& b, MonthTally& month);
void members(Bridge& b, TimedClimate& reading);

} // namespace wetbulb::wasm
