#include "wetbulb/records/analysis/track.hpp"

#include <algorithm>
#include <cmath>

#include "wetbulb/air/quantity.hpp"
#include "wetbulb/numerics/calendar.hpp"
#include "wetbulb/numerics/ranking.hpp"

namespace wetbulb::records {
namespace {

constexpr double ms_per_minute = 60e3;
/// A gap is over this many steps long.
constexpr double steps_in_a_gap = 3;
/// A slower pace is the logger's own once it has lasted this many steps.
constexpr std::size_t steps_to_settle = 8;
/// A day, with room for a clock change and a late hand.
constexpr double longest_step = 26 * ms_per_hour;

/// For each reading, whether the step to the next is a gap.
std::vector<bool> find_gaps(const std::vector<double>& time, double usual) {
  std::vector<bool> gaps(time.size(), true);
  const auto step = [&](std::size_t i) { return time[i + 1] - time[i]; };
  for (std::size_t first = 0, end = 0; first + 1 < time.size(); first = end) {
    for (end = first; end + 1 < time.size() && step(end) > steps_in_a_gap * usual;) ++end;
    const bool has_settled = end - first >= steps_to_settle;
    const double pace =
        has_settled ? median_step(std::span(time).subspan(first, end - first + 1)) : usual;
    end = std::max(end, first + 1);
    for (std::size_t i = first; i < end; ++i)
      gaps[i] = step(i) > std::min(steps_in_a_gap * pace, longest_step);
  }
  return gaps;
}

Track readings_of(std::span<const double> time, std::span<const double> values) {
  Track track;
  const auto count = static_cast<std::size_t>(
      std::count_if(values.begin(), values.end(), [](double value) { return !std::isnan(value); }));
  for (auto* column : {&track.time, &track.value, &track.weight, &track.start})
    column->reserve(count);
  for (std::size_t i = 0; i < time.size(); ++i) {
    if (std::isnan(values[i])) continue;
    track.time.push_back(time[i]);
    track.value.push_back(values[i]);
  }
  return track;
}

} // namespace

double Track::duration() const {
  double sum = 0;
  for (const double part : weight) sum += part;
  return sum;
}

double Track::mean_of(std::span<const double> numbers) const {
  double sum = 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) sum += numbers[i] * weight[i];
  return numbers.empty() ? no_value : sum / duration();
}

double Track::share_within(std::span<const double> numbers, Interval range) const {
  double sum = 0;
  double judged = 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    sum += is_within(numbers[i], range) ? weight[i] : 0;
    judged += std::isnan(numbers[i]) ? 0 : weight[i];
  }
  return judged > 0 ? 100 * (sum / judged) : no_value;
}

std::pair<std::size_t, std::size_t> Track::readings_in(Interval period) const {
  const auto first = std::lower_bound(time.begin(), time.end(), period.low);
  const auto end = std::upper_bound(first, time.end(), period.high);
  return {first - time.begin(), end - time.begin()};
}

Track Track::part(std::size_t first, std::size_t end) const {
  const auto cut = [&](const auto& column) {
    return std::decay_t<decltype(column)>(column.begin() + static_cast<std::ptrdiff_t>(first),
                                          column.begin() + static_cast<std::ptrdiff_t>(end));
  };
  Track track{cut(time), cut(value), cut(weight), cut(gap_after), cut(start)};
  if (first < end) track.gap_after.back() = true;
  return track;
}

void Track::add(double at, double reading, Interval span, bool breaks_off) {
  time.push_back(at);
  value.push_back(reading);
  start.push_back(span.low);
  weight.push_back(span.span());
  gap_after.push_back(breaks_off);
}

double usual_step(std::span<const double> time) {
  if (time.empty() || time.back() == time.front()) return ms_per_minute;
  const double median = median_step(time);
  if (median >= ms_per_minute) return median;
  // Rows that come in twos or threes, a moment apart, are one reading.
  std::vector<double> leaders{time[0]};
  for (std::size_t i = 1; i < time.size(); ++i) {
    if (time[i] - time[i - 1] > 20 * median) leaders.push_back(time[i]);
  }
  return leaders.size() > 2 && 4 * leaders.size() > time.size() ? median_step(leaders) : median;
}

Track make_track(std::span<const double> time, std::span<const double> values) {
  Track track = readings_of(time, values);
  const double usual = std::min(usual_step(track.time), ms_per_day);
  track.gap_after = find_gaps(track.time, usual);
  double before = usual;
  for (std::size_t i = 0; i < track.time.size(); ++i) {
    double after = usual;
    if (i + 1 < track.time.size())
      after = std::min(track.gap_after[i] ? usual : ms_per_day, track.time[i + 1] - track.time[i]);
    track.start.push_back(track.time[i] - before / 2);
    track.weight.push_back((before + after) / 2);
    before = after;
  }
  return track;
}

Track make_held_track(std::span<const double> time, std::span<const double> values, double until) {
  constexpr double most_filled = 200'000;
  constexpr double longest_hold = 30 * ms_per_day;
  const Track changes = readings_of(time, values);
  Track track;
  if (changes.time.empty()) return track;
  const auto end_of = [&](std::size_t i) {
    // A last change still stands for a moment.
    const double next =
        i + 1 < changes.time.size() ? changes.time[i + 1] : std::max(until, changes.time[i] + 1000);
    return std::min(next, changes.time[i] + longest_hold);
  };
  double held = 1;
  for (std::size_t i = 0; i < changes.time.size(); ++i) held += end_of(i) - changes.time[i];
  const double step = 15 * ms_per_minute * std::ceil(held / (15 * ms_per_minute) / most_filled);
  for (std::size_t i = 0; i < changes.time.size(); ++i) {
    const double end = end_of(i);
    const bool breaks_off = i + 1 == changes.time.size() || end < changes.time[i + 1];
    double at = changes.time[i];
    do {
      const double next = std::min(end, step * (std::floor(at / step) + 1));
      track.add(at, changes.value[i], {at, next}, breaks_off && next == end);
      at = next;
    } while (at < end);
  }
  return track;
}

bool looks_held(const Track& track) {
  // Such a logger never writes one value twice, and moves no further across a gap than elsewhere.
  std::array<std::vector<double>, 2> changes;
  std::size_t repeats = 0;
  for (std::size_t i = 0; i + 1 < track.value.size(); ++i) {
    changes[track.gap_after[i] ? 1 : 0].push_back(std::abs(track.value[i + 1] - track.value[i]));
    repeats += track.value[i + 1] == track.value[i] ? 1U : 0U;
  }
  return changes[1].size() >= 2 && 20 * repeats < track.value.size() &&
         !(sampled_median(changes[1]) > 3 * sampled_median(changes[0]));
}

} // namespace wetbulb::records
