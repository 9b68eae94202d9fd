#include "wetbulb/records/analysis/finding.hpp"

#include <algorithm>

namespace wetbulb {
namespace {

constexpr std::array departure_members{&Departures::too_damp, &Departures::too_dry,
                                       &Departures::too_warm, &Departures::too_cold,
                                       &Departures::too_fast};

} // namespace

double Departures::of(Departure departure) const {
  return this->*departure_members[static_cast<std::size_t>(departure) - 1];
}

void Departures::add(const Departures& other, double factor) {
  for (const auto member : departure_members) this->*member += factor * other.*member;
}

void MonthTally::add(const MonthTally& other) {
  read += other.read;
  met += other.met;
  broken += other.broken;
  departures.add(other.departures);
}

namespace records {
namespace {

// Shares of the time with readings. These are our own.
constexpr double hardly_ever = 0.01;
constexpr double often = 0.1;
constexpr double needs_action = 0.25;
constexpr double throughout = 0.9;

/// One departure's hours, and those with readings, by month of the year from 0.
class Year {
public:
  Year(std::span<const MonthTally> months, Departure departure) {
    for (const MonthTally& month : months) {
      const auto index = static_cast<std::size_t>(date_of(month.start).month - 1);
      read_[index] += month.read;
      beyond_[index] += month.departures.of(departure);
    }
  }

  /// NaN without a week of readings.
  [[nodiscard]] double rate(int first, int count = 1) const {
    double read = 0;
    double beyond = 0;
    for (int month = first; month < first + count; ++month) {
      read += read_[static_cast<std::size_t>((month + 24) % 12)];
      beyond += beyond_[static_cast<std::size_t>((month + 24) % 12)];
    }
    return read >= 7 * 24 ? beyond / read : no_value;
  }

  /// The months from 0 to which it keeps, if they are about one season's and the opposite season
  /// is known to be far better.
  [[nodiscard]] std::optional<Interval> season_months() const {
    int worst = 0;
    for (int month = 1; month < 12; ++month) {
      if (std::fmax(rate(month), 0) > std::fmax(rate(worst), 0)) worst = month;
    }
    const double notable = rate(worst) / 3;
    int first = worst;
    int last = worst;
    while (last - first < 11 && rate(first - 1) >= notable) --first;
    while (last - first < 11 && rate(last + 1) >= notable) ++last;
    const int length = last - first + 1;
    const double far_better = rate(first, length) / 6;
    const int opposite = (first + last + 24) / 2 + 6;
    if (length > 8 || !(rate(last + 1, 12 - length) < far_better) ||
        !(rate(opposite - 1, 3) < far_better))
      return std::nullopt;
    return Interval{static_cast<double>(first), static_cast<double>(last)};
  }

private:
  std::array<double, 12> read_{};
  std::array<double, 12> beyond_{};
};

Message in_season(const Term& departure, Season season) {
  switch (season) {
  case Season::winter: return words::finding_in_winter{.departure = departure};
  case Season::spring: return words::finding_in_spring{.departure = departure};
  case Season::summer: return words::finding_in_summer{.departure = departure};
  case Season::autumn: break;
  }
  return words::finding_in_autumn{.departure = departure};
}

/// Says when the finding's departure was, as closely as is true.
Message timed(Finding& finding, std::span<const MonthTally> months, const MonthTally& all,
              Hemisphere hemisphere) {
  const Term name = name_of(finding.departure);
  const double hours = all.departures.of(finding.departure);
  if (hours >= throughout * all.read) return words::finding_throughout{.departure = name};
  for (const MonthTally& month : months) {
    if (month.departures.of(finding.departure) < 0.8 * hours || month.read > all.read / 2) continue;
    const Date date = date_of(month.start);
    return words::finding_in_month{
        .departure = name, .month = month_name(date.month), .year = arg::number(date.year, 0)};
  }
  const auto run = Year(months, finding.departure).season_months();
  if (run && hours > hardly_ever * all.read) {
    const auto of_year = [](double month) { return std::fmod(std::floor(month) + 24, 12) + 1; };
    finding.months = {of_year(run->low), of_year(run->high)};
    return in_season(name, season_of(static_cast<int>(of_year(run->middle())), hemisphere));
  }
  if (hours > all.read / 2) return words::finding_mostly{.departure = name};
  if (hours >= often * all.read) return words::finding_often{.departure = name};
  return words::finding_at_times{.departure = name};
}

/// A room that is often too damp and often too dry has both faults, whichever is the commoner.
Message trouble_of(Finding& finding, std::span<const MonthTally> months, const MonthTally& all,
                   Hemisphere hemisphere) {
  const auto is_often = [&](Departure way) { return all.departures.of(way) >= often * all.read; };
  for (const auto [high, low] : {std::array{Departure::too_damp, Departure::too_dry},
                                 std::array{Departure::too_warm, Departure::too_cold}}) {
    const bool is_chief = finding.departure == high || finding.departure == low;
    if (!is_chief || !is_often(high) || !is_often(low)) continue;
    Finding first{.departure = high};
    Finding second{.departure = low};
    return words::finding_both{.first = timed(first, months, all, hemisphere),
                               .second = timed(second, months, all, hemisphere)};
  }
  return timed(finding, months, all, hemisphere);
}

} // namespace

Term name_of(Departure departure) {
  constexpr std::array names{Term{},
                             words::meaning_too_damp,
                             words::meaning_too_dry,
                             words::meaning_too_warm,
                             words::meaning_too_cold,
                             words::finding_too_fast};
  return names[static_cast<std::size_t>(departure)];
}

Departure chief_departure(const MonthTally& tally) {
  const Departures& all = tally.departures;
  const std::array hours{0.0, all.too_damp, all.too_dry, all.too_warm, all.too_cold};
  const auto* const most = std::max_element(hours.begin(), hours.end());
  if (all.too_fast > *most && *most < often * tally.read) return Departure::too_fast;
  return static_cast<Departure>(most - hours.begin());
}

Finding finding_of(std::span<const MonthTally> months, Doubts doubts, Hemisphere hemisphere,
                   const Units& units) {
  MonthTally all;
  for (const MonthTally& month : months) all.add(month);
  Finding finding{.departure = chief_departure(all)};
  if (!(all.read > 0)) return finding;
  if (finding.departure != Departure::none)
    finding.trouble = units.say(trouble_of(finding, months, all, hemisphere));

  const double broken = all.broken / all.read;
  const auto conclude = [&](Concern concern, const Term& headline) {
    finding.concern = broken > needs_action ? Concern::act : concern;
    finding.headline = units.say(headline);
    return finding;
  };
  const bool is_troubled = broken > hardly_ever;
  if (all.is_undecided())
    return conclude(is_troubled ? Concern::watch : Concern::none, words::finding_partly_judged);
  if (is_troubled) return conclude(Concern::watch, finding.trouble);
  if (doubts.has_suspects) return conclude(Concern::watch, words::finding_suspect);
  if (doubts.has_wide_gaps) return conclude(Concern::none, words::finding_with_gaps);
  return conclude(Concern::fine, broken > 0 ? words::finding_nearly : words::meaning_in_limits);
}

} // namespace records
} // namespace wetbulb
