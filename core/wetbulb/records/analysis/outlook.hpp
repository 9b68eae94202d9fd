#pragma once

#include "wetbulb/records/analysis/statistics.hpp"

/// A record in a few figures, to be set beside another.
namespace wetbulb {

struct Outlook {
  /// The share of the judged time, in %, in which every rule held. NaN if none could be judged.
  double in_limits = no_value;
  /// Whether over a tenth of the time with readings could not be.
  bool is_partly_judged = false;
  std::vector<Rating> ratings;
};

enum class Effect : std::uint8_t { none, better, worse, mixed };
inline constexpr auto effect_names =
    std::to_array<std::string_view>({"none", "better", "worse", "mixed"});

struct Contrast {
  Outlook before;
  Outlook after;
  /// The risks of concern whose level fell, and rose.
  std::vector<Risk> eased;
  std::vector<Risk> raised;
  /// From those, and from the time in limits.
  Effect effect = Effect::none;
};

struct ClassOutlook {
  std::string id;
  std::string name;
  Outlook outlook;
};

/// The record by each of ASHRAE's classes AA to D, whatever the spec's limits.
Result<std::vector<ClassOutlook>> class_outlooks(const Series& series, const ReportSpec& spec = {});

/// A period beside the same dates a year earlier.
struct YearOnYear : Contrast {
  Interval earlier;
  Interval later;
  /// Outdoors, later less earlier, in K: the mean temperature and dew point. NaN without readings
  /// for most of both.
  double warmer_by = no_value;
  double dew_point_by = no_value;
  /// Whether either is a kelvin or more, and so may account for the difference.
  bool weather_differed = false;
};

struct YearOnYearOptions {
  /// The later period runs from then for up to a year. Without it, it is the record's last year.
  std::optional<double> since;
  std::optional<Series> outdoors;
};

/// As far as the record has both years. Nothing if that is under two weeks. The spec's period is
/// not used.
Result<std::optional<YearOnYear>> year_on_year(const Series& series,
                                               const YearOnYearOptions& options = {},
                                               const ReportSpec& spec = {});

namespace records {

Outlook outlook_of(const Statistics& statistics);
Contrast contrast_of(Outlook before, Outlook after);

} // namespace records
} // namespace wetbulb
