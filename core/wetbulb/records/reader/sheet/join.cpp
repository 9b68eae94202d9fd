#include "wetbulb/records/reader/sheet/join.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "wetbulb/numerics/ranking.hpp"
#include "wetbulb/records/reader/text/words.hpp"

namespace wetbulb::records {
namespace {

constexpr double ms_per_minute = 60e3;

/// The times by which `part` is joined with `other`: instants, if both state their zones.
std::vector<double> joining_times(const Part& part, const Part& other) {
  std::vector<double> times = part.series.time;
  for (std::size_t i = 0; !other.zones.empty() && i < part.zones.size(); ++i)
    times[i] -= ms_per_minute * part.zones[i];
  return times;
}

/// In wall-clock time, with room for clocks that differ by some minutes or by their zones.
Interval span_of(const Part& part) {
  Interval span{HUGE_VAL, -HUGE_VAL};
  for (const double time : part.series.time) span.include(time);
  const double slack =
      ms_per_hour / 4 + (part.zones.empty() ? 0 : ms_per_minute * std::abs(part.zones[0]));
  return {span.low - slack, span.high + slack};
}

/// The first place in `order` whose time is not before `time`.
std::size_t place_of(const std::vector<std::size_t>& order, const std::vector<double>& times,
                     double time) {
  return static_cast<std::size_t>(
      std::partition_point(order.begin(), order.end(),
                           [&](std::size_t row) { return times[row] < time; }) -
      order.begin());
}

/// Gives each temperature the RH nearest in time, within half the shorter of their usual steps.
/// An RH left over gets a row of its own, on the temperature's clock. Returns how many rows have
/// both.
std::size_t merge(Part& temperatures, const Part& humidities) {
  Series& into = temperatures.series;
  const std::vector<double>& values = humidities.series.relative_humidity;
  const std::vector<double> ours = joining_times(temperatures, humidities);
  const std::vector<double> theirs = joining_times(humidities, temperatures);
  if (ours == theirs) {
    into.relative_humidity = values;
    return ours.size();
  }
  constexpr std::size_t most_tried = 16;
  const double tolerance = std::fmax(std::fmin(median_step(ours), median_step(theirs)) / 2, 0);
  const std::vector<std::size_t> order = rising_order(theirs);
  std::vector<bool> used(order.size());
  std::size_t matched = 0;
  for (const double time : ours) {
    std::size_t at = place_of(order, theirs, time - tolerance);
    std::optional<std::size_t> nearest;
    for (const std::size_t end = std::min(order.size(), at + most_tried);
         at < end && theirs[order[at]] <= time + tolerance; ++at) {
      if (!used[at] && (!nearest || std::abs(theirs[order[at]] - time) <
                                        std::abs(theirs[order[*nearest]] - time)))
        nearest = at;
    }
    into.relative_humidity.push_back(nearest ? values[order[*nearest]] : no_value);
    if (!nearest) continue;
    used[*nearest] = true;
    ++matched;
  }
  const std::vector<std::size_t> our_order = rising_order(ours);
  for (std::size_t at = 0; at < order.size(); ++at) {
    if (used[at]) continue;
    const std::size_t neighbour =
        our_order[std::min(place_of(our_order, ours, theirs[order[at]]), ours.size() - 1)];
    into.time.push_back(
        calendar_times().clamp(theirs[order[at]] + into.time[neighbour] - ours[neighbour]));
    into.dry_bulb.push_back(no_value);
    into.relative_humidity.push_back(values[order[at]]);
    if (!into.pressure.empty()) into.pressure.push_back(no_value);
  }
  return matched;
}

bool is_whole(const Series& series) {
  return !series.dry_bulb.empty() && !series.relative_humidity.empty();
}

bool share_table(const Part& a, const Part& b) { return a.sheet == b.sheet && a.panel == b.panel; }

struct Match {
  std::size_t temperature = 0;
  std::size_t humidity = 0;
  double likeness = 0;
};

/// The likeliest first. Within one table the recipe has said what goes together, by name.
std::vector<Match> possible_matches(const std::vector<Part>& parts) {
  std::vector<Interval> spans;
  spans.reserve(parts.size());
  for (const Part& part : parts)
    spans.push_back(is_whole(part.series) ? Interval{} : span_of(part));
  std::vector<Match> matches;
  std::vector<double> ranks;
  for (std::size_t a = 0; a < parts.size(); ++a) {
    for (std::size_t b = 0; parts[a].series.relative_humidity.empty() && b < parts.size(); ++b) {
      if (!parts[b].series.dry_bulb.empty() || spans[a].low > spans[b].high ||
          spans[b].low > spans[a].high)
        continue;
      const bool is_said = share_table(parts[a], parts[b]);
      if (is_said && folded(parts[a].series.name) != folded(parts[b].series.name)) continue;
      matches.push_back({a, b, is_said ? HUGE_VAL : likeness(parts[a].label, parts[b].label)});
      ranks.push_back(-matches.back().likeness);
    }
  }
  std::vector<Match> sorted;
  sorted.reserve(matches.size());
  for (const std::size_t index : rising_order(ranks)) sorted.push_back(matches[index]);
  return sorted;
}

} // namespace

std::vector<Part> join_halves(std::vector<Part> parts, std::vector<SheetFinding>& findings) {
  const std::vector<Match> matches = possible_matches(parts);
  std::vector<bool> taken(parts.size());
  for (auto match = matches.begin(); match != matches.end(); ++match) {
    if (taken[match->temperature] || taken[match->humidity]) continue;
    const auto is_rival = [&](const Match& other) {
      return (other.temperature == match->temperature) != (other.humidity == match->humidity) &&
             !taken[other.temperature] && !taken[other.humidity];
    };
    const auto as_likely_end = std::find_if(
        match, matches.end(), [&](const Match& other) { return other.likeness < match->likeness; });
    Part& into = parts[match->temperature];
    Part& from = parts[match->humidity];
    const bool is_said = share_table(into, from);
    const bool is_a_guess = !is_said && (std::any_of(match, as_likely_end, is_rival) ||
                                         (matches.size() > 1 && match->likeness < 0));
    taken[match->temperature] = taken[match->humidity] = true;
    const std::size_t matched = merge(into, from);
    const Weight weight = is_said ? Weight::note : Weight::warning;
    findings.emplace_back(into.sheet, Finding{is_a_guess ? Weight::doubt : weight, "joined", "",
                                              words::log_joined{.humidity = from.series.name,
                                                                .matched = matched,
                                                                .rows = into.series.time.size(),
                                                                .temperature = into.series.name}});
    from.series = {};
  }

  std::vector<Part> ordered;
  for (Part& part : parts) {
    if (is_whole(part.series)) ordered.push_back(std::exchange(part, {}));
  }
  for (Part& part : parts) {
    Series& half = part.series;
    if (half.time.empty()) continue;
    const Message lacks = half.dry_bulb.empty()
                              ? Message(words::log_no_temperature{.name = half.name})
                              : Message(words::log_no_humidity{.name = half.name});
    findings.emplace_back(part.sheet, Finding{Weight::warning, "half-missing", "", lacks});
    half.dry_bulb.resize(half.time.size(), no_value);
    half.relative_humidity.resize(half.time.size(), no_value);
    ordered.push_back(std::move(part));
  }
  return ordered;
}

} // namespace wetbulb::records
