#pragma once

#include "wetbulb/records/analysis/statistics.hpp"

namespace wetbulb {

/// A calendar month of a room against outdoors. Means are over the time that both have readings,
/// and NaN where there is none.
struct ExplainedMonth {
  double start = 0;
  /// That time, in % of the month's part in the period.
  double coverage = 0;
  /// The room's mixing ratio less that outdoors, in kg/kg.
  double moisture_excess = no_value;
  /// In RH points. With the RH outdoors, the two add up to the room's.
  double from_temperature = no_value;
  double from_moisture = no_value;
  Climate indoors;
  Climate outdoors;
};

enum class Cause : std::uint8_t { weather, heating, added, removed };
inline constexpr auto cause_names =
    std::to_array<std::string_view>({"weather", "heating", "added", "removed"});

/// Something that makes a room's RH what it is. It says nothing of what does so.
struct Diagnosis {
  Cause cause = Cause::weather;
  /// In how many months that shows, and the index of that in which it shows the most.
  std::size_t month_count = 0;
  std::size_t clearest = 0;
};

struct Explanation {
  std::vector<ExplainedMonth> months;
  /// For which both records have readings.
  double days = 0;
  /// How many months have enough of those to count.
  std::size_t months_judged = 0;
  /// The weightiest first. Empty where the records barely overlap.
  std::vector<Diagnosis> diagnoses;
  /// The mean climate outdoors in the coldest month that counts, and in the most humid.
  std::optional<Climate> winter;
  std::optional<Climate> summer;
};

/// `spec` is the room's. `outdoors` is taken as it is, and may as well be the room around a case.
Result<Explanation> explain(const Series& room, const Series& outdoors,
                            const ReportSpec& spec = {});

} // namespace wetbulb
