#pragma once

#include <optional>

#include "wetbulb/conservation/guidelines.hpp"
#include "wetbulb/records/analysis/compliance.hpp"
#include "wetbulb/records/analysis/finding.hpp"
#include "wetbulb/records/analysis/hand_check.hpp"
#include "wetbulb/records/analysis/record.hpp"
#include "wetbulb/records/analysis/spells.hpp"
#include "wetbulb/records/analysis/track.hpp"

/// Everything here is weighted by time, not by rows, and leaves gaps out. Shares are in %.
namespace wetbulb {

/// Weighted by time. NaN without such readings, or without such a limit. Shares are in %.
struct Summary {
  double minimum = no_value;
  double mean = no_value;
  double maximum = no_value;
  /// Largest less smallest within 24 hours: the mean of that, its greatest, and when that ended.
  double mean_swing = no_value;
  double largest_swing = no_value;
  double largest_swing_at = no_value;
  /// Within the guideline's limits, and within its fluctuation rule. NaN where it has none.
  double within_limits = no_value;
  double within_fluctuation = no_value;
};

struct Exposure {
  double threshold = 0;
  double share = 0;
  double hours = 0;
  double longest_hours = 0;
};

/// The band of EN 15757:2010 around the centred 30-day mean of RH, in points.
struct HistoricBand {
  /// The 7th and 93rd percentiles of the departures from that mean.
  Interval percentiles;
  /// The same with each side widened to 10 points, as the standard allows.
  Interval widened;
};

/// Every moment of a period is in exactly one of these. In %.
struct TimeShares {
  /// Any rule is known to be broken, on either channel.
  double broken = 0;
  /// Every rule is known to hold.
  double met = 0;
  /// There are readings, and neither is known. Without limits, that is all the time with readings.
  double undecided = 0;
  /// No reading, or excluded.
  double missing = 100;
};

/// What a headline must say first. `undecided`: over a tenth of the time with readings is.
enum class Outcome : std::uint8_t { undecided, broken, met };
inline constexpr auto outcome_names =
    std::to_array<std::string_view>({"undecided", "broken", "met"});

/// The part of a calendar month that is in the period.
struct Month {
  /// Midnight on its first day.
  double start = 0;
  double coverage = 0;
  Interval dry_bulb{no_value, no_value};
  double mean_dry_bulb = no_value;
  Interval relative_humidity{no_value, no_value};
  double mean_humidity = no_value;
  double within_limits = no_value;
  double compliance = no_value;
  TimeShares shares;
  MonthTally hours;
};

/// What seasonal rules were measured from.
struct BaselineUsed : Climate {
  /// Whether the spec left any of it to the record's own mean, and that covers less than a year.
  bool is_short_mean = false;
};

/// Gaps count as unknown: they add nothing, and take nothing away.
struct MouldHistory {
  /// The sum of time ÷ days to germination. Spores germinate at 1.
  double germination = no_value;
  /// The highest VTT index, from 0 to 6.
  double index = no_value;
};

struct Statistics {
  std::size_t readings = 0;
  Interval period{no_value, no_value};
  /// The hours for which there is a temperature or an RH, and the breaks in that.
  double hours = 0;
  std::size_t gaps = 0;
  Summary dry_bulb;
  Summary relative_humidity;
  Summary dew_point;
  std::optional<Guideline> guideline;
  /// Temperature and RH at once.
  double within_limits = no_value;
  /// Harmonic means; the multiplier is for paper.
  double lifetime_multiplier = no_value;
  double preservation_index = no_value;
  /// Above 65 and above 75 % RH.
  std::vector<Exposure> exposures;
  /// Needs a year of readings.
  std::optional<HistoricBand> historic_band;
  std::vector<Warning> warnings;
  /// The share of the period that has every channel which the sensor ever has.
  double coverage = 0;
  /// The share of the judged time in which every rule holds. NaN where a rule cannot be judged.
  double compliance = no_value;
  double judged_hours = 0;
  /// The hours beyond the limits in time that was not judged, which `compliance` cannot show.
  double unjudged_hours_outside = 0;
  /// The most often broken first.
  std::vector<Breach> breaches;
  /// Where the guideline has seasonal rules.
  std::optional<BaselineUsed> baseline;
  std::vector<Month> months;
  /// Beyond the guideline's limits: the longest, longest first, and how many there are.
  std::vector<Excursion> excursions;
  std::size_t excursion_count = 0;
  MouldHistory mould;
  TimeShares shares;
  /// The rules behind `shares.broken`, the most often broken first, as shares of the period.
  std::vector<Breach> broken_rules;
  Outcome outcome = Outcome::undecided;
  /// The ways in which `shares.broken` was broken, as shares of the period.
  Departures departures;
  /// Empty without limits.
  Finding finding;
  /// Those in the period. They count in every figure until they are excluded.
  std::vector<Suspect> suspects;
  /// The breaks that no exclusion explains, in order.
  std::vector<Interval> gap_periods;
  /// Where readings by hand fall within the period's readings.
  std::optional<HandCheck> hand_check;
  Risks risks;
  /// Their levels, with what each means for what the room holds.
  std::vector<Rating> ratings;
  /// The whole record's first and last reading, apart from those excluded or wrongly dated.
  Interval record_period{no_value, no_value};
};

/// All that a report's figures are drawn from.
struct Traces {
  Interval period{no_value, no_value};
  records::Track dry_bulb;
  records::Track relative_humidity;
  records::Track dew_point;
  std::vector<double> humidity_swings;
  /// The 30-day mean at each RH, and EN 15757's band about it. Empty without a year of readings.
  std::vector<double> seasonal_humidity;
  Interval seasonal_band;
  std::vector<Climate> climates;
  /// The VTT index and the germination sum, hour by hour. Empty where both stay near 0.
  records::Track mould_index;
  records::Track germination;
  /// When each of the `climates` was.
  std::vector<double> climate_times;
  std::vector<Suspect> suspects;
};

struct Analysis : Traces {
  Statistics statistics;
};

Result<Analysis> analyse(const Series& series, const ReportSpec& spec = {});

/// The rows as they count for a report: in order, corrected and on the corrected clock, without
/// what is excluded, and with held values filled in. It needs no spec of its own any more.
Result<Series> as_counted(const Series& series, const ReportSpec& spec = {});

namespace records {

/// `verdicts` is the shares, the months, the risks and the two tracks, in a third of the time.
enum class Depth : std::uint8_t { verdicts, everything };

/// The record of a series and a spec that are fit to be analysed.
Result<Record> checked_record(const Series& series, const ReportSpec& spec);

Result<Analysis> analyse_record(Record record, const ReportSpec& spec, Depth depth);

/// The spec's method and pressure, with RH over water at every temperature.
Result<Model> model_for(const ReportSpec& spec);

} // namespace records

} // namespace wetbulb
