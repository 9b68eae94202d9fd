#include "wetbulb/records/analysis/standing.hpp"

#include <algorithm>

namespace wetbulb {
namespace {

constexpr int months_shown = 12;
/// In % of the time within the limits. These are our own.
constexpr double watch_below = 90;
constexpr double act_below = 75;

void add(MonthTally& sum, const MonthTally& month) {
  for (const auto member :
       {&MonthTally::read, &MonthTally::within, &MonthTally::beyond, &MonthTally::too_damp,
        &MonthTally::too_dry, &MonthTally::too_warm, &MonthTally::too_cold})
    sum.*member += month.*member;
}

/// NaN where nothing was judged.
double share_within(const MonthTally& tally) {
  const double judged = tally.within + tally.beyond;
  return judged > 0 ? 100 * tally.within / judged : no_value;
}

Departure commonest_departure(const MonthTally& tally) {
  const std::array hours{0.0, tally.too_damp, tally.too_dry, tally.too_warm, tally.too_cold};
  return static_cast<Departure>(std::max_element(hours.begin(), hours.end()) - hours.begin());
}

MonthMark mark_of(double start, const MonthTally& month) {
  const double within = share_within(month);
  return {start, month.read > 0, !std::isnan(within),
          within < watch_below ? commonest_departure(month) : Departure::none, within < 50};
}

void add_latest(RoomStanding& standing, const RoomSpec& room) {
  const auto is_later = [&](const TimedClimate& reading) {
    return !standing.latest || reading.time > standing.latest->time;
  };
  for (const LoggerSummary& logger : room.loggers) {
    if (logger.latest && is_later(*logger.latest)) standing.latest = logger.latest;
  }
  for (const TimedClimate& visit : room.visits) {
    if (!is_later(visit)) continue;
    standing.latest = visit;
    standing.is_latest_by_hand = true;
  }
}

void add_months(RoomStanding& standing, const RoomSpec& room,
                const std::optional<Guideline>& limits) {
  MonthTally all_logged;
  MonthTally all_visited;
  for (int back = months_shown - 1; back >= 0; --back) {
    const Interval span{records::month_start(room.until, -back),
                        records::month_start(room.until, 1 - back)};
    MonthTally logged;
    MonthTally visited;
    for (const LoggerSummary& logger : room.loggers) {
      for (const MonthTally& month : logger.months) {
        if (month.start == span.low) add(logged, limits ? month : MonthTally{.read = month.read});
      }
    }
    for (const TimedClimate& visit : room.visits) {
      if (visit.time >= span.low && visit.time < span.high)
        records::tally(visited, visit, limits, 1);
    }
    standing.months.push_back(mark_of(span.low, logged.read > 0 ? logged : visited));
    add(all_logged, logged);
    add(all_visited, visited);
  }
  standing.is_by_hand = std::isnan(share_within(all_logged));
  const MonthTally& all = standing.is_by_hand ? all_visited : all_logged;
  if (std::isnan(share_within(all))) return;
  standing.in_limits = share_within(all);
  constexpr std::array names{Term{}, words::meaning_too_damp, words::meaning_too_dry,
                             words::meaning_too_warm, words::meaning_too_cold};
  if (all.beyond > 0)
    standing.departure = room.units.say(names[static_cast<std::size_t>(commonest_departure(all))]);
}

} // namespace

Result<RoomStanding> room_standing(const RoomSpec& room) {
  if (!calendar_times().contains(room.until))
    return room.units.error(ErrorCode::out_of_range, "until", words::report_empty_period);
  std::optional<Guideline> limits;
  if (room.limits && !room.is_outdoors) {
    const auto resolved = resolve_limits(*room.limits, room.units);
    if (!resolved) return resolved.error();
    limits = *resolved;
  }
  RoomStanding standing;
  add_latest(standing, room);
  add_months(standing, room, limits);
  if (room.is_outdoors) return standing;

  const auto& latest = standing.latest;
  const Interval shown{standing.months.front().start, records::month_start(room.until, 1)};
  if (latest && shown.contains(latest->time) &&
      both_present(latest->dry_bulb, latest->relative_humidity)) {
    Solution air;
    air.dry_bulb = latest->dry_bulb;
    air.relative_humidity = std::min(100.0, latest->relative_humidity);
    const Meaning meaning = meaning_of(air, limits, room.units);
    standing.concern = meaning.concern;
    standing.headline = meaning.headline;
  }
  const double within = standing.in_limits.value_or(100);
  const Concern over_time = within < act_below ? Concern::act : Concern::watch;
  if (within < watch_below && over_time > standing.concern) {
    standing.concern = over_time;
    standing.headline = room.units.say(words::rooms_often{.departure = standing.departure});
  } else if (standing.in_limits && standing.concern == Concern::none) {
    standing.concern = Concern::fine;
    standing.headline = room.units.say(words::meaning_in_limits);
  }
  return standing;
}

} // namespace wetbulb
