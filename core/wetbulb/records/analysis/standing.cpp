#include "wetbulb/records/analysis/standing.hpp"

#include <algorithm>

namespace wetbulb {
namespace {

constexpr int months_shown = 12;

MonthMark mark_of(const MonthTally& month) {
  const bool is_troubled = month.broken > month.read / 10;
  return {month.start, month.read > 0, is_troubled || month.met + month.broken > month.read / 2,
          is_troubled ? records::chief_departure(month) : Departure::none,
          month.broken > month.read / 2};
}

/// A reading by hand counts as one, and only against the outer limits.
MonthTally tally_of(const Climate& visit, const std::optional<Guideline>& limits) {
  if (!limits) return {.read = 1};
  const auto sides = [&](Quantity quantity, double value) {
    const Interval range = records::rules_for(*limits, quantity).open_limits();
    const double beyond = records::is_within(value, range) ? 0 : 1;
    return std::array{value < range.low ? beyond : 0, value > range.high ? beyond : 0};
  };
  const auto [cold, warm] = sides(Quantity::dry_bulb, visit.dry_bulb);
  const auto [dry, damp] = sides(Quantity::relative_humidity, visit.relative_humidity);
  const double broken = std::max({cold, warm, dry, damp});
  return {0, 1, 1 - broken, broken, {damp, dry, warm, cold}};
}

Solution air_of(const Climate& climate, const Climate& uncertainty = {0, 0}) {
  Solution air;
  air.dry_bulb = climate.dry_bulb;
  air.relative_humidity = std::min(100.0, climate.relative_humidity);
  Values& spread = air.uncertainty.emplace();
  spread.dry_bulb = uncertainty.dry_bulb;
  spread.relative_humidity = uncertainty.relative_humidity;
  return air;
}

/// The months that are shown.
Interval span_of(const RoomSpec& room) {
  return {records::month_start(room.until, 1 - months_shown), records::month_start(room.until, 1)};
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

/// The twelve months that are shown, by the loggers and by hand.
struct Tallies {
  std::vector<MonthTally> logged;
  std::vector<MonthTally> visited;
};

Tallies tallies_of(const RoomSpec& room, const std::optional<Guideline>& limits) {
  Tallies tallies;
  for (int back = months_shown - 1; back >= 0; --back) {
    const Interval span{records::month_start(room.until, -back),
                        records::month_start(room.until, 1 - back)};
    MonthTally& logged = tallies.logged.emplace_back(MonthTally{span.low});
    MonthTally& visited = tallies.visited.emplace_back(MonthTally{span.low});
    for (const LoggerSummary& logger : room.loggers) {
      for (const MonthTally& month : logger.months) {
        if (month.start == span.low) logged.add(limits ? month : MonthTally{.read = month.read});
      }
    }
    for (const TimedClimate& visit : room.visits) {
      if (visit.time >= span.low && visit.time < span.high) visited.add(tally_of(visit, limits));
    }
  }
  return tallies;
}

void add_finding(RoomStanding& standing, const RoomSpec& room, const Tallies& tallies) {
  standing.is_by_hand = std::none_of(tallies.logged.begin(), tallies.logged.end(),
                                     [](const MonthTally& month) { return month.read > 0; });
  const std::vector<MonthTally>& months = standing.is_by_hand ? tallies.visited : tallies.logged;
  MonthTally all;
  for (const MonthTally& month : months) all.add(month);
  if (!(all.read > 0)) return;
  const bool has_suspects =
      std::any_of(room.loggers.begin(), room.loggers.end(),
                  [](const LoggerSummary& logger) { return logger.has_suspects; });
  const Finding finding = records::finding_of(months, {has_suspects}, room.hemisphere, room.units);
  standing.concern = finding.concern;
  standing.headline =
      finding.concern >= Concern::watch && !finding.trouble.empty() && all.is_undecided()
          ? finding.trouble
          : finding.headline;
  standing.broken = 100 * all.broken / all.read;
  if (!all.is_undecided()) standing.in_limits = 100 * all.met / (all.met + all.broken);
  if (finding.departure != Departure::none && finding.concern != Concern::fine)
    standing.departure = room.units.say(records::name_of(finding.departure));
}

/// Readings by hand that only just pass a limit call for watching, as each did in Measure.
void allow_for_uncertainty(RoomStanding& standing, const RoomSpec& room, const Guideline& limits) {
  if (!standing.is_by_hand || standing.concern != Concern::act) return;
  std::string headline;
  for (const TimedClimate& visit : room.visits) {
    if (!span_of(room).contains(visit.time) || tally_of(visit, limits).broken == 0) continue;
    const Meaning meaning = meaning_of(air_of(visit, room.hand_uncertainty), limits, room.units);
    if (meaning.concern == Concern::act) return;
    headline = meaning.headline;
  }
  if (headline.empty()) return;
  standing.concern = Concern::watch;
  standing.headline = headline;
}

/// The latest reading leads where it is worse than the record. Returns whether its mould then does.
bool add_latest_meaning(RoomStanding& standing, const RoomSpec& room,
                        const std::optional<Guideline>& limits) {
  const auto& latest = standing.latest;
  if (!latest || !span_of(room).contains(latest->time) ||
      !both_present(latest->dry_bulb, latest->relative_humidity))
    return false;
  Meaning meaning = meaning_of(air_of(*latest), limits, room.units);
  if (meaning.is_beyond_limits && standing.is_latest_by_hand)
    meaning = meaning_of(air_of(*latest, room.hand_uncertainty), limits, room.units);
  // One good reading says nothing of a record that could not be judged.
  const bool is_worse = meaning.concern >= Concern::watch &&
                        (meaning.concern > standing.concern ||
                         (meaning.concern == standing.concern && standing.is_by_hand));
  if (!is_worse && !standing.headline.empty()) return false;
  standing.concern = meaning.concern;
  standing.headline = meaning.headline;
  if (!meaning.is_beyond_limits) return meaning.mould != MouldRisk::unlikely;
  // Without a logger there is no rating to warn of mould.
  if (!standing.is_by_hand || meaning.mould != MouldRisk::growth) return false;
  standing.trouble = meaning.headline;
  standing.headline = room.units.say(mould_headline(meaning.mould));
  return true;
}

/// A risk says more than a limit does, and so leads where it is of as much concern.
void add_ratings(RoomStanding& standing, const RoomSpec& room, bool leads_with_mould) {
  std::vector<Rating>& worst = standing.ratings;
  for (const LoggerSummary& logger : room.loggers) {
    if (worst.empty()) worst = logger.ratings;
    for (std::size_t i = 0; i < std::min(worst.size(), logger.ratings.size()); ++i) {
      if (logger.ratings[i].level > worst[i].level) worst[i] = logger.ratings[i];
    }
  }
  if (worst.empty()) return;
  const Rating& gravest =
      *std::max_element(worst.begin(), worst.end(),
                        [](const Rating& a, const Rating& b) { return a.concern < b.concern; });
  if (gravest.concern >= std::max(standing.concern, Concern::watch)) {
    if (standing.concern >= Concern::watch && !leads_with_mould)
      standing.trouble = standing.headline;
    standing.concern = gravest.concern;
    standing.headline = room.units.say(headline_of(gravest));
  } else if (!room.limits && standing.concern == Concern::none &&
             worst[0].level == RiskLevel::low) {
    standing.concern = Concern::fine;
    standing.headline = room.units.say(words::risk_all_low);
  }
}

/// By its concern; then by its risks, of which mould acts the fastest; then by its broken time.
double need_of(const RoomStanding& standing) {
  double need = 1e5 * static_cast<double>(standing.concern) + standing.broken;
  for (const Rating& rating : standing.ratings) {
    const double weight = rating.risk == Risk::mould ? 4 : 1;
    if (rating.concern >= Concern::watch)
      need += weight * (rating.level == RiskLevel::high ? 2000 : 200);
  }
  return need;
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
  const Tallies tallies = tallies_of(room, limits);
  for (std::size_t i = 0; i < tallies.logged.size(); ++i)
    standing.months.push_back(
        mark_of(tallies.logged[i].read > 0 ? tallies.logged[i] : tallies.visited[i]));
  if (room.is_outdoors) return standing;
  if (limits) {
    add_finding(standing, room, tallies);
    allow_for_uncertainty(standing, room, *limits);
  }

  add_ratings(standing, room, add_latest_meaning(standing, room, limits));
  standing.need = need_of(standing);
  return standing;
}

} // namespace wetbulb
