#include "wetbulb/records/analysis/compliance.hpp"

#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/records/analysis/windows.hpp"

namespace wetbulb::records {
namespace {

std::vector<double> movements_of(const Track& track, const Fluctuation& swing) {
  const double window = swing.hours * ms_per_hour;
  const Interval reach =
      swing.as_change || swing.trailing ? Interval{-window, 0} : Interval{-window / 2, window / 2};
  std::vector<double> movements =
      swing.as_change ? moving_range(track, window) : moving_mean(track, reach);
  for (std::size_t i = 0; !swing.as_change && i < movements.size(); ++i)
    movements[i] = track.value[i] - movements[i];
  drop_uncovered(movements, track, reach);
  // Four readings in a window are the least that show a swing.
  for (std::size_t i = 0; i < movements.size(); ++i)
    movements[i] = track.weight[i] > window / 4 ? no_value : movements[i];
  return movements;
}

/// The one rule that best explains a reading too far from its set point.
std::uint8_t marks_by_set_point(double value, double movement, const Rules& rules,
                                Interval allowed) {
  const Interval band{-rules.swing.reach, rules.swing.reach};
  const Interval limits = rules.open_limits();
  const double seasonal = allowed.clamp(value - movement);
  if (is_within(value - limits.clamp(seasonal), band)) return 0;
  if (!is_within(value - limits.clamp(value), band)) return bit(Rule::limits);
  return bit(is_within(movement, band) ? Rule::seasonal : Rule::fluctuation);
}

/// What a reading breaks whatever its window lacks. `range` is that of the readings which it has.
std::uint8_t marks_without_window(double value, double range, const Rules& rules,
                                  bool has_set_point) {
  const double reach = rules.swing.reach;
  const Interval limits = rules.open_limits();
  // A set point is within the limits, so no reading further than its reach from them can comply.
  const double allowance = has_set_point ? reach : 0;
  std::uint8_t marks = 0;
  if (!is_within(value, {limits.low - allowance, limits.high + allowance}))
    marks |= bit(Rule::limits);
  if (rules.swing.as_change && !is_within(range, {0, reach})) marks |= bit(Rule::fluctuation);
  return marks != 0 ? marks : not_judged;
}

} // namespace

Rules rules_for(const Guideline& guideline, Quantity quantity) {
  if (quantity == Quantity::dry_bulb)
    return {guideline.dry_bulb, temperature_range, guideline.temperature_swing,
            guideline.temperature_season};
  return {
      guideline.relative_humidity, {0, 100}, guideline.humidity_swing, guideline.humidity_season};
}

Judgement judge(const Track& track, const Rules& rules, double baseline) {
  const bool has_swing = !std::isnan(rules.swing.reach);
  Judgement judgement{has_swing ? movements_of(track, rules.swing) : std::vector<double>{},
                      Marks(track.time.size())};
  const bool has_set_point = has_swing && rules.seasonal && !rules.swing.as_change;
  const Interval limits = rules.open_limits();
  for (std::size_t i = 0; i < track.time.size(); ++i) {
    const double movement = has_swing ? judgement.movements[i] : 0;
    std::uint8_t& marks = judgement.marks[i];
    if (std::isnan(movement)) {
      marks = not_judged;
    } else if (has_set_point) {
      marks = marks_by_set_point(track.value[i], movement, rules,
                                 {baseline + rules.seasonal->low, baseline + rules.seasonal->high});
    } else {
      if (!is_within(track.value[i], limits)) marks |= bit(Rule::limits);
      if (has_swing && !is_within(std::abs(movement), {0, rules.swing.reach}))
        marks |= bit(Rule::fluctuation);
    }
  }
  judgement.proven = judgement.marks;
  const std::vector<double> ranges = has_swing && rules.swing.as_change
                                         ? moving_range(track, rules.swing.hours * ms_per_hour)
                                         : std::vector<double>{};
  for (std::size_t i = 0; i < track.time.size(); ++i) {
    if (judgement.marks[i] == not_judged)
      judgement.proven[i] = marks_without_window(track.value[i], ranges.empty() ? 0 : ranges[i],
                                                 rules, has_set_point);
    const bool is_seasonal = (judgement.proven[i] & bit(Rule::seasonal)) != 0;
    judgement.is_high.push_back(track.value[i] >
                                (is_seasonal ? limits.clamp(baseline) : limits.high));
  }
  return judgement;
}

bool Tally::add(double duration, std::uint8_t temperature_marks, std::uint8_t humidity_marks) {
  if (temperature_marks == not_judged || humidity_marks == not_judged) return false;
  judged_ += duration;
  const unsigned marks =
      static_cast<unsigned>(temperature_marks) << rule_names.size() | humidity_marks;
  if (marks == 0) kept_ += duration;
  for (std::size_t i = 0; marks >> i != 0; ++i) broken_[i] += (marks >> i & 1U) != 0 ? duration : 0;
  return true;
}

std::vector<Breach> Tally::breaches() const {
  std::vector<double> ranks;
  for (const double time : broken_) ranks.push_back(-time);
  std::vector<Breach> found;
  for (const std::size_t i : rising_order(ranks)) {
    if (broken_[i] > 0)
      found.push_back({i < rule_names.size() ? Quantity::relative_humidity : Quantity::dry_bulb,
                       static_cast<Rule>(i % rule_names.size()), 100 * broken_[i] / judged_});
  }
  return found;
}

} // namespace wetbulb::records
