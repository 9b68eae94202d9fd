#include "wetbulb/records/analysis/outlook.hpp"

#include <algorithm>

namespace wetbulb {
namespace {

using namespace records;

/// In points of the time in limits. Less is within what one year differs from the next.
constexpr double notable_change = 3;
constexpr double shortest_comparison = 14 * ms_per_day;

/// 29 February goes to the day before.
double years_from(double time, int years) {
  Date date = date_of(time);
  const double since_midnight = time - start_of(date);
  date.year += years;
  if (std::isnan(start_of(date))) --date.day;
  return start_of(date) + since_midnight;
}

/// Nothing unless most of the period has readings.
std::optional<Statistics> statistics_in(const Record& record, ReportSpec spec, Interval period,
                                        Depth depth) {
  spec.period = period;
  auto analysis = analyse_record(record, spec, depth);
  if (!analysis || analysis->statistics.shares.missing > 50) return std::nullopt;
  return std::move(analysis->statistics);
}

std::optional<Error> add_weather(YearOnYear& comparison, const Series& outdoors,
                                 const ReportSpec& room) {
  const ReportSpec spec{.site = room.site, .options = room.options};
  const auto record = checked_record(outdoors, spec);
  if (!record) return record.error();
  const auto then = statistics_in(*record, spec, comparison.earlier, Depth::everything);
  const auto now = statistics_in(*record, spec, comparison.later, Depth::everything);
  if (!then || !now) return std::nullopt;
  comparison.warmer_by = now->dry_bulb.mean - then->dry_bulb.mean;
  comparison.dew_point_by = now->dew_point.mean - then->dew_point.mean;
  comparison.weather_differed =
      std::abs(comparison.warmer_by) >= 1 || std::abs(comparison.dew_point_by) >= 1;
  return std::nullopt;
}

} // namespace

Outlook records::outlook_of(const Statistics& statistics) {
  const TimeShares& shares = statistics.shares;
  const double judged = shares.met + shares.broken;
  return {judged > 0 ? 100 * shares.met / judged : no_value,
          statistics.guideline && statistics.outcome == Outcome::undecided, statistics.ratings};
}

Contrast records::contrast_of(Outlook before, Outlook after) {
  Contrast contrast;
  for (std::size_t i = 0; i < std::min(before.ratings.size(), after.ratings.size()); ++i) {
    const Rating& then = before.ratings[i];
    const Rating& now = after.ratings[i];
    if (then.level == RiskLevel::unrated && now.level != RiskLevel::high) continue;
    if (now.level > then.level && now.concern >= Concern::watch)
      contrast.raised.push_back(now.risk);
    if (now.level < then.level && now.level != RiskLevel::unrated && then.concern >= Concern::watch)
      contrast.eased.push_back(now.risk);
  }
  const double gain = after.in_limits - before.in_limits;
  const bool is_better = !contrast.eased.empty() || gain >= notable_change;
  const bool is_worse = !contrast.raised.empty() || gain <= -notable_change;
  if (is_better)
    contrast.effect = is_worse ? Effect::mixed : Effect::better;
  else if (is_worse)
    contrast.effect = Effect::worse;
  contrast.before = std::move(before);
  contrast.after = std::move(after);
  return contrast;
}

Result<std::vector<ClassOutlook>> class_outlooks(const Series& series, const ReportSpec& spec) {
  const auto record = checked_record(series, spec);
  if (!record) return record.error();
  std::vector<ClassOutlook> classes;
  ReportSpec by_class = spec;
  for (const char* id :
       {"ashrae-aa", "ashrae-a1", "ashrae-a2", "ashrae-b", "ashrae-c", "ashrae-d"}) {
    by_class.limits = id;
    const auto analysis = analyse_record(*record, by_class, Depth::verdicts);
    if (!analysis) return analysis.error();
    const Statistics& statistics = analysis->statistics;
    classes.push_back({id, spec.options.units.say(statistics.guideline.value_or(Guideline{}).name),
                       outlook_of(statistics)});
  }
  return classes;
}

Result<std::optional<YearOnYear>>
year_on_year(const Series& series, const YearOnYearOptions& options, const ReportSpec& spec) {
  const auto& [since, outdoors] = options;
  using Found = std::optional<YearOnYear>;
  const auto record = checked_record(series, spec);
  if (!record) return record.error();
  if (spec.limits) {
    if (const auto limits = resolve_limits(*spec.limits, spec.options.units); !limits)
      return limits.error();
  }
  if (record->times.empty() || (since && !calendar_times().contains(*since))) return Found{};
  const auto [first, last] = record->extent;
  const double from = since.value_or(years_from(last, -1) + 1);
  const Interval later{std::max(from, years_from(first, 1)),
                       std::min(last, years_from(from, 1) - 1)};
  if (!(later.span() >= shortest_comparison)) return Found{};
  const Interval earlier{years_from(later.low, -1), years_from(later.high, -1)};
  const auto then = statistics_in(*record, spec, earlier, Depth::verdicts);
  const auto now = statistics_in(*record, spec, later, Depth::verdicts);
  if (!then || !now) return Found{};
  YearOnYear comparison{contrast_of(outlook_of(*then), outlook_of(*now)), earlier, later};
  if (outdoors) {
    if (auto error = add_weather(comparison, *outdoors, spec)) return *error;
  }
  return Found{std::move(comparison)};
}

} // namespace wetbulb
