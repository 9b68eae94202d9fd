#pragma once

#include "wetbulb/conservation/meaning.hpp"
#include "wetbulb/records/analysis/summary.hpp"

namespace wetbulb {

struct RoomSpec {
  std::vector<LoggerSummary> loggers;
  /// Readings by hand, with their RH over water.
  std::vector<TimedClimate> visits;
  /// Those by which the loggers were summarised.
  std::optional<Limits> limits;
  /// Outdoor air is shown, and not judged.
  bool is_outdoors = false;
  /// Any time in the last of the twelve months to be shown.
  double until = no_value;
  Units units;
  Hemisphere hemisphere = Hemisphere::north;
  /// The standard uncertainties of the readings by hand.
  Climate hand_uncertainty{0, 0};
};

struct MonthMark {
  double start = 0;
  bool has_readings = false;
  /// Whether any of them could be held against limits.
  bool is_judged = false;
  /// The commonest, where a rule was broken for a tenth of the month; and whether for most of it.
  Departure departure = Departure::none;
  bool is_mostly = false;
};

/// A room as one line of a list.
struct RoomStanding {
  /// The worst of its risks, its twelve months and its latest reading, if that lies within them.
  Concern concern = Concern::none;
  std::string headline;
  std::optional<TimedClimate> latest;
  bool is_latest_by_hand = false;
  /// In % of the judged time, or where no logger has readings, of those by hand. A record that is
  /// only partly judged has none.
  std::optional<double> in_limits;
  /// In % of the time with readings.
  double broken = 0;
  bool is_by_hand = false;
  /// The chief way in which a rule was broken, in words. Empty if it never was.
  std::string departure;
  std::vector<MonthMark> months;
  /// For each risk, the worst of its loggers'. Empty without a logger's readings.
  std::vector<Rating> ratings;
  /// Which way and when its rules were broken, if that is of concern and is not the headline.
  std::string trouble;
  /// For sorting: the greater, the more it needs action.
  double need = 0;
};

Result<RoomStanding> room_standing(const RoomSpec& room);

} // namespace wetbulb
