#include "wetbulb/records/analysis/time_shares.hpp"

#include <algorithm>

namespace wetbulb::records {
namespace {

/// Follows a track through time, and knows which reading stands for each moment.
class Follower {
public:
  Follower(const Track& track, double from)
      : track_(track), next_(track.readings_in({from - ms_per_day, HUGE_VAL}).first) {}

  /// Nothing in a gap. `time` must never go back.
  std::optional<std::size_t> reading_at(double time) {
    while (next_ < track_.time.size() && track_.end(next_) <= time) ++next_;
    if (next_ == track_.time.size() || track_.start[next_] > time) return std::nullopt;
    return next_;
  }

  /// When the answer of `reading_at(time)` ends.
  [[nodiscard]] double change_after(double time) const {
    if (next_ == track_.time.size()) return HUGE_VAL;
    return track_.start[next_] > time ? track_.start[next_] : track_.end(next_);
  }

private:
  const Track& track_;
  std::size_t next_;
};

/// Calls `use` for each stretch of `period` that has a reading, with its length and the index of
/// the temperature and of the RH.
template <class Use>
void for_each_stretch(const Track& temperature, const Track& humidity, Interval period, Use use) {
  Follower first(temperature, period.low);
  Follower second(humidity, period.low);
  for (double time = period.low; time < period.high;) {
    const auto dry_bulb = first.reading_at(time);
    const auto relative_humidity = second.reading_at(time);
    const double end = std::min({period.high, first.change_after(time), second.change_after(time)});
    if (dry_bulb || relative_humidity) use(end - time, dry_bulb, relative_humidity);
    time = end;
  }
}

std::uint8_t marks_of(const Judged& quantity, std::optional<std::size_t> reading) {
  if (!reading) return quantity.rules.ask_anything() ? not_judged : 0;
  return quantity.proven.empty() ? not_judged : quantity.proven[*reading];
}

/// Whether a reading is known to be too low, too high, and moving too fast.
std::array<bool, 3> ways_broken(const Judged& quantity, std::optional<std::size_t> reading) {
  const std::uint8_t marks = marks_of(quantity, reading);
  if (!reading || marks == not_judged) return {};
  const bool is_beyond = (marks & (bit(Rule::limits) | bit(Rule::seasonal))) != 0;
  const bool is_high = quantity.is_high[*reading];
  return {is_beyond && !is_high, is_beyond && is_high, (marks & bit(Rule::fluctuation)) != 0};
}

} // namespace

Outcome outcome_of(const TimeShares& shares) {
  if (!(shares.undecided <= (shares.broken + shares.met + shares.undecided) / 10))
    return Outcome::undecided;
  return shares.broken > 0 ? Outcome::broken : Outcome::met;
}

Division divide_time(const Judged& temperature, const Judged& humidity, Interval period) {
  TimeShares shares;
  if (!(period.span() > 0)) return {};
  Tally broken;
  Departures departures;
  const auto known = [](std::uint8_t marks) -> std::uint8_t {
    return marks == not_judged ? 0 : marks;
  };
  const auto add = [&](double duration, auto dry_bulb, auto relative_humidity) {
    const double share = 100 * duration / period.span();
    const std::uint8_t first = marks_of(temperature, dry_bulb);
    const std::uint8_t second = marks_of(humidity, relative_humidity);
    if (known(first) == 0 && known(second) == 0) {
      (first == 0 && second == 0 ? shares.met : shares.undecided) += share;
      return;
    }
    broken.add(share, known(first), known(second));
    const auto [is_cold, is_warm, swings_in_temperature] = ways_broken(temperature, dry_bulb);
    const auto [is_dry, is_damp, swings_in_humidity] = ways_broken(humidity, relative_humidity);
    const auto part = [&](bool applies) { return applies ? share : 0; };
    departures.add({part(is_damp), part(is_dry), part(is_warm), part(is_cold),
                    part(swings_in_temperature || swings_in_humidity)});
  };
  for_each_stretch(temperature.track, humidity.track, period, add);
  shares.broken = broken.judged();
  shares.missing = std::max(0.0, 100 - shares.broken - shares.met - shares.undecided);
  Division division{shares, broken.breaches(), departures};
  for (Breach& breach : division.broken_rules) breach.share *= shares.broken / 100;
  return division;
}

double humid_time_without_temperature(const Judged& temperature, const Judged& humidity,
                                      double threshold) {
  const Track& track = humidity.track;
  if (track.time.empty()) return 0;
  double time = 0;
  for_each_stretch(temperature.track, track,
                   {track.start.front(), track.end(track.time.size() - 1)},
                   [&](double duration, auto dry_bulb, auto reading) {
                     if (!dry_bulb && reading && track.value[*reading] > threshold)
                       time += duration;
                   });
  return time;
}

} // namespace wetbulb::records
