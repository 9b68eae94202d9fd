#include "wetbulb/records/analysis/today.hpp"

#include <algorithm>
#include <cmath>

namespace wetbulb {
namespace {

/// A clock that misses summer time is an hour ahead, and no reason for doubt.
constexpr double most_ahead = 1.5 * ms_per_hour;

std::string age_text(double age, const Units& units) {
  const auto hours = static_cast<std::size_t>(age / ms_per_hour);
  if (hours >= 48) return units.say(words::today_old_days{.count = hours / 24});
  if (hours >= 2) return units.say(words::today_old_hours{.count = hours});
  return units.say(words::today_old);
}

Interval range_of(const Guideline& limits, Quantity quantity) {
  return records::rules_for(limits, quantity).open_limits();
}

/// One quantity can prove a breach, and never a pass.
void judge_half(Today& today, const Climate& air, const std::optional<Guideline>& limits,
                const Units& units) {
  const bool is_temperature = std::isnan(air.relative_humidity);
  const double value = is_temperature ? air.dry_bulb : air.relative_humidity;
  today.concern = Concern::none;
  today.headline =
      units.say(is_temperature ? words::today_no_humidity : words::today_no_temperature);
  if (!limits) return;
  const Interval range = range_of(*limits, today.quantity);
  if (records::is_within(value, range)) return;
  constexpr std::array departures{Departure::too_dry, Departure::too_damp, Departure::too_cold,
                                  Departure::too_warm};
  today.concern = Concern::act;
  today.headline = units.say(
      records::name_of(departures[(is_temperature ? 2U : 0U) + (value > range.high ? 1U : 0U)]));
}

void judge(Today& today, const Climate& latest, const std::optional<Guideline>& limits,
           const Units& units) {
  if (!both_present(latest.dry_bulb, latest.relative_humidity))
    return judge_half(today, latest, limits, units);
  Solution air;
  air.dry_bulb = latest.dry_bulb;
  air.relative_humidity = std::min(100.0, latest.relative_humidity);
  const Meaning meaning = meaning_of(air, limits, units);
  today.concern = meaning.concern;
  today.headline = meaning.headline;
  if (meaning.scale) today.quantity = meaning.scale->quantity;
}

Today today_by(const RecentReadings& logger, const TodaySpec& spec,
               const std::optional<Guideline>& limits) {
  const Units& units = spec.units;
  Today today{.headline = units.say(words::today_no_readings)};
  if (logger.readings.empty()) return today;
  const TimedClimate& latest = logger.readings.back();
  const double age = spec.now - latest.time;
  today.latest = latest;
  if (std::isnan(latest.relative_humidity)) today.quantity = Quantity::dry_bulb;
  if (logger.ends_in_doubt) {
    today.freshness = Freshness::doubtful;
    today.headline = units.say(words::today_doubtful);
  } else if (age < -most_ahead) {
    today.freshness = Freshness::ahead;
    today.headline = units.say(words::today_ahead);
  } else if (age > spec.max_age_hours * ms_per_hour) {
    today.freshness = Freshness::old;
    today.headline = age_text(age, units);
  } else if (spec.is_outdoors) {
    today = {Freshness::current, Concern::none, units.say(words::today_outdoors), 0, latest,
             today.quantity};
  } else {
    today.freshness = Freshness::current;
    judge(today, latest, limits, units);
    const auto is_whole = [](const Climate& air) {
      return both_present(air.dry_bulb, air.relative_humidity);
    };
    // A sensor that has fallen silent is not one that was never there.
    if (!is_whole(latest) && std::any_of(logger.readings.begin(), logger.readings.end(), is_whole))
      today.concern = std::max(today.concern, Concern::watch);
  }
  if (limits) today.limits = range_of(*limits, today.quantity);
  return today;
}

bool comes_before(const Today& one, const Today& other) {
  const bool is_current = one.freshness == Freshness::current;
  if (is_current != (other.freshness == Freshness::current)) return is_current;
  if (is_current && one.concern != other.concern) return one.concern > other.concern;
  return one.latest && (!other.latest || one.latest->time > other.latest->time);
}

} // namespace

Result<RecentReadings> recent_readings(const Series& series, const ReportSpec& spec) {
  const auto record = records::checked_record(series, spec);
  if (!record) return record.error();
  const records::Periods suspect = records::periods_of(record->suspects);
  RecentReadings recent;
  std::vector<TimedClimate>& kept = recent.readings;
  for (auto time = record->times.rbegin(); time != record->times.rend(); ++time) {
    if (!kept.empty() && kept.front().time - *time > board_period) break;
    if (suspect.contains(*time)) {
      recent.ends_in_doubt = recent.ends_in_doubt || kept.empty();
    } else if (kept.empty() || kept.back().time - *time >= ms_per_hour / 2) {
      kept.push_back(records::reading_at(*record, *time));
    }
  }
  std::reverse(kept.begin(), kept.end());
  return recent;
}

Result<Today> room_today(const TodaySpec& spec) {
  constexpr Input age_input{"maxAgeHours", words::today_max_age, Dimension::plain, {0.1, 1e5}};
  if (!calendar_times().contains(spec.now))
    return spec.units.error(ErrorCode::out_of_range, "now", words::report_empty_period);
  if (auto error = check(age_input, spec.max_age_hours, spec.units)) return *error;
  std::optional<Guideline> limits;
  if (spec.limits && !spec.is_outdoors) {
    const auto resolved = resolve_limits(*spec.limits, spec.units);
    if (!resolved) return resolved.error();
    limits = *resolved;
  }
  Today chosen = today_by({}, spec, limits);
  for (std::size_t i = 0; i < spec.loggers.size(); ++i) {
    for (const TimedClimate& reading : spec.loggers[i].readings) {
      if (!calendar_times().contains(reading.time))
        return spec.units.error(ErrorCode::out_of_range, "loggers", words::report_empty_period);
    }
    Today today = today_by(spec.loggers[i], spec, limits);
    today.logger = i;
    if (comes_before(today, chosen)) chosen = std::move(today);
  }
  return chosen;
}

} // namespace wetbulb
