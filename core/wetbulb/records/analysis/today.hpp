#pragma once

#include "wetbulb/conservation/meaning.hpp"
#include "wetbulb/records/analysis/summary.hpp"

/// How a room is now, for a board that many people glance at.
namespace wetbulb {

inline constexpr double board_period = 7 * ms_per_day;

/// The end of one logger's record.
struct RecentReadings {
  /// The week up to its last trusted reading: corrected, without what is excluded or suspect, and
  /// at most every half hour.
  std::vector<TimedClimate> readings;
  /// Whether later rows than those are suspect.
  bool ends_in_doubt = false;
};

Result<RecentReadings> recent_readings(const Series& series, const ReportSpec& spec = {});

struct TodaySpec {
  std::vector<RecentReadings> loggers;
  std::optional<Limits> limits;
  /// Outdoor air is shown, and not judged.
  bool is_outdoors = false;
  /// In ms, on the loggers' own wall clock.
  double now = no_value;
  /// An older reading is not judged. The default suits a file that is written each night.
  double max_age_hours = 36;
  Units units;
};

/// Only a `current` reading is judged. `ahead`: it is dated in the future.
enum class Freshness : std::uint8_t { current, doubtful, ahead, old, none };
inline constexpr auto freshness_names =
    std::to_array<std::string_view>({"current", "doubtful", "ahead", "old", "none"});

struct Today {
  Freshness freshness = Freshness::none;
  Concern concern = Concern::watch;
  std::string headline;
  /// Which of the loggers this is by: the current one of most concern, or else the latest.
  std::size_t logger = 0;
  /// A quantity that is missing, or was last read much earlier than the other, is NaN.
  std::optional<TimedClimate> latest;
  /// The temperature where only that is beyond its limits or read at all, and else the RH.
  Quantity quantity = Quantity::relative_humidity;
  /// Of that quantity. An open side is infinite.
  std::optional<Interval> limits;
};

Result<Today> room_today(const TodaySpec& spec);

} // namespace wetbulb
